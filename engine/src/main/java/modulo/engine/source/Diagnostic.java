package modulo.engine.source;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A message about a place in the input. */
public record Diagnostic(
    Severity severity, @Nullable Word place, String message, List<String> help) {
  private static final int QUOTE_WIDTH = 160;

  /** An error makes the exit status 1. */
  public enum Severity {
    ERROR,
    WARNING
  }

  public Diagnostic {
    place = place == null ? null : place.shown();
  }

  public static Diagnostic error(@Nullable Word place, String message, String... help) {
    return new Diagnostic(Severity.ERROR, place, message, List.of(help));
  }

  public static Diagnostic warning(@Nullable Word place, String message, String... help) {
    return new Diagnostic(Severity.WARNING, place, message, List.of(help));
  }

  /** The message as the command line shows it, with the source line and a mark under the place. */
  public String render() {
    StringBuilder text = new StringBuilder();
    text.append(
        place == null
            ? "modulo"
            : place.source().name() + ":" + place.line() + ":" + place.column());
    text.append(severity == Severity.ERROR ? ": error: " : ": warning: ")
        .append(message)
        .append('\n');
    if (place != null && !place.source().line(place.line()).isEmpty()) {
      quote(place, text);
    }
    for (String line : help) {
      text.append("  help: ").append(line).append('\n');
    }
    return text.toString();
  }

  private static void quote(Word place, StringBuilder text) {
    String line = place.source().line(place.line());
    int start = Math.min(place.column() - 1, line.length());
    int from = line.length() <= QUOTE_WIDTH ? 0 : Math.max(0, start - QUOTE_WIDTH / 2);
    int to = Math.min(line.length(), from + QUOTE_WIDTH);
    String number = Integer.toString(place.line());
    String margin = " ".repeat(Math.max(5, number.length()));
    text.append(margin, number.length(), margin.length()).append(number).append(" | ");
    for (int i = from; i < to; i++) {
      text.append(Character.isISOControl(line.charAt(i)) ? ' ' : line.charAt(i));
    }
    text.append('\n').append(margin).append(" | ").append(" ".repeat(start - from));
    text.append("^".repeat(Math.max(1, Math.min(place.width(), to - start)))).append('\n');
  }
}
