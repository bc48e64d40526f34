package modulo.engine.command;

import java.util.HashSet;
import java.util.List;
import modulo.engine.mixfix.Form;
import modulo.engine.mixfix.Phrase;
import modulo.engine.mixfix.StrategyCheck;
import modulo.engine.module.ModuleStrategies;
import modulo.engine.print.StrategyPrinter;
import modulo.engine.source.Word;
import modulo.engine.spi.Fields;
import modulo.engine.spi.Help;
import modulo.engine.spi.Input;
import modulo.engine.spi.Job;
import modulo.engine.spi.Page;
import modulo.engine.spi.Result;
import modulo.engine.spi.Scope;
import modulo.engine.spi.Verb;
import modulo.engine.strategy.Execution;
import modulo.engine.strategy.Repertoire;
import modulo.engine.syntax.Command;
import modulo.engine.syntax.Shape;
import modulo.engine.term.Term;
import modulo.engine.term.Written;
import modulo.engine.theory.Strategy;

/** The commands {@code srewrite} and {@code dsrewrite}. */
final class StrategyRewriting {
  static final Verb FAIR =
      new Verb(
          List.of("srewrite", "srew"),
          Shape.TERMS.withBounds(1),
          new Help(
              "rewrite under a strategy, fairly",
              """
      srewrite [N] [in MODULE :] TERM using STRATEGY .
      Finds at most N results of the strategy. Short form: srew.
        srew jug(0) using fill ; pour * .
      """),
          (command, scope) -> read(command, scope, /* fair= */ true));

  static final Verb DEPTH_FIRST =
      new Verb(
          List.of("dsrewrite", "dsrew"),
          Shape.TERMS.withBounds(1),
          new Help(
              "rewrite under a strategy, depth first",
              """
      dsrewrite [N] [in MODULE :] TERM using STRATEGY .
      Finds at most N results of the strategy, depth first. Short form: dsrew.
      """),
          (command, scope) -> read(command, scope, /* fair= */ false));

  private record Outcome(long number, Value value) implements Result {
    @Override
    public String type() {
      return "strategy-solution";
    }

    @Override
    public void write(Page page) {
      page.heading("Solution " + number).result(value);
    }

    @Override
    public void describe(Fields fields) {
      value.describe(fields.put("number", number));
    }
  }

  private StrategyRewriting() {}

  /** Parses the term and the strategy, and checks the strategy's variables. */
  private static Verb.Action read(Command command, Scope scope, boolean fair) {
    Input input = new Input(command, scope);
    ModuleStrategies strategies = input.module().strategies();
    Phrase phrase =
        strategies
            .syntax()
            .phrase(Form.REWRITE_USING, command.words(), command.end(), scope::report);
    input.note(phrase);
    Strategy strategy = (Strategy) phrase.right();
    List<Word> words = command.words().stream().dropWhile(word -> word != phrase.sign()).toList();
    new StrategyCheck(strategies.names(), words, phrase.sign(), scope::report)
        .check(strategy, new HashSet<>());
    return context -> run(new Job(input, context), phrase.left(), strategy, fair);
  }

  private static void run(Job job, Term start, Strategy strategy, boolean fair) {
    job.begin(
        fair ? "srewrite" : "dsrewrite",
        printer ->
            printer.print(Written.grouped(start))
                + " using "
                + new StrategyPrinter(printer, job.input().module().strategies().names())
                    .print(strategy));
    Repertoire repertoire = job.input().module().strategies().repertoire();
    Execution execution =
        new Execution(job.reducer(), repertoire, job.reducer().evaluate(start), strategy, fair);
    Enumeration.run(
        job,
        (number, printer) -> {
          Term solution = execution.next();
          if (solution != null) {
            job.emit(new Outcome(number, new Value(solution, job.effort(), printer)));
          }
          return solution != null;
        });
  }
}
