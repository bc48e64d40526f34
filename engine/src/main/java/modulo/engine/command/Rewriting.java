package modulo.engine.command;

import java.util.List;
import modulo.engine.rewrite.FairRun;
import modulo.engine.rewrite.Run;
import modulo.engine.source.Mistake;
import modulo.engine.source.Word;
import modulo.engine.syntax.Command;
import modulo.engine.term.Term;
import modulo.engine.term.Written;

/** The commands that take one term to another: parse, reduce, rewrite, frewrite and continue. */
final class Rewriting {
  private Rewriting() {}

  static void parse(Workspace workspace, Command command) {
    Job job = new Job(workspace, command);
    job.emit(new Result.Parsed(job.term(), job.printer()));
  }

  static void reduce(Workspace workspace, Command command) {
    Job job = new Job(workspace, command);
    Term result = start(job, "reduce");
    SortlessResult.report(job, result);
    job.emit(new Result.Value(result, job.effort(), job.printer()));
  }

  static void rewrite(Workspace workspace, Command command) {
    Job job = new Job(workspace, command);
    advance(
        job,
        Run.topDown(job.rewriter, start(job, "rewrite")),
        Job.bound(command.firstBound(), Job.UNBOUNDED));
  }

  static void rewriteFairly(Workspace workspace, Command command) {
    Job job = new Job(workspace, command);
    Run run =
        new FairRun(job.rewriter, start(job, "frewrite"), Job.bound(command.secondBound(), 1));
    advance(job, run, Job.bound(command.firstBound(), Job.UNBOUNDED));
  }

  static void resume(Workspace workspace, Command command) {
    List<Word> words = command.words();
    if (words.size() > 1) {
      throw new Mistake(words.get(1), "`continue` takes one number, or none");
    }
    if (workspace.continuation == null) {
      throw new Mistake(
          command.keyword(),
          "there is nothing to continue",
          "`continue` follows a command that stopped at its bound");
    }
    workspace.continuation.accept(Job.bound(words.isEmpty() ? null : words.get(0), Job.UNBOUNDED));
  }

  private static Term start(Job job, String name) {
    Term term = job.term();
    job.begin(name, printer -> printer.print(Written.grouped(term)));
    return job.reducer.evaluate(term);
  }

  private static void advance(Job job, Run run, long limit) {
    Term result = run.advance(limit);
    SortlessResult.report(job, result);
    job.emit(new Result.Value(result, job.effort(), job.printer()));
    job.allowContinuing(more -> advance(job, run, more));
  }
}
