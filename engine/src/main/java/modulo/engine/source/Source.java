package modulo.engine.source;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A text that is read line by line. It keeps the lines, so that messages can quote them. */
public final class Source {
  /** Supplies lines, without their ends. */
  public interface Lines {
    /**
     * The next line, or null at the end.
     *
     * @param fresh whether a new command or module starts here, which a prompt may show
     */
    @Nullable String next(boolean fresh);
  }

  private final String name;
  private final Lines supply;
  private final List<String> lines = new ArrayList<>();

  /** The lines that have been supplied for {@link #upcoming}, and not yet read. */
  private final List<String> waiting = new ArrayList<>();

  private final boolean live;
  private final int firstLine;
  private final @Nullable UnaryOperator<Span> origins;

  public Source(String name, Lines supply) {
    this(name, supply, true, 1, null);
  }

  private Source(
      String name,
      Lines supply,
      boolean live,
      int firstLine,
      @Nullable UnaryOperator<Span> origins) {
    this.live = live;
    this.name = name;
    this.supply = supply;
    this.firstLine = firstLine;
    this.origins = origins;
  }

  public static Source of(String name, String text) {
    return of(name, text, 1);
  }

  /** A piece of a file that starts at the given line. */
  public static Source of(String name, String text, int firstLine) {
    return new Source(name, linesOf(text), false, firstLine, null);
  }

  /** A text that the user never sees. {@code origins} gives what each span of it stands for. */
  static Source translation(String name, String text, UnaryOperator<Span> origins) {
    return new Source(name, linesOf(text), false, 1, origins);
  }

  private static Lines linesOf(String text) {
    Iterator<String> lines = text.lines().iterator();
    return fresh -> lines.hasNext() ? lines.next() : null;
  }

  /** A text that has been read to its end, so that messages can quote any line of it. */
  public static Source whole(String name, String text) {
    Source source = new Source(name, fresh -> null);
    source.lines.addAll(text.lines().toList());
    return source;
  }

  public String name() {
    return name;
  }

  /** Whether this is a later piece of a file, as each module of the prelude is. */
  public boolean isExcerpt() {
    return firstLine > 1;
  }

  /** Whether a {@link TheoryWriter} wrote this text, and not the user. */
  public boolean isTranslation() {
    return origins != null;
  }

  /** The span of the user's own text that a span of this source stands for. */
  Span origin(Span span) {
    return origins == null ? span : origins.apply(span);
  }

  /** The lines that have been read, each with a line feed: all of a {@link #whole} source. */
  public String text() {
    return lines.isEmpty() ? "" : String.join("\n", lines) + "\n";
  }

  /** Whether the lines arrive one by one, so that asking for the next may wait for the user. */
  public boolean isLive() {
    return live;
  }

  /** The line that comes after so many unread ones, or null at the end. It stays unread. */
  public @Nullable String upcoming(int skipped) {
    while (waiting.size() <= skipped) {
      String line = supply.next(false);
      if (line == null) {
        return null;
      }
      waiting.add(line);
    }
    return waiting.get(skipped);
  }

  public @Nullable String read(boolean fresh) {
    String line = waiting.isEmpty() ? supply.next(fresh) : waiting.remove(0);
    if (line != null) {
      lines.add(line);
    }
    return line;
  }

  /** The number of the line that was read last. */
  public int lineNumber() {
    return firstLine + lines.size() - 1;
  }

  /** A line that has been read. */
  public String line(int number) {
    return number < firstLine || number > lineNumber() ? "" : lines.get(number - firstLine);
  }
}
