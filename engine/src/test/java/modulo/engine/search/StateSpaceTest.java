package modulo.engine.search;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import modulo.engine.Fixtures;
import modulo.engine.module.Module;
import modulo.engine.reduce.Clause;
import modulo.engine.reduce.Reducer;
import modulo.engine.reduce.Tier;
import modulo.engine.rewrite.Rewriter;
import modulo.engine.term.Term;
import modulo.engine.theory.Statement;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class StateSpaceTest {
  private static final List<Tier> TIERS = List.of(Tier.INTERPRETED, Tier.COMPILED);

  /** Its rules have each kind of step with alternatives, and one has none. */
  private static final Module MOVES =
      Fixtures.module(
          """
          mod MOVES is
            protecting NAT .
            sorts Bag Row State .
            subsort Nat < Bag .
            op r : Nat -> Row .
            op none : -> Bag .
            op __ : Bag Bag -> Bag [assoc comm id: none] .
            op p : Nat Nat -> Bag .
            op _;_ : Row Row -> Row [assoc] .
            op _~_ : Nat Nat -> State [comm] .
            op all : Bag Row State -> State .
            ops at to : Nat -> State .
            op take : Bag -> State .
            op count : Nat -> State .
            op f : Nat -> Nat .
            vars K M N : Nat .
            vars B C : Bag .
            vars R R' : Row .
            var S : State .
            eq f(N) = (N * N) rem 7 .
            crl take(N B) => at(f(N) + N) if f(N) < 7 .
            crl M N => f(M) if M < N /\\ K := f(N) /\\ K > 0 .
            rl N N => s N .
            rl p(M, N) p(K, N) => p(f(M), K) .
            rl all(B C, R, S) => all(B, R, take(C)) .
            crl R ; r(N) ; R' => R' ; r(f(N)) ; R if N > 1 .
            rl M ~ N => at(M) .
            rl at(N) => at(s N) .
            crl count(N) => to(M) if at(N) => at(M) .
          endm
          """);

  /** What a cursor offered, and the rewrites that it took. */
  private record Walk(List<String> steps, long rewrites) {}

  @Property(tries = 12, seed = "16", shrinking = ShrinkingMode.OFF)
  void aCursorThatStopsAnywhereGivesTheSameStepsForTheSameRewrites(@ForAll long seed) {
    Random random = new Random(seed);
    String start =
        "all(%s %s, %s, 1 ~ 2)"
            .formatted(
                numbers(random, 4, "%d", " "),
                numbers(random, 3, "p(%d, 1)", " "),
                numbers(random, 5, "r(%d)", " ; "));
    List<String> expected = walk(start, Tier.INTERPRETED, () -> false).steps();
    assertTrue(expected.size() > 20, start);
    for (Tier tier : TIERS) {
      Walk whole = walk(start, tier, () -> false);
      assertEquals(expected, whole.steps());
      assertEquals(whole, walk(start, tier, () -> true));
      assertEquals(whole, walk(start, tier, random::nextBoolean));
    }
  }

  @Test
  void solutionsOneAtATimeCostWhatTheyCostAtOnce() {
    String start =
        IntStream.range(0, 200)
            .mapToObj(i -> String.valueOf(7 * i))
            .collect(Collectors.joining(" ", "take(", ")"));
    for (Tier tier : TIERS) {
      assertEquals(searchCost(start, tier, false), searchCost(start, tier, true));
    }
  }

  @Test
  void endlessStepsComeOneAtATimeAtAConstantCost() {
    Rewriter rewriter = PremiseTable.rewriter(Fixtures.reducer(MOVES, Tier.COMPILED));
    StateSpace<Statement> space = rootedAt("count(0)", rewriter);
    StateSpace.Cursor<Statement> cursor = space.steps(0, rewriter);
    for (int i = 1; i <= 500; i++) {
      assertTrue(cursor.offer((rule, target, arrival) -> true));
      assertEquals(i + 1, space.size());
      assertEquals(2L * i - 1, rewriter.reducer().rewrites());
    }
  }

  @Test
  void aStateKeepsTheStepThatFirstLedToIt() {
    Rewriter rewriter = PremiseTable.rewriter(Fixtures.reducer(MOVES, Tier.INTERPRETED));
    StateSpace<Statement> space = rootedAt("1 ~ 2", rewriter);
    List<StateSpace.Arrival> arrivals = new ArrayList<>();
    for (int state = 0; state < 3; state++) {
      space.steps(state, rewriter).offer((rule, target, arrival) -> !arrivals.add(arrival));
    }
    assertEquals("[NEW, NEW, NEW, KNOWN]", arrivals.toString());
    assertEquals(List.of(0, 0, 0, 1), IntStream.range(0, 4).mapToObj(space::parent).toList());
    assertNull(space.label(0));
    assertEquals("at", requireNonNull(space.label(3)).left().symbol().name());
  }

  private static String numbers(Random random, int count, String format, String separator) {
    return random
        .ints(count, 0, 5)
        .mapToObj(format::formatted)
        .collect(Collectors.joining(separator));
  }

  private static StateSpace<Statement> rootedAt(String start, Rewriter rewriter) {
    StateSpace<Statement> space = StateSpace.ofRules(MOVES.theory());
    space.add(rewriter.reducer().reduce(Fixtures.term(MOVES, start)));
    return space;
  }

  private static Walk walk(String start, Tier tier, BooleanSupplier stops) {
    Rewriter rewriter = PremiseTable.rewriter(Fixtures.reducer(MOVES, tier));
    StateSpace<Statement> space = rootedAt(start, rewriter);
    StateSpace.Cursor<Statement> cursor = space.steps(0, rewriter);
    List<String> steps = new ArrayList<>();
    StateSpace.Sink<Statement> sink =
        (rule, target, arrival) -> {
          steps.add(MOVES.statements().indexOf(rule) + " " + target + " " + space.state(target));
          return stops.getAsBoolean();
        };
    boolean more = true;
    while (more) {
      more = cursor.offer(sink);
    }
    assertFalse(cursor.offer((rule, target, arrival) -> true));
    return new Walk(steps, rewriter.reducer().rewrites());
  }

  private static long searchCost(String start, Tier tier, boolean stops) {
    Reducer reducer = Fixtures.reducer(MOVES, tier);
    Clause goal = Clause.query(Fixtures.term(MOVES, "at(N:Nat)"), List.of(), null, null, List.of());
    Term from = reducer.reduce(Fixtures.term(MOVES, start));
    Search search =
        new Search(PremiseTable.rewriter(reducer), from, Search.Arrow.ONE_STEP, goal, 1);
    List<Search.Solution> found = new ArrayList<>();
    boolean more = true;
    while (more) {
      more = search.run(solution -> found.add(solution) && stops);
    }
    assertEquals(200, found.size());
    return reducer.rewrites();
  }
}
