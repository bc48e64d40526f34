package modulo.engine.command;

import modulo.engine.print.Printer;
import modulo.engine.spi.Effort;
import modulo.engine.spi.Fields;
import modulo.engine.spi.Page;
import modulo.engine.spi.Result;
import modulo.engine.term.Term;
import modulo.engine.term.Written;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of {@code reduce}, {@code rewrite} or {@code frewrite}.
 *
 * @param effort null, here and in other results, after {@code set show stats off}
 */
public record Value(Term term, @Nullable Effort effort, Printer printer) implements Result {
  @Override
  public String type() {
    return "result";
  }

  @Override
  public void write(Page page) {
    Printer.Embedded meant = printer.embedded(term);
    Object sort =
        term instanceof Written
            ? "(sort not calculated)"
            : (meant == null ? term : meant.term()).sort();
    page.effort(0, effort)
        .text(Page.Style.LABEL, "result " + sort + ":")
        .text(" ")
        .line(printer.printResult(term));
  }

  @Override
  public void describe(Fields fields) {
    fields.term("term", term, printer).stats(effort);
  }
}
