package modulo.engine.source;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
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
  private final int firstLine;

  public Source(String name, Lines supply) {
    this(name, supply, 1);
  }

  private Source(String name, Lines supply, int firstLine) {
    this.name = name;
    this.supply = supply;
    this.firstLine = firstLine;
  }

  public static Source of(String name, String text) {
    return of(name, text, 1);
  }

  /** A piece of a file that starts at the given line. */
  public static Source of(String name, String text, int firstLine) {
    Iterator<String> lines = text.lines().iterator();
    return new Source(name, fresh -> lines.hasNext() ? lines.next() : null, firstLine);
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

  public @Nullable String read(boolean fresh) {
    String line = supply.next(fresh);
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
