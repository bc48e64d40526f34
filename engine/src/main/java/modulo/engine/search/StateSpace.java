package modulo.engine.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import modulo.engine.reduce.Reducer;
import modulo.engine.rewrite.Rewriter;
import modulo.engine.rewrite.Successors;
import modulo.engine.term.Term;
import modulo.engine.theory.Statement;
import modulo.engine.theory.Theory;
import org.jspecify.annotations.Nullable;

/**
 * The states that have been reached from some roots, numbered in the order of their arrival, each
 * with the step that first led to it. Steps are found when a {@link Cursor} is asked for them, and
 * are not kept. A space holds no rewriter, so it may outlive the command that made it.
 *
 * <p>While states are asked for in order, other threads work ahead. What the caller sees is always
 * what one thread would have found.
 *
 * @param <L> the labels of steps
 */
public final class StateSpace<L> {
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

  /** What is known of the target of a step. */
  public enum Arrival {
    /** It had its number before this step. */
    KNOWN,
    NEW,
    /** It is new, and {@link Reading#mayBeGoal} has ruled it out. */
    DULL
  }

  /** Receives steps. */
  public interface Sink<L> {
    /** Returns true to stop the cursor after this step. */
    boolean accept(L label, int target, Arrival arrival);
  }

  /** The steps from one state, which may be endlessly many. */
  public interface Cursor<L> {
    /**
     * Offers the steps that have not been offered, until one is accepted. Returns whether one was.
     * After this has thrown, the cursor is of no more use, but the space is whole.
     */
    boolean offer(Sink<L> sink);
  }

  private final StateStore states;
  private final Reading<L> reading;
  private final Lookahead<L> lookahead;
  private final List<@Nullable L> labels = new ArrayList<>();
  private int[] parents = new int[16];

  /** A space that has no state yet. */
  public StateSpace(Theory theory, Reading<L> reading) {
    this.reading = reading;
    states = new StateStore(theory);
    lookahead = new Lookahead<>(states, reading);
  }

  /** A space in which each rewrite is a step, labelled by its rule. It has no state yet. */
  public static StateSpace<Statement> ofRules(Theory theory) {
    return new StateSpace<>(theory, (rule, next, reducer) -> new Move<>(rule, next));
  }

  /** The number of a normal term, which becomes a root if it is new. */
  public int add(Term state) {
    int number = states.add(state);
    link(number, null, number);
    return number;
  }

  public int size() {
    return labels.size();
  }

  public Term state(int number) {
    return states.get(number);
  }

  /** The number of a state, or a negative number if it has none. */
  public int find(Term state) {
    return states.find(state);
  }

  /** The state from which this one was first reached. A root is its own parent. */
  public int parent(int number) {
    return parents[number];
  }

  /** The label of the step from the parent, or null for a root. */
  public @Nullable L label(int number) {
    return labels.get(number);
  }

  /** A cursor at the first step from a state. */
  public Cursor<L> steps(int state, Rewriter rewriter) {
    rewriter.reducer().poll();
    Scout.Expansion<L> found = lookahead.take(state);
    if (found == null) {
      return new Rewriting(state, rewriter);
    }
    rewriter.reducer().count(found.rewrites());
    return new Replay(state, found);
  }

  /**
   * Does work that asks for the steps of states in ascending order. No other thread outlives it.
   *
   * @param rewriter the one that the work uses, which must come from {@link PremiseTable#rewriter}
   */
  public <T> T inOrder(Rewriter rewriter, Supplier<T> work) {
    lookahead.begin(rewriter.reducer());
    try {
      return work.get();
    } finally {
      lookahead.end();
    }
  }

  /** Records the step to a state if that is new. Returns whether it is. */
  private boolean link(int parent, @Nullable L label, int target) {
    if (target < labels.size()) {
      return false;
    }
    if (target == parents.length) {
      parents = Arrays.copyOf(parents, 2 * target);
    }
    parents[target] = parent;
    labels.add(label);
    return true;
  }

  /** Steps that are found on this thread. */
  private final class Rewriting implements Cursor<L> {
    private final int source;
    private final Reducer reducer;
    private final Successors successors;

    Rewriting(int source, Rewriter rewriter) {
      this.source = source;
      reducer = rewriter.reducer();
      successors = new Successors(rewriter, states.get(source));
    }

    @Override
    public boolean offer(Sink<L> sink) {
      return successors.offer(
          (rule, next) -> {
            Move<L> move = reading.read(rule, next, reducer);
            if (move == null) {
              return false;
            }
            int target = states.add(move.target());
            boolean fresh = link(source, move.label(), target);
            return sink.accept(move.label(), target, fresh ? Arrival.NEW : Arrival.KNOWN);
          });
    }
  }

  /** Steps that another thread has found. Their targets get numbers as they are offered. */
  private final class Replay implements Cursor<L> {
    private final int source;
    private final Scout.Expansion<L> found;
    private int next;

    Replay(int source, Scout.Expansion<L> found) {
      this.source = source;
      this.found = found;
    }

    @Override
    public boolean offer(Sink<L> sink) {
      while (next < found.size()) {
        L label = found.label(next);
        long handle = found.target(next++);
        int target = handle < 0 ? (int) ~handle : states.mark(handle);
        Arrival arrival = Arrival.KNOWN;
        if (target < 0) {
          arrival = target == StateStore.DULL ? Arrival.DULL : Arrival.NEW;
          target = states.number(handle);
          link(source, label, target);
        }
        if (sink.accept(label, target, arrival)) {
          return true;
        }
      }
      return false;
    }
  }
}
