package modulo.engine.search;

import java.util.function.Supplier;
import modulo.engine.reduce.Reducer;
import modulo.engine.rewrite.Rewriter;
import modulo.engine.term.Term;
import modulo.engine.theory.Statement;
import org.jspecify.annotations.Nullable;

/**
 * Finds the steps from numbered states, and numbers their targets. While states are asked for in
 * order, other threads work ahead. What the caller sees is always what one thread would have found.
 *
 * @param <L> the labels of steps
 */
public final class Explorer<L> {
  /** A step to a normal term. */
  public record Move<L>(L label, Term target) {}

  /** What the rewrites of a state mean. Any thread may ask, with a reducer of its own. */
  public interface Reading<L> {
    /** The step that a rewrite stands for, if any. */
    @Nullable Move<L> read(Statement rule, Term next, Reducer reducer);

    /** Whether a new state may be what is sought. It is never wrong to say so. */
    default boolean mayBeGoal(Term state, Reducer reducer) {
      return true;
    }
  }

  /** Receives steps. */
  public interface Sink<L> {
    /**
     * Returns true to end the enumeration.
     *
     * @param dull whether the target is new, and {@link Reading#mayBeGoal} has ruled it out
     */
    boolean accept(L label, int target, boolean dull);
  }

  private final Rewriter rewriter;
  private final StateStore states;
  private final Reading<L> reading;
  private final Lookahead<L> lookahead;
  private boolean inOrder;

  /** The rewriter's reducer must solve its rewrite conditions with a {@link PremiseTable}. */
  public Explorer(Rewriter rewriter, StateStore states, Reading<L> reading) {
    this.rewriter = rewriter;
    this.states = states;
    this.reading = reading;
    lookahead = new Lookahead<>(rewriter.reducer(), states, reading);
  }

  /** Does work that expands states in ascending order. No other thread outlives it. */
  public <T> T inOrder(Supplier<T> work) {
    inOrder = true;
    try {
      return work.get();
    } finally {
      inOrder = false;
      lookahead.stop();
    }
  }

  /** Offers the steps from a state until one is accepted. Returns whether one was. */
  public boolean expand(int state, Sink<L> sink) {
    Reducer reducer = rewriter.reducer();
    reducer.poll();
    Scout.Expansion<L> found = inOrder ? lookahead.take(state) : null;
    if (found == null) {
      return rewriter.successors(
          states.get(state),
          (rule, next) -> {
            Move<L> move = reading.read(rule, next, reducer);
            return move != null && sink.accept(move.label(), states.add(move.target()), false);
          });
    }
    reducer.count(found.rewrites());
    for (int i = 0; i < found.size(); i++) {
      long target = found.target(i);
      int mark = target < 0 ? (int) ~target : states.mark(target);
      if (sink.accept(
          found.label(i), mark < 0 ? states.number(target) : mark, mark == StateStore.DULL)) {
        return true;
      }
    }
    return false;
  }
}
