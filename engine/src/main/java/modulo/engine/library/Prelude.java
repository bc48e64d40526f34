package modulo.engine.library;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import modulo.engine.source.Diagnostic;
import modulo.engine.source.Source;
import modulo.engine.syntax.Lexer;
import modulo.engine.syntax.ModuleText;
import modulo.engine.syntax.Splitter;
import modulo.engine.term.NameOrder;
import org.jspecify.annotations.Nullable;

/**
 * The modules that every session has. Their text is indexed by the lines that open them, and each
 * is read only when first used.
 */
public final class Prelude {
  private static final List<String> FILES =
      List.of("truth", "numbers", "text", "theories", "lists", "sets", "maps", "state");

  private record Piece(String keyword, String file, String text, int start, int end, int line) {}

  private final Map<String, Piece> pieces = new LinkedHashMap<>();

  private @Nullable Supplier<List<URL>> further;

  /** The {@code further} files are indexed only when a name is not found without them. */
  public Prelude(Supplier<List<URL>> further) {
    this.further = further;
    for (String file : FILES) {
      index(file + ".theory", text(file));
    }
  }

  /** Asking the class loader would first search the JDK, which is slow at start-up. */
  private static String text(String file) {
    try (InputStream stream =
        Prelude.class
            .getModule()
            .getResourceAsStream("modulo/engine/library/prelude/" + file + ".theory")) {
      return new String(requireNonNull(stream).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Adds the modules of the further files. */
  public Prelude complete() {
    for (URL file : further == null ? List.<URL>of() : further.get()) {
      index(file.getPath().substring(file.getPath().lastIndexOf('/') + 1), Library.read(file));
    }
    further = null;
    return this;
  }

  /**
   * A piece starts at a line that starts with a letter. It ends at a line that starts with "end",
   * or that ends with "endv".
   */
  private void index(String file, String text) {
    int line = 1;
    int start = -1;
    int firstLine = 0;
    for (int at = 0, end = text.indexOf('\n');
        end >= 0;
        at = end + 1, end = text.indexOf('\n', at), line++) {
      boolean closes = text.startsWith("end", at);
      if (!closes && Character.isLetter(text.charAt(at))) {
        start = at;
        firstLine = line;
      }
      if (closes || text.startsWith("endv", end - 4)) {
        int name = text.indexOf(' ', start) + 1;
        String header = text.substring(name, text.indexOf(' ', name));
        String keyword = text.substring(start, name - 1);
        pieces.put(
            key(keyword, header.contains("{") ? header.substring(0, header.indexOf('{')) : header),
            new Piece(keyword, file, text, start, end, firstLine));
      }
    }
  }

  /** The opening keyword of each module and view, by its {@link #key}. */
  public Map<String, String> keywords() {
    Map<String, String> keywords = new LinkedHashMap<>();
    pieces.forEach((key, piece) -> keywords.put(key, piece.keyword()));
    return keywords;
  }

  public @Nullable ModuleText read(String name, Consumer<Diagnostic> problems) {
    Piece piece = (pieces.containsKey(name) ? this : complete()).pieces.get(name);
    if (piece == null) {
      return null;
    }
    Source source =
        Source.of(piece.file(), piece.text().substring(piece.start(), piece.end()), piece.line());
    return (ModuleText)
        new Splitter(
                new Lexer(source, new NameOrder(), problems, comment -> {}), word -> null, problems)
            .next();
  }

  /** Modules and views have separate names. */
  public static String key(String keyword, String name) {
    return keyword.equals("view") ? "view " + name : name;
  }
}
