package modulo.engine.module;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import modulo.engine.syntax.Diagnostic;
import modulo.engine.syntax.Lexer;
import modulo.engine.syntax.ModuleText;
import modulo.engine.syntax.Source;
import modulo.engine.syntax.Splitter;
import modulo.engine.term.NameOrder;
import org.jspecify.annotations.Nullable;

/**
 * The modules that every session has. Their text is indexed by the lines that open them, and each
 * is read only when first used.
 */
final class Prelude {
  private static final List<String> FILES = List.of("truth", "numbers", "text");

  private record Piece(String file, String text, int start, int end, int line) {}

  private final Map<String, Piece> pieces = new LinkedHashMap<>();

  Prelude() {
    for (String file : FILES) {
      index(
          file + ".theory",
          Library.read(requireNonNull(Prelude.class.getResource("prelude/" + file + ".theory"))));
    }
  }

  /** A piece starts at a line that starts with a letter, and ends at one that starts with "end". */
  private void index(String file, String text) {
    int line = 1;
    int start = -1;
    int firstLine = 0;
    for (int at = 0, end = text.indexOf('\n');
        end >= 0;
        at = end + 1, end = text.indexOf('\n', at), line++) {
      if (text.startsWith("end", at)) {
        int name = text.indexOf(' ', start) + 1;
        pieces.put(
            text.substring(name, text.indexOf(' ', name)),
            new Piece(file, text, start, end, firstLine));
      } else if (Character.isLetter(text.charAt(at))) {
        start = at;
        firstLine = line;
      }
    }
  }

  Set<String> names() {
    return pieces.keySet();
  }

  @Nullable ModuleText read(String name, Consumer<Diagnostic> problems) {
    Piece piece = pieces.get(name);
    if (piece == null) {
      return null;
    }
    Source source =
        Source.of(piece.file(), piece.text().substring(piece.start(), piece.end()), piece.line());
    return (ModuleText)
        new Splitter(new Lexer(source, new NameOrder(), problems, comment -> {}), problems).next();
  }
}
