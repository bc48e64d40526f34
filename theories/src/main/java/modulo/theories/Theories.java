package modulo.theories;

import java.net.URL;
import modulo.engine.module.Plugin;
import org.jspecify.annotations.Nullable;

/** Puts this module's theory files in the bundled library. */
public final class Theories implements Plugin {
  @Override
  public @Nullable URL libraryFile(String name) {
    return Theories.class.getResource(name);
  }
}
