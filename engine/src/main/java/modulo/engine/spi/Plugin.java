package modulo.engine.spi;

import java.net.URL;
import java.util.List;
import java.util.Map;
import modulo.engine.elaborate.Catalog;
import modulo.engine.module.Quotation;
import modulo.engine.picture.Illustrator;
import modulo.engine.picture.PictureFormat;
import modulo.engine.reduce.Builtin;
import modulo.engine.term.Signature;
import modulo.engine.term.Symbol;
import modulo.engine.theory.Theory;
import org.jspecify.annotations.Nullable;

/** What another Maven module adds to the engine. {@link java.util.ServiceLoader} finds these. */
public interface Plugin {
  /** The file that {@code load NAME} reads, given {@code NAME.theory}; null if there is none. */
  default @Nullable URL libraryFile(String name) {
    return null;
  }

  /** The language of files whose names end in a period and this suffix; null if there is none. */
  default @Nullable SourceLanguage language(String suffix) {
    return null;
  }

  /** Files of modules that need no {@code load}, laid out as those of the prelude are. */
  default List<URL> preludeFiles() {
    return List.of();
  }

  /** The code for an operator of a theory that is declared {@code special}, if this has it. */
  default @Nullable Builtin builtin(Symbol symbol, Theory theory, Host host) {
    return null;
  }

  /** How modules with this signature represent other modules and their terms, if they do. */
  default @Nullable Quotation quotation(Signature signature, Catalog catalog) {
    return null;
  }

  /** What {@code draw KIND TERM to FILE .} can draw, by kind. */
  default Map<String, Illustrator> illustrators() {
    return Map.of();
  }

  /** The formats in which {@code draw} can write, by suffix. */
  default Map<String, PictureFormat> pictureFormats() {
    return Map.of();
  }

  /** Frees what can be computed again, since memory has run out. */
  default void dropCaches() {}
}
