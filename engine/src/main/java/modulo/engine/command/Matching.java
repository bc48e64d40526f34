package modulo.engine.command;

import java.util.List;
import modulo.engine.mixfix.Form;
import modulo.engine.mixfix.Phrase;
import modulo.engine.print.Printer;
import modulo.engine.reduce.Clause;
import modulo.engine.reduce.Environment;
import modulo.engine.syntax.Command;
import modulo.engine.term.Term;
import modulo.engine.term.Written;

/** The commands {@code match} and {@code xmatch}. Neither side is reduced. */
final class Matching {
  private final Job job;
  private final Environment match;
  private long shown;

  private Matching(Job job, Phrase phrase, boolean extended) {
    this.job = job;
    Term pattern = Written.canonical(phrase.left());
    Term subject = job.reducer.sorted(Written.canonical(phrase.rightTerm()));
    Clause clause =
        Clause.query(
            pattern, phrase.condition(), pattern, extended ? subject.symbol() : null, List.of());
    match = new Environment(clause, job.reducer, subject, List.of());
  }

  static void match(Workspace workspace, Command command) {
    Job job = new Job(workspace, command);
    Phrase phrase = job.query(Form.MATCH);
    job.begin(
        command.keyword().text(),
        printer ->
            printer.print(Written.canonical(phrase.left()))
                + " <=? "
                + printer.print(Written.grouped(phrase.rightTerm()))
                + Job.suchThat(phrase, printer));
    new Matching(job, phrase, command.keyword().is("xmatch"))
        .show(Job.bound(command.firstBound(), Job.UNBOUNDED));
  }

  private void show(long limit) {
    Printer printer = job.printer();
    Clause clause = match.clause();
    for (long count = 0; count < limit; count++) {
      boolean found = match.next();
      if (shown == 0) {
        job.emit(new Result.Decision(found, job.effort()));
      }
      if (!found) {
        return;
      }
      Term portion = match.isWhole() ? null : clause.result().expression().build(match);
      job.emit(
          new Result.Match(
              ++shown, clause.extension() != null, portion, match.substitution(), printer));
    }
    job.allowContinuing(this::show);
  }
}
