package modulo.engine.source;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A message about a place in the input.
 *
 * @param related other places that bear on it, such as an earlier declaration
 * @param fixes alternatives, the likeliest first
 */
public record Diagnostic(
    Severity severity,
    Code code,
    @Nullable Word place,
    String message,
    List<String> help,
    List<Related> related,
    List<Fix> fixes) {
  private static final int QUOTE_WIDTH = 160;

  /** An error makes the exit status 1. */
  public enum Severity {
    ERROR,
    WARNING
  }

  /** Another place, and what is there. */
  public record Related(Span span, String message) {}

  /** The parts of a rendering that a terminal may set off. */
  public enum Part {
    PLACE,
    SEVERITY,
    MARK,
    HELP
  }

  public Diagnostic {
    place = place == null ? null : place.shown();
  }

  public static Diagnostic error(@Nullable Word place, String message, String... help) {
    return new Diagnostic(
        Severity.ERROR, Code.OTHER, place, message, List.of(help), List.of(), List.of());
  }

  public static Diagnostic warning(@Nullable Word place, String message, String... help) {
    return error(place, message, help).asWarning();
  }

  public Diagnostic asWarning() {
    return new Diagnostic(Severity.WARNING, code, place, message, help, related, fixes);
  }

  public Diagnostic coded(Code other) {
    return new Diagnostic(severity, other, place, message, help, related, fixes);
  }

  /** This message, with the code {@code fallback} if it has none of its own. */
  public Diagnostic orCoded(Code fallback) {
    return code.name().equals(Code.OTHER.name()) ? coded(fallback) : this;
  }

  public Diagnostic at(@Nullable Word other) {
    return new Diagnostic(severity, code, other, message, help, related, fixes);
  }

  /** This message with other lines of help. */
  public Diagnostic withHelp(String... lines) {
    return new Diagnostic(severity, code, place, message, List.of(lines), related, fixes);
  }

  /** Adds a related place, if it is known. */
  public Diagnostic relating(@Nullable Span span, String what) {
    return span == null
        ? this
        : new Diagnostic(
            severity, code, place, message, help, plus(related, new Related(span, what)), fixes);
  }

  /** Adds the fix that replaces a word, if that stands in the user's own text. */
  public Diagnostic replacing(Word word, String replacement) {
    return replacing(word, word, replacement);
  }

  /** Adds the fix that replaces a run of words, if those stand in the user's own text. */
  public Diagnostic replacing(Word first, Word last, String replacement) {
    if (!first.isAsWritten() || !last.isAsWritten()) {
      return this;
    }
    Fix fix = new Fix(first.span().through(last.span()), replacement);
    return new Diagnostic(severity, code, place, message, help, related, plus(fixes, fix));
  }

  /** Adds "did you mean" and its fix, unless {@code meant} is null. */
  public Diagnostic suggesting(Word wrong, @Nullable String meant) {
    return meant == null
        ? this
        : new Diagnostic(
                severity,
                code,
                place,
                message,
                plus(help, Spelling.question(meant)),
                related,
                fixes)
            .replacing(wrong, meant);
  }

  private static <T> List<T> plus(List<T> list, T last) {
    List<T> longer = new ArrayList<>(list);
    longer.add(last);
    return List.copyOf(longer);
  }

  /** The message as the command line shows it, with the source line and a mark under the place. */
  public String render() {
    return render((part, text) -> text);
  }

  /** As the other, with each {@link Part} as {@code style} gives it. */
  public String render(BiFunction<Part, String, String> style) {
    StringBuilder text = new StringBuilder();
    text.append(style.apply(Part.PLACE, (place == null ? "modulo" : place.span()) + ": "))
        .append(style.apply(Part.SEVERITY, severity == Severity.ERROR ? "error:" : "warning:"))
        .append(' ')
        .append(message)
        .append('\n');
    if (place != null && !place.source().line(place.line()).isEmpty()) {
      quote(place, style, text);
    }
    for (String line : help) {
      text.append("  ")
          .append(style.apply(Part.HELP, "help:"))
          .append(' ')
          .append(line)
          .append('\n');
    }
    return text.toString();
  }

  private static void quote(
      Word place, BiFunction<Part, String, String> style, StringBuilder text) {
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
    text.append(
            style.apply(Part.MARK, "^".repeat(Math.max(1, Math.min(place.width(), to - start)))))
        .append('\n');
  }
}
