package modulo.engine.rewrite;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import modulo.engine.term.Interruption;
import modulo.engine.term.Term;

/**
 * The run of {@code frewrite}. It makes passes over the term, arguments from left to right before
 * their parent, and gives each position a ration of steps in each pass.
 */
public final class FairRun implements Run {

  private final Rewriter rewriter;
  private final long ration;
  private final Deque<Visit> path = new ArrayDeque<>();
  private Term current;
  private boolean progress = true;
  private long allowance;

  public FairRun(Rewriter rewriter, Term start, long ration) {
    this.rewriter = rewriter;
    this.ration = ration;
    current = start;
  }

  @Override
  public Term advance(long limit) {
    allowance = limit;
    while (allowance > 0 && (progress || !path.isEmpty())) {
      if (path.isEmpty()) {
        progress = false;
        path.push(new Visit(current, true, ration));
      }
      Visit visit = path.element();
      Visit inner = visit.descend(ration, rewriter.reducer());
      if (inner != null) {
        Interruption.check();
        path.push(inner);
      } else if (rewriter.reducer().tracer() == null
          ? !rewrite(visit)
          : !rewriter.reducer().within(this::around, () -> rewrite(visit))) {
        ascend();
      }
    }
    return path.isEmpty() ? current : around(path.element().term);
  }

  /** Takes one step at a position whose arguments are done, if it has a step left to take. */
  private boolean rewrite(Visit visit) {
    visit.rebuild(rewriter.reducer());
    if (visit.ration == 0) {
      return false;
    }
    boolean delivers = visit.eager && Delivery.appliesTo(visit.term);
    Term result =
        delivers
            ? new Delivery(rewriter, visit.term).round()
            : rewriter.stepAtTop(visit.term, visit.eager);
    if (result == null) {
      if (!delivers) {
        visit.term.markStuckAtTop();
      }
      return false;
    }
    visit.term = result;
    visit.ration--;
    allowance--;
    progress = true;
    return true;
  }

  private void ascend() {
    Term done = path.pop().term;
    Visit parent = path.peek();
    if (parent == null) {
      current = done;
    } else {
      parent.receive(done);
    }
  }

  /**
   * The whole term with {@code focus} where the pass is, and nothing above reduced or reordered.
   */
  private Term around(Term focus) {
    Term result = null;
    for (Visit visit : path) {
      result = result == null ? focus : visit.around(result);
    }
    return requireNonNull(result);
  }
}
