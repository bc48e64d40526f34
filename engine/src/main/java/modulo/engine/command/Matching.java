package modulo.engine.command;

import java.util.List;
import modulo.engine.reduce.Clause;
import modulo.engine.reduce.Environment;
import modulo.engine.syntax.Command;
import modulo.engine.syntax.Form;
import modulo.engine.syntax.Mistake;
import modulo.engine.syntax.Phrase;
import modulo.engine.syntax.Printer;
import modulo.engine.term.Term;
import modulo.engine.term.Written;

/** The commands {@code match} and {@code xmatch}. Neither side is reduced. */
final class Matching {
  private final Job job;
  private final Term subject;
  private final Clause clause;
  private long shown;

  private Matching(Job job, Phrase phrase, boolean extended) {
    this.job = job;
    Term pattern = Written.canonical(phrase.left());
    subject = job.reducer.sorted(Written.canonical(phrase.rightTerm()));
    clause =
        Clause.query(
            pattern, phrase.condition(), pattern, extended ? subject.symbol() : null, List.of());
  }

  static void match(Workspace workspace, Command command) {
    if (command.secondBound() != null) {
      throw new Mistake(command.secondBound(), "`" + command.keyword() + "` takes one bound");
    }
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

  /** To continue, it matches again and passes over the matchers that it has shown. */
  private void show(long limit) {
    long skipped = shown;
    long[] seen = {0};
    Printer printer = job.printer();
    boolean stopped =
        limit == 0
            || new Environment(clause, job.reducer)
                .solve(
                    subject,
                    List.of(),
                    match -> {
                      if (++seen[0] <= skipped) {
                        return false;
                      }
                      if (shown == 0) {
                        job.emit(new Result.Decision(true, job.effort()));
                      }
                      Term portion =
                          match.isWhole() ? null : clause.result().expression().build(match);
                      job.emit(
                          new Result.Match(
                              ++shown,
                              clause.extension() != null,
                              portion,
                              match.substitution(),
                              printer));
                      return shown - skipped == limit;
                    });
    if (stopped) {
      job.allowContinuing(this::show);
    } else if (shown == 0) {
      job.emit(new Result.Decision(false, job.effort()));
    }
  }
}
