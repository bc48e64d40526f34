package modulo.engine.source;

import static java.util.Objects.requireNonNull;

import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Collects the theory text that a file in another language translates to. Each piece of the text
 * stands for a span of that file, which is where messages and declarations then point.
 */
public final class TheoryWriter {
  private final Source original;
  private final StringBuilder text = new StringBuilder();
  private final NavigableMap<Long, Span> origins = new TreeMap<>();
  private int line = 1;
  private int column = 1;

  /** What is written before any call of {@link #at} stands for the start of the file. */
  public TheoryWriter(Source original) {
    this.original = original;
    origins.put(position(line, column), new Span(original, 1, 1, 1, 1));
  }

  /** Says what the words that begin from here on stand for. */
  public TheoryWriter at(Span origin) {
    origins.put(position(line, column), origin);
    return this;
  }

  /** Adds text just as it is. A line ends with a line feed alone. */
  public TheoryWriter write(String piece) {
    text.append(piece);
    for (int i = 0; i < piece.length(); i++) {
      boolean ends = piece.charAt(i) == '\n';
      line += ends ? 1 : 0;
      column = ends ? 1 : column + 1;
    }
    return this;
  }

  /** Adds a line without a period, such as {@code mod M is} or {@code load f}. */
  public TheoryWriter line(Span origin, String words) {
    return at(origin).write(words).write("\n");
  }

  /** Adds a declaration, a statement or a command, and its period. */
  public TheoryWriter sentence(Span origin, String words) {
    return at(origin).write(words).write(" .\n");
  }

  /** The text so far, under the name of the original file. */
  public Source source() {
    NavigableMap<Long, Span> known = new TreeMap<>(origins);
    return Source.translation(
        original.name(),
        text.toString(),
        span -> requireNonNull(known.floorEntry(position(span.line(), span.column()))).getValue());
  }

  private static long position(int line, int column) {
    return (long) line << Integer.SIZE | column;
  }
}
