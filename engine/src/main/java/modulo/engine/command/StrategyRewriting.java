package modulo.engine.command;

import java.util.HashSet;
import java.util.List;
import modulo.engine.mixfix.Form;
import modulo.engine.mixfix.Phrase;
import modulo.engine.mixfix.StrategyCheck;
import modulo.engine.module.ModuleStrategies;
import modulo.engine.print.Printer;
import modulo.engine.print.StrategyPrinter;
import modulo.engine.source.Word;
import modulo.engine.strategy.Execution;
import modulo.engine.syntax.Command;
import modulo.engine.term.Term;
import modulo.engine.term.Written;
import modulo.engine.theory.Strategy;

/** The commands {@code srewrite} and {@code dsrewrite}. */
final class StrategyRewriting {
  private final Job job;
  private final Execution execution;
  private long solutions;

  private StrategyRewriting(Job job, Execution execution) {
    this.job = job;
    this.execution = execution;
  }

  /** Parses the term and the strategy of a command, and checks the strategy's variables. */
  static Phrase read(Job job) {
    Workspace workspace = job.workspace;
    Command command = job.command;
    ModuleStrategies strategies = job.module.strategies();
    Phrase phrase =
        strategies
            .syntax()
            .phrase(
                Form.REWRITE_USING, command.words(), command.end(), workspace.listener::diagnostic);
    Strategy strategy = (Strategy) phrase.right();
    List<Word> words = command.words().stream().dropWhile(word -> word != phrase.sign()).toList();
    new StrategyCheck(strategies.names(), words, phrase.sign(), workspace.listener::diagnostic)
        .check(strategy, new HashSet<>());
    return phrase;
  }

  static void rewrite(Workspace workspace, Command command) {
    Job job = new Job(workspace, command);
    Phrase phrase = read(job);
    Strategy strategy = (Strategy) phrase.right();
    boolean fair = command.keyword().text().startsWith("s");
    job.begin(
        fair ? "srewrite" : "dsrewrite",
        printer ->
            printer.print(Written.grouped(phrase.left()))
                + " using "
                + new StrategyPrinter(printer).print(strategy));
    new StrategyRewriting(
            job,
            new Execution(
                job.reducer,
                job.module.strategies().repertoire(),
                job.reducer.evaluate(phrase.left()),
                strategy,
                fair))
        .find(Job.bound(command.firstBound(), Job.UNBOUNDED));
  }

  private void find(long limit) {
    Printer printer = job.printer();
    for (long count = 0; count < limit; count++) {
      Term solution = execution.next();
      if (solution == null) {
        job.emit(new Result.Exhausted(solutions, 0, job.effort()));
        return;
      }
      job.emit(new Result.Outcome(++solutions, new Result.Value(solution, job.effort(), printer)));
    }
    job.allowContinuing(this::find);
  }
}
