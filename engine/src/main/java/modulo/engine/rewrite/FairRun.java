package modulo.engine.rewrite;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import modulo.engine.term.Evaluation;
import modulo.engine.term.Term;
import modulo.engine.term.Written;

/**
 * The run of {@code frewrite}. It makes passes over the term, arguments from left to right before
 * their parent, and gives each position a ration of steps in each pass.
 */
public final class FairRun implements Run {
  /** A position on the path from the top to where the pass is. */
  private static final class Visit {
    final boolean eager;
    final Term[] arguments;
    Term term;
    int next;
    boolean changed;
    long ration;

    Visit(Term term, boolean eager, long ration) {
      this.term = term;
      this.eager = eager;
      this.ration = ration;
      arguments = term.arguments();
    }
  }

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
      if (visit.next < visit.arguments.length) {
        descend(visit);
      } else if (rewriter.reducer().tracer() == null
          ? !rewrite(visit)
          : !rewriter.reducer().within(this::around, () -> rewrite(visit))) {
        ascend();
      }
    }
    return path.isEmpty() ? current : around(path.element().term);
  }

  private void descend(Visit visit) {
    Evaluation evaluation = visit.term.symbol().evaluation();
    Term argument = visit.arguments[visit.next];
    if (evaluation.isFrozen(visit.next) || argument.isRuleFree()) {
      visit.next++;
    } else {
      path.push(new Visit(argument, visit.eager && evaluation.isEager(visit.next), ration));
    }
  }

  /** Takes one step at a position whose arguments are done, if it has a step left to take. */
  private boolean rewrite(Visit visit) {
    if (visit.changed) {
      Term rebuilt = visit.term.withArguments(visit.arguments);
      visit.term = visit.eager ? rewriter.reducer().reduce(rebuilt) : rebuilt;
      visit.changed = false;
    }
    if (visit.ration == 0) {
      return false;
    }
    Term result =
        visit.eager && Delivery.appliesTo(visit.term)
            ? new Delivery(rewriter, visit.term).round()
            : rewriter.stepAtTop(visit.term, visit.eager);
    if (result == null) {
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
      parent.changed |= parent.arguments[parent.next] != done;
      parent.arguments[parent.next++] = done;
    }
  }

  /**
   * The whole term with {@code focus} where the pass is, and nothing above reduced or reordered.
   */
  private Term around(Term focus) {
    Term result = null;
    for (Visit visit : path) {
      if (result == null) {
        result = focus;
      } else {
        Term[] arguments = visit.arguments.clone();
        arguments[visit.next] = result;
        result = new Written(visit.term.symbol(), Written.exponent(visit.term), arguments);
      }
    }
    return requireNonNull(result);
  }
}
