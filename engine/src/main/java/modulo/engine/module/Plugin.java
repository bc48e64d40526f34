package modulo.engine.module;

import java.net.URL;
import org.jspecify.annotations.Nullable;

/** What another Maven module adds to the engine. {@link java.util.ServiceLoader} finds these. */
public interface Plugin {
  /** The file that {@code load NAME} reads, given {@code NAME.theory}; null if there is none. */
  default @Nullable URL libraryFile(String name) {
    return null;
  }
}
