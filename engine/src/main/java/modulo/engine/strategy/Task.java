package modulo.engine.strategy;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import modulo.engine.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * A search within the search, such as for the condition of a conditional. It knows when all its
 * strands have ended, and explores each pair of term and pending strategies once.
 */
final class Task {
  private static final class Visit {
    final Term term;
    final @Nullable Pending pending;

    Visit(Term term, @Nullable Pending pending) {
      this.term = term;
      this.pending = pending;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Visit visit
          && Term.equal(term, visit.term)
          && Objects.equals(pending, visit.pending);
    }

    @Override
    public int hashCode() {
      return Term.scramble(term.hashCode()) + Objects.hashCode(pending);
    }
  }

  private final @Nullable Task parent;
  private final Consumer<Term> onResult;
  private final Runnable onFailure;
  private final boolean firstOnly;

  /** The nearest enclosing task that ends at its first result. */
  private final @Nullable Task guard;

  private final Set<Visit> visited = new HashSet<>();
  private int open;
  private boolean succeeded;

  /** {@code onFailure} runs if the task ends without a result. */
  Task(@Nullable Task parent, boolean firstOnly, Consumer<Term> onResult, Runnable onFailure) {
    this.parent = parent;
    this.firstOnly = firstOnly;
    this.onResult = onResult;
    this.onFailure = onFailure;
    guard = parent == null || parent.firstOnly ? parent : parent.guard;
    if (parent != null) {
      parent.retain();
    }
  }

  /** Returns false if this pair has been visited before. */
  boolean visit(Term term, @Nullable Pending pending) {
    return visited.add(new Visit(term, pending));
  }

  void deliver(Term result) {
    succeeded = true;
    onResult.accept(result);
  }

  /** Whether this task, or one around it, has the one result that it wanted. */
  boolean isOver() {
    for (Task task = this; task != null; task = task.guard) {
      if (task.firstOnly && task.succeeded) {
        return true;
      }
    }
    return false;
  }

  /** Counts a new strand or inner task. */
  void retain() {
    open++;
  }

  /** Counts one that has ended. */
  void release() {
    for (Task task = this; task != null && --task.open == 0; task = task.parent) {
      if (!task.succeeded) {
        task.onFailure.run();
      }
    }
  }
}
