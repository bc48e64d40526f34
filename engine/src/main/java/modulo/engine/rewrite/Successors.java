package modulo.engine.rewrite;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import modulo.engine.reduce.Bookmark;
import modulo.engine.reduce.Clause;
import modulo.engine.reduce.Reducer;
import modulo.engine.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over the one-step rewrites of a normal term, by position breadth first and then by rule.
 * It finds each when it is asked for, and none twice, so there may be endlessly many.
 */
public final class Successors {
  private final Rewriter rewriter;
  private final Reducer reducer;
  private final List<Position> queue = new ArrayList<>();
  private final Bookmark bookmark = new Bookmark();
  private int visited;
  private @Nullable Position position;
  private int rule;

  /** Whether the current rule has stopped at the bookmark. */
  private boolean stopped;

  public Successors(Rewriter rewriter, Term term) {
    this.rewriter = rewriter;
    reducer = rewriter.reducer();
    position = Position.top(term);
  }

  /**
   * Offers the normal form of each rewrite that has not been offered, until one is accepted.
   * Returns whether one was. After this has thrown, the cursor is of no more use.
   */
  public boolean offer(Rewriter.Sink sink) {
    for (Position at = position; at != null; at = position) {
      Clause[] rules = reducer.program().rules(at.term().symbol());
      Offer offer = new Offer(sink, at, rules);
      BitSet candidates = rules.length == 0 ? null : reducer.program().candidateRules(at.term());
      for (; rule < rules.length; rule++) {
        if (candidates != null && (rule = candidates.nextSetBit(rule)) < 0) {
          break;
        }
        stopped = reducer.tracer() == null ? apply(at, offer) : applyTraced(at, offer);
        if (stopped) {
          return true;
        }
      }
      reducer.poll();
      at.addChildren(queue);
      position = visited < queue.size() ? queue.get(visited++) : null;
      rule = 0;
    }
    return false;
  }

  private boolean apply(Position at, Predicate<Term> sink) {
    return stopped
        ? bookmark.resume(at.term(), reducer, sink)
        : rewriter.apply(rule, at.term(), at.eager(), sink, bookmark);
  }

  private boolean applyTraced(Position at, Predicate<Term> sink) {
    return reducer.within(
        at::replace, () -> apply(at, result -> reducer.within(null, () -> sink.test(result))));
  }

  /** Passes on what the current rule makes of a position, as a rewrite of the whole term. */
  private final class Offer implements Predicate<Term> {
    private final Rewriter.Sink sink;
    private final Position place;
    private final Clause[] rules;

    Offer(Rewriter.Sink sink, Position place, Clause[] rules) {
      this.sink = sink;
      this.place = place;
      this.rules = rules;
    }

    @Override
    public boolean test(Term result) {
      return sink.accept(rules[rule].statement(), reducer.reduce(place.replace(result)));
    }
  }
}
