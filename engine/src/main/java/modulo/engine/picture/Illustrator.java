package modulo.engine.picture;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import modulo.engine.print.Printer;
import modulo.engine.reduce.Reducer;
import modulo.engine.spi.Help;
import modulo.engine.spi.Key;
import modulo.engine.spi.Registry;
import modulo.engine.term.Term;

/**
 * What a plugin can draw of a reduced term. It throws a {@link modulo.engine.source.Mistake} if the
 * term is not of its kind.
 */
public sealed interface Illustrator {
  Key<Illustrator> POINT = new Key<>(Illustrator.class);

  /** Adds {@code draw KIND TERM to FILE}, with its line in {@code help draw}. */
  static void install(Registry registry, String kind, Help help, Supplier<Illustrator> maker) {
    registry.offer(POINT, kind, maker);
    registry.topic(List.of("draw " + kind), help);
  }

  /** Sees states and steps in a term. */
  non-sealed interface OfStates extends Illustrator {
    StateSystem states(Term term, Reducer reducer, Printer printer);
  }

  /** Sees a tree in a term. */
  record OfTree(String title, Function<Term, Tree> tree) implements Illustrator {}
}
