package example.tally;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import modulo.engine.print.Printer;
import modulo.engine.source.Mistake;
import modulo.engine.spi.Choices;
import modulo.engine.spi.Fields;
import modulo.engine.spi.Help;
import modulo.engine.spi.Input;
import modulo.engine.spi.Job;
import modulo.engine.spi.Key;
import modulo.engine.spi.Page;
import modulo.engine.spi.Plugin;
import modulo.engine.spi.Registry;
import modulo.engine.spi.Result;
import modulo.engine.spi.Scope;
import modulo.engine.spi.Verb;
import modulo.engine.syntax.Command;
import modulo.engine.syntax.Shape;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;

/** A whole feature in one package: two commands, and a file format. The manual quotes it. */
public final class Tally implements Plugin {
  private static final Key<Count> LAST = new Key<>(Count.class, Key.Lifetime.RUN);

  record Count(Term term, long symbols, Printer printer) implements Result {
    @Override
    public String type() {
      return "tally";
    }

    @Override
    public void write(Page page) {
      page.text(Page.Style.LABEL, symbols + " symbols:").line(" " + printer.print(term));
    }

    @Override
    public void describe(Fields fields) {
      fields.put("symbols", symbols).term("term", term, printer);
    }
  }

  @Override
  public void install(Registry registry) {
    Help help = new Help("count the symbols of a normal form", "tally [{distinct}] TERM .\n");
    registry.verb(
        new Verb(List.of("tally"), Shape.TERMS.withOptions("distinct"), help, Tally::read));
    registry.verb(
        new Verb(
            List.of("show tally"),
            Shape.WORDS,
            Help.unlisted("show tally .   the last count again\n"),
            Tally::show,
            (before, scope) -> Choices.of(List.of("."))));
    registry.format("edges", Edges::new);
  }

  private static Verb.Action read(Command command, Scope scope) {
    Input input = new Input(command, scope);
    Term term = input.term();
    return context -> {
      Job job = new Job(input, context);
      job.begin("tally", printer -> printer.print(term));
      Term normal = job.reducer().evaluate(term);
      Count count = new Count(normal, count(normal, command.options()), job.printer());
      context.states().put(LAST, count);
      context.emit(count);
    };
  }

  private static long count(Term term, Set<String> options) {
    Stream<Symbol> all = symbols(term);
    return (options.contains("distinct") ? all.distinct() : all).count();
  }

  private static Stream<Symbol> symbols(Term term) {
    return Stream.concat(
        Stream.of(term.symbol()), Stream.of(term.arguments()).flatMap(Tally::symbols));
  }

  private static Verb.Action show(Command command, Scope scope) {
    return context -> {
      Count last = context.states().get(LAST);
      if (last == null) {
        throw new Mistake("nothing has been counted");
      }
      context.emit(last);
    };
  }
}
