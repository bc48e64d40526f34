package modulo.engine.rewrite;

import java.util.List;
import modulo.engine.reduce.Reducer;
import modulo.engine.term.Evaluation;
import modulo.engine.term.Interruption;
import modulo.engine.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * A subterm that rules may rewrite, and the way back to the top.
 *
 * @param index which argument of the parent this is
 * @param eager whether the term is reduced whenever the whole term is
 */
public record Position(Term term, @Nullable Position parent, int index, int depth, boolean eager) {
  public static Position top(Term term) {
    return new Position(term, null, 0, 0, true);
  }

  /** Adds all the arguments. */
  public void addAllChildren(List<Position> queue) {
    for (int i = 0, n = term.size(); i < n; i++) {
      queue.add(child(i));
    }
  }

  /** Adds the arguments that are not frozen and that may hold a redex. */
  public void addChildren(List<Position> queue) {
    Evaluation evaluation = term.symbol().evaluation();
    for (int i = 0, n = term.size(); i < n; i++) {
      if (!evaluation.isFrozen(i) && !term.argument(i).isRuleFree()) {
        queue.add(child(i));
      }
    }
  }

  /**
   * The least index from {@code start} on of an argument in which a rule may apply, or the size.
   */
  static int nextCandidate(Term term, int start, Reducer reducer) {
    if (reducer.tracer() == null) {
      return term.nextLive(start);
    }
    // A trace shows the attempts that fail too.
    int index = start;
    while (index < term.size()
        && (term.symbol().evaluation().isFrozen(index) || term.argument(index).isRuleFree())) {
      index++;
    }
    return index;
  }

  public Position child(int place) {
    // A term that shares its parts can have far more positions than it has nodes.
    Interruption.check();
    return new Position(
        term.argument(place),
        this,
        place,
        depth + 1,
        eager && term.symbol().evaluation().isEager(place));
  }

  /** The whole term with {@code replacement} here. What encloses it is not reduced. */
  public Term replace(Term replacement) {
    Term result = replacement;
    for (Position at = this; at.parent != null; at = at.parent) {
      result = at.parent.term.withArgument(at.index, result);
    }
    return result;
  }
}
