package modulo.engine.naming;

import modulo.engine.spi.Plugin;
import modulo.engine.spi.Registry;
import modulo.engine.spi.Review;

/** Adds the review of names, and the operators that are declared {@code special (gather)}. */
public final class Naming implements Plugin {
  @Override
  public void install(Registry registry) {
    registry.offer(Review.POINT, Review.NAME, () -> NameCheck::review);
    registry.builtins(
        Gathering.ROLE,
        () ->
            (symbol, module, context) ->
                symbol.role().equals(Gathering.ROLE) ? Gathering::apply : null);
  }
}
