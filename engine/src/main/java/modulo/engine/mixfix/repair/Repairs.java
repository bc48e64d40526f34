package modulo.engine.mixfix.repair;

import java.util.Set;
import modulo.engine.mixfix.Phrase;
import modulo.engine.mixfix.Syntax;
import modulo.engine.print.Printer;
import modulo.engine.print.StrategyPrinter;
import modulo.engine.source.Code;
import modulo.engine.source.Diagnostic;
import modulo.engine.source.Mistake;
import modulo.engine.source.Word;
import modulo.engine.term.Term;
import modulo.engine.theory.Strategy;

/** Explains a term that has no parse by the repair that gives it one, and shows two readings. */
public final class Repairs implements Syntax.Critic {
  @Override
  public Mistake failure(Syntax.Attempt failed) {
    Probe probe =
        new Probe(failed.syntax(), failed.input(), failed.start(), failed.end(), failed.stop());
    return new ParseFailure(probe, failed.form()).explain().orCoded(Code.SYNTAX);
  }

  @Override
  public Diagnostic ambiguity(Syntax syntax, Word place, Object reading, Object other) {
    Printer printer =
        new Printer(syntax, Printer.Option.with(Printer.Option.PARENTHESES), Set.of());
    String first = print(reading, printer);
    String second = print(other, printer);
    return Diagnostic.warning(
            place,
            "this term is ambiguous; the first of its readings is used",
            "one reading is `" + first + "`",
            first.equals(second)
                ? "another is spelt the same: a name has two meanings"
                : "another is `" + second + "`")
        .coded(Code.AMBIGUITY);
  }

  private static String print(Object value, Printer printer) {
    if (value instanceof Strategy.Definition definition) {
      return new StrategyPrinter(printer).print(definition);
    }
    if (!(value instanceof Phrase phrase)) {
      return value instanceof Term term
          ? printer.print(term)
          : value instanceof Strategy strategy
              ? new StrategyPrinter(printer).print(strategy)
              : value.toString();
    }
    return printer.print(phrase.left())
        + " "
        + phrase.sign()
        + " "
        + print(phrase.right(), printer)
        + (phrase.condition().isEmpty() ? "" : " if " + printer.print(phrase.condition()));
  }
}
