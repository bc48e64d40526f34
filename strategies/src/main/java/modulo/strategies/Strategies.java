package modulo.strategies;

import java.net.URL;
import modulo.engine.spi.Plugin;
import org.jspecify.annotations.Nullable;

/** Puts this module's theory files in the bundled library. */
public final class Strategies implements Plugin {
  @Override
  public @Nullable URL libraryFile(String name) {
    return Strategies.class.getResource(name);
  }
}
