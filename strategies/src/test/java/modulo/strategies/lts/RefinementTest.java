package modulo.strategies.lts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Partition refinement against the definition of bisimilarity, on random graphs. */
class RefinementTest {
  private static final int CASES = 400;
  private static final int ACTIONS = 3;

  @Test
  void strongRefinementAgreesWithTheNaiveFixedPoint() {
    check(1, false, graph -> Bisimilarity.of(graph, false, () -> {}));
  }

  @Test
  void weakRefinementAgreesWithTheNaiveFixedPoint() {
    check(2, true, graph -> Bisimilarity.of(graph, true, () -> {}));
  }

  @Test
  void branchingReductionKeepsWeakBisimilarity() {
    check(3, true, graph -> Bisimilarity.of(new Saturation(graph, 0, () -> {}), () -> {}));
  }

  /** Also checks that each distinguishing formula holds on exactly the first side. */
  private static void check(long seed, boolean weak, Function<Graph, Bisimilarity> algorithm) {
    Random random = new Random(seed);
    int related = 0;
    int unrelated = 0;
    for (int i = 0; i < CASES; i++) {
      Graph graph = randomGraph(random);
      boolean[][] expected = naive(graph, weak);
      Bisimilarity bisimilarity = algorithm.apply(graph);
      GlobalChecker checker = new GlobalChecker(graph, () -> {});
      for (int p = 0; p < graph.size(); p++) {
        for (int q = 0; q < graph.size(); q++) {
          String where = "case %d, states %d and %d".formatted(i, p, q);
          assertEquals(expected[p][q], bisimilarity.relates(p, q), where);
          if (!expected[p][q]) {
            BitSet states = checker.states(bisimilarity.distinguish(p, q));
            assertTrue(states.get(p) && !states.get(q), where);
            unrelated++;
          } else if (p != q) {
            related++;
          }
        }
      }
    }
    assertTrue(related > CASES && unrelated > CASES, related + " related, " + unrelated + " not");
  }

  private static Graph randomGraph(Random random) {
    long[][] rows = new long[2 + random.nextInt(11)][];
    int actions = 2 + random.nextInt(ACTIONS - 1);
    for (int state = 0; state < rows.length; state++) {
      long[] edges = new long[random.nextInt(4)];
      Arrays.setAll(edges, i -> Graph.edge(random.nextInt(actions), random.nextInt(rows.length)));
      rows[state] = Graph.normalise(edges);
    }
    return new Graph(rows);
  }

  private static boolean[][] naive(Graph graph, boolean weak) {
    boolean[][] related = new boolean[graph.size()][graph.size()];
    Arrays.stream(related).forEach(row -> Arrays.fill(row, true));
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int p = 0; p < graph.size(); p++) {
        for (int q = 0; q < graph.size(); q++) {
          if (related[p][q] && !answersEveryStep(graph, weak, related, p, q)) {
            related[p][q] = false;
            related[q][p] = false;
            changed = true;
          }
        }
      }
    }
    return related;
  }

  private static boolean answersEveryStep(
      Graph graph, boolean weak, boolean[][] related, int p, int q) {
    for (long edge : graph.edges(p)) {
      Set<Integer> answers = weak ? silently(graph, Set.of(q)) : Set.of(q);
      if (!weak || Graph.action(edge) != Graph.SILENT) {
        answers = after(graph, answers, Graph.action(edge));
      }
      answers = weak ? silently(graph, answers) : answers;
      if (answers.stream().noneMatch(answer -> related[Graph.target(edge)][answer])) {
        return false;
      }
    }
    return true;
  }

  private static Set<Integer> silently(Graph graph, Set<Integer> states) {
    Set<Integer> reached = new HashSet<>(states);
    return reached.addAll(after(graph, states, Graph.SILENT)) ? silently(graph, reached) : reached;
  }

  private static Set<Integer> after(Graph graph, Set<Integer> states, int action) {
    Set<Integer> targets = new HashSet<>();
    for (int state : states) {
      for (long edge : graph.edges(state)) {
        if (Graph.action(edge) == action) {
          targets.add(Graph.target(edge));
        }
      }
    }
    return targets;
  }
}
