package modulo.engine.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import modulo.engine.reduce.Reducer;
import modulo.engine.reduce.Speculation;
import modulo.engine.rewrite.Rewriter;
import modulo.engine.term.Term;
import modulo.engine.theory.Statement;

/**
 * Expands states on a {@link Speculation} thread. It stores their targets, but gives no numbers.
 */
final class Scout<L> implements Rewriter.Sink {
  /** A state with more steps than this may have endless ones, of which few are wanted. */
  private static final int MAX_STEPS = 1 << 16;

  /** The steps from one state. */
  static final class Expansion<L> {
    private final List<L> labels;
    private final long[] targets;
    private final long rewrites;

    private Expansion(List<L> labels, long[] targets, long rewrites) {
      this.labels = labels;
      this.targets = targets;
      this.rewrites = rewrites;
    }

    int size() {
      return targets.length;
    }

    L label(int step) {
      return labels.get(step);
    }

    /** The complement of the target's number if it had one, and else its handle. */
    long target(int step) {
      return targets[step];
    }

    long rewrites() {
      return rewrites;
    }
  }

  private final Rewriter rewriter;
  private final StateStore.Port port;
  private final StateSpace.Reading<L> reading;
  private final List<L> labels = new ArrayList<>();
  private long[] targets = new long[16];

  Scout(Rewriter rewriter, StateStore.Port port, StateSpace.Reading<L> reading) {
    this.rewriter = rewriter;
    this.port = port;
    this.reading = reading;
  }

  /** After this has thrown, the scout is of no more use. */
  Expansion<L> expand(long state) {
    long before = rewriter.reducer().rewrites();
    labels.clear();
    rewriter.successors(port.state(state), this);
    return new Expansion<>(
        new ArrayList<>(labels),
        Arrays.copyOf(targets, labels.size()),
        rewriter.reducer().rewrites() - before);
  }

  @Override
  public boolean accept(Statement rule, Term next) {
    Reducer reducer = rewriter.reducer();
    StateSpace.Move<L> move = reading.read(rule, next, reducer);
    if (move == null) {
      return false;
    }
    if (labels.size() == targets.length) {
      if (targets.length == MAX_STEPS) {
        Speculation.forbid();
      }
      targets = Arrays.copyOf(targets, 2 * targets.length);
    }
    long handle = port.find(move.target());
    int mark;
    if (handle == ByteSet.ABSENT) {
      mark = reading.mayBeGoal(move.target(), reducer) ? StateStore.UNNUMBERED : StateStore.DULL;
      handle = port.addMissed(mark);
    } else {
      mark = port.mark(handle);
    }
    targets[labels.size()] = mark < 0 ? handle : ~(long) mark;
    labels.add(move.label());
    return false;
  }
}
