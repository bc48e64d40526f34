package modulo.theories;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import modulo.theories.RandomProcesses.Fragment;
import org.junit.jupiter.api.Test;

/** The rules of {@code load ccs}, the proof search and the tiles give the same transitions. */
class CcsAgreementTest {
  private static final int CASES = 25;

  /** Compares another semantics with the transitions that the rules give. */
  private interface Comparison {
    void check(CcsSemantics semantics, String process, Set<String> expected);
  }

  @Test
  void allThreeAgreeOnTheOperatorsThatTheyShare() {
    forRandomProcesses(
        1,
        Fragment.COMMON,
        (semantics, process, expected) -> {
          assertEquals(expected, semantics.byProofs(process), "proofs of " + process);
          assertEquals(expected, semantics.byTiles(process), "tiles of " + process);
        });
  }

  @Test
  void proofsAgreeWithRulesOnRelabellingAndRecursion() {
    forRandomProcesses(
        2,
        Fragment.RELABELLING_AND_NAMES,
        (semantics, process, expected) ->
            assertEquals(expected, semantics.byProofs(process), process));
  }

  @Test
  void tilesAgreeWithRulesOnReplication() {
    forRandomProcesses(
        3,
        Fragment.REPLICATION,
        (semantics, process, expected) ->
            assertEquals(expected, semantics.byTiles(process), process));
  }

  @Test
  void everyVisitFindsATransitionForExactlyTheActionsThatHaveOne() {
    forRandomProcesses(
        4,
        Fragment.REPLICATION,
        (semantics, process, expected) -> {
          for (String visit : List.of("depthBT", "depthFirst", "breadthFirst")) {
            Set<String> found = semantics.byVisit(process, visit);
            assertTrue(expected.containsAll(found), visit + " of " + process + " gave " + found);
            assertEquals(actions(expected), actions(found), visit + " of " + process);
          }
        });
  }

  /** Also checks that the cases are rich enough for their agreement to mean something. */
  private static void forRandomProcesses(long seed, Fragment fragment, Comparison comparison) {
    RandomProcesses processes = new RandomProcesses(seed, fragment);
    CcsSemantics semantics = new CcsSemantics(processes.context());
    int branching = 0;
    int synchronising = 0;
    for (int i = 0; i < CASES; i++) {
      String process = processes.next();
      Set<String> expected = semantics.byRules(process);
      comparison.check(semantics, process, expected);
      branching += expected.size() > 1 ? 1 : 0;
      synchronising += !process.contains("tau") && actions(expected).contains("tau") ? 1 : 0;
    }
    assertTrue(branching >= CASES / 2, "only " + branching + " cases have several transitions");
    assertTrue(synchronising >= CASES / 5, "only " + synchronising + " cases synchronise");
  }

  private static Set<String> actions(Set<String> transitions) {
    return transitions.stream().map(t -> t.substring(1, t.indexOf('}')).strip()).collect(toSet());
  }
}
