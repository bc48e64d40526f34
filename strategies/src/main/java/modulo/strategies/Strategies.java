package modulo.strategies;

import java.util.List;
import modulo.engine.spi.Plugin;
import modulo.engine.spi.Registry;

/** Puts this module's theory files in the bundled library. */
public final class Strategies implements Plugin {
  @Override
  public void install(Registry registry) {
    registry.library(
        Strategies.class, List.of("combinators", "model-checker", "search", "transitions"));
  }
}
