package modulo.engine.module.algebra;

import modulo.engine.module.Module;
import org.jspecify.annotations.Nullable;

/** What a parameter is instantiated by: a view, or a parameter of the enclosing module. */
public sealed interface Argument permits View, Argument.Passed {
  /** The name as it stands in a structured sort. */
  String name();

  /** A parameter of the enclosing module. */
  record Passed(String name, Module theory) implements Argument {}

  /** The view to a theory that this is, which leaves its parameter to be instantiated again. */
  default @Nullable View asTheoryView() {
    return this instanceof View view && view.to().isTheory() ? view : null;
  }
}
