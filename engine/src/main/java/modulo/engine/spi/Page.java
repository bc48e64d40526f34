package modulo.engine.spi;

import java.util.Map;
import modulo.engine.print.Printer;
import modulo.engine.term.Term;
import modulo.engine.term.Variable;
import org.jspecify.annotations.Nullable;

/** The text of a result as it is written, in Maude's layout, by spans that may have a style. */
public final class Page {
  /** What a span is to its reader. */
  public enum Style {
    /** Rules and statistics. */
    ASIDE,
    /** The words that introduce an answer on its line. */
    LABEL,
    /** A line that begins a solution, or says that there is none. */
    HEADING
  }

  /** Marks up a span, as with colours. */
  public interface Painter {
    String paint(Style style, String text);
  }

  private final StringBuilder out = new StringBuilder();
  private final @Nullable Painter painter;

  /** A page on which styles leave no mark. */
  public Page() {
    painter = null;
  }

  public Page(Painter painter) {
    this.painter = painter;
  }

  /** The plain text of a result. */
  public static String of(Result result) {
    return new Page().result(result).toString();
  }

  public Page result(Result result) {
    result.write(this);
    return this;
  }

  public Page text(String text) {
    out.append(text);
    return this;
  }

  public Page text(Style style, String text) {
    return text(painter == null ? text : painter.paint(style, text));
  }

  public Page line(String text) {
    return text(text).text("\n");
  }

  public Page line(Style style, String text) {
    return text(style, text).text("\n");
  }

  /** A heading, after an empty line. */
  public Page heading(String text) {
    return text("\n").line(Style.HEADING, text);
  }

  /** A line of statistics, unless they are null. It counts the states, unless those are 0. */
  public Page effort(int states, @Nullable Effort effort) {
    return effort == null
        ? this
        : line(Style.ASIDE, (states == 0 ? "" : "states: " + states + "  ") + effort);
  }

  public Page substitution(Map<Variable, ? extends @Nullable Term> bindings, Printer printer) {
    if (bindings.isEmpty()) {
      line("empty substitution");
    }
    for (Map.Entry<Variable, ? extends @Nullable Term> binding : bindings.entrySet()) {
      Term value = binding.getValue();
      text(printer.print(binding.getKey()))
          .text(" --> ")
          .line(value == null ? "(unbound)" : printer.printResult(value));
    }
    return this;
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
