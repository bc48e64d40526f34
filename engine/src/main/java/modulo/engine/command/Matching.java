package modulo.engine.command;

import java.util.List;
import modulo.engine.mixfix.Form;
import modulo.engine.mixfix.Phrase;
import modulo.engine.print.Printer;
import modulo.engine.reduce.Clause;
import modulo.engine.reduce.Environment;
import modulo.engine.spi.Effort;
import modulo.engine.spi.Fields;
import modulo.engine.spi.Help;
import modulo.engine.spi.Input;
import modulo.engine.spi.Job;
import modulo.engine.spi.Page;
import modulo.engine.spi.Result;
import modulo.engine.spi.Scope;
import modulo.engine.spi.Verb;
import modulo.engine.syntax.Command;
import modulo.engine.syntax.Shape;
import modulo.engine.term.Substitution;
import modulo.engine.term.Term;
import modulo.engine.term.Written;
import org.jspecify.annotations.Nullable;

/** The commands {@code match} and {@code xmatch}. Neither side is reduced. */
final class Matching {
  static final Verb MATCH =
      new Verb(
          List.of("match", "xmatch"),
          Shape.TERMS.withBounds(1),
          new Help(
              "list the ways in which a pattern matches",
              """
      match [N] [in MODULE :] PATTERN <=? TERM [such that CONDITION] .
      Lists at most N matchers. `xmatch` also matches parts of a list or a multiset.
        match in NAT : s N:Nat <=? 3 .
      """),
          Matching::read);

  /** Matching has found its first matcher, or that there is none. */
  private record Decision(boolean matches, @Nullable Effort effort) implements Result {
    @Override
    public String type() {
      return "decision";
    }

    @Override
    public void write(Page page) {
      if (effort != null && effort.timed()) {
        page.line(Page.Style.ASIDE, "Decision time: " + effort.time());
      }
      if (!matches) {
        page.line(Page.Style.HEADING, "No match.");
      }
    }

    @Override
    public void describe(Fields fields) {
      fields.put("matches", matches).stats(effort);
    }
  }

  /** A matcher. Under extension it has a portion, unless it is of the whole subject. */
  private record Match(
      long number,
      boolean extended,
      @Nullable Term portion,
      Substitution substitution,
      Printer printer)
      implements Result {
    @Override
    public String type() {
      return "match";
    }

    @Override
    public void write(Page page) {
      page.heading("Matcher " + number);
      if (extended) {
        page.text("Matched portion = ").line(portion == null ? "(whole)" : printer.print(portion));
      }
      page.substitution(substitution, printer);
    }

    @Override
    public void describe(Fields fields) {
      fields
          .put("number", number)
          .term("portion", portion, printer)
          .substitution(substitution, printer);
    }
  }

  private final Job job;
  private final Environment match;
  private long shown;

  private Matching(Job job, Phrase phrase, boolean extended) {
    this.job = job;
    Term pattern = Written.canonical(phrase.left());
    Term subject = job.reducer().sorted(Written.canonical(phrase.rightTerm()));
    Clause clause =
        Clause.query(
            pattern, phrase.condition(), pattern, extended ? subject.symbol() : null, List.of());
    match = new Environment(clause, job.reducer(), subject, List.of());
  }

  private static Verb.Action read(Command command, Scope scope) {
    Input input = new Input(command, scope);
    Phrase phrase = input.query(Form.MATCH);
    return context -> {
      Job job = new Job(input, context);
      job.begin(
          command.keyword().text(),
          printer ->
              printer.print(Written.canonical(phrase.left()))
                  + " <=? "
                  + printer.print(Written.grouped(phrase.rightTerm()))
                  + Searching.suchThat(phrase, printer));
      new Matching(job, phrase, command.keyword().is("xmatch")).show(input.limit());
    };
  }

  private void show(long limit) {
    Printer printer = job.printer();
    Clause clause = match.clause();
    for (long count = 0; count < limit; count++) {
      boolean found = match.next();
      if (shown == 0) {
        job.emit(new Decision(found, job.effort()));
      }
      if (!found) {
        return;
      }
      Term portion = match.isWhole() ? null : clause.result().expression().build(match);
      job.emit(
          new Match(++shown, clause.extension() != null, portion, match.substitution(), printer));
    }
    job.allowContinuing(this::show);
  }
}
