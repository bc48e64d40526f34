package modulo.engine.library;

import java.net.URL;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The files that come with Modulo and its plug-ins. */
public interface Bundle {
  Bundle NONE =
      new Bundle() {
        @Override
        public @Nullable URL file(String name) {
          return null;
        }

        @Override
        public List<URL> preludeFiles() {
          return List.of();
        }
      };

  /** The file that {@code load NAME} reads, given {@code NAME.theory}; null if there is none. */
  @Nullable URL file(String name);

  /** Files of further modules that need no {@code load}, laid out as those of the prelude are. */
  List<URL> preludeFiles();
}
