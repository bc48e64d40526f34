package modulo.engine.picture;

import java.util.function.Function;
import modulo.engine.print.Printer;
import modulo.engine.reduce.Reducer;
import modulo.engine.term.Term;

/**
 * What a plugin can draw of a reduced term. It throws a {@link modulo.engine.source.Mistake} if the
 * term is not of its kind.
 */
public sealed interface Illustrator {
  /** Sees states and steps in a term. */
  non-sealed interface OfStates extends Illustrator {
    StateSystem states(Term term, Reducer reducer, Printer printer);
  }

  /** Sees a tree in a term. */
  record OfTree(String title, Function<Term, Tree> tree) implements Illustrator {}
}
