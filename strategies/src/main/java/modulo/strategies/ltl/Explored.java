package modulo.strategies.ltl;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntSupplier;
import modulo.engine.reduce.Program;
import modulo.engine.rewrite.Rewriter;
import modulo.engine.search.StateSpace;
import modulo.engine.term.Term;
import modulo.engine.theory.Statement;

/** A state space and the steps found in it so far, which do not depend on any formula. */
final class Explored {
  /**
   * All that the graph depends on.
   *
   * @param generation that of the catalog, since a reflective rule may name another module
   */
  record Origin(Program program, int generation, Term start) {}

  private final Origin origin;
  private final StateSpace<Statement> states;
  private int[][] successors = new int[16][];
  private int[] found = new int[16];
  private int foundCount;
  private final AtomicInteger progress = new AtomicInteger();

  Explored(Origin origin) {
    this.origin = origin;
    states = StateSpace.ofRules(origin.program().theory());
    states.add(origin.start());
  }

  Origin origin() {
    return origin;
  }

  /** The number of states. It keeps none of them alive, so a full heap can still be reported. */
  IntSupplier progress() {
    return progress::get;
  }

  Term state(int number) {
    return states.state(number);
  }

  /** A state that no rule rewrites is its own successor. */
  int[] successors(int state, Rewriter rewriter) {
    if (state >= successors.length) {
      successors = Arrays.copyOf(successors, 2 * state);
    }
    if (successors[state] == null) {
      foundCount = 0;
      states.steps(state, rewriter).offer((rule, target, arrival) -> note(target));
      successors[state] = foundCount == 0 ? new int[] {state} : Arrays.copyOf(found, foundCount);
    }
    return successors[state];
  }

  private boolean note(int target) {
    if (foundCount == found.length) {
      found = Arrays.copyOf(found, 2 * foundCount);
    }
    found[foundCount++] = target;
    progress.lazySet(states.size());
    return false;
  }
}
