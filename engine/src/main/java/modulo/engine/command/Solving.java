package modulo.engine.command;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import modulo.engine.builtin.Values;
import modulo.engine.mixfix.Form;
import modulo.engine.mixfix.Phrase;
import modulo.engine.print.Printer;
import modulo.engine.reduce.Builtin;
import modulo.engine.search.Search;
import modulo.engine.smt.NoConstraint;
import modulo.engine.smt.SymbolicSearch;
import modulo.engine.smt.Verdict;
import modulo.engine.source.Mistake;
import modulo.engine.source.Word;
import modulo.engine.syntax.Command;
import modulo.engine.term.Term;
import modulo.engine.term.Variable;
import modulo.engine.term.Written;

/** The commands that ask the SMT solver: {@code check}, {@code smt-search} and their company. */
final class Solving {
  static final String UNDECIDED =
      "the solver could not decide; `set smt timeout SECONDS .` gives it more time";

  /** A formula that was found satisfiable, and how its variables are printed. */
  record Satisfied(Term formula, Printer printer) {}

  private final Job job;
  private final SymbolicSearch search;
  private long solutions;

  private Solving(Job job, SymbolicSearch search) {
    this.job = job;
    this.search = search;
  }

  static void check(Workspace workspace, Command command) {
    Job job = new Job(workspace, command);
    Term formula = Written.canonical(job.term());
    job.begin("check", printer -> printer.print(formula));
    Verdict verdict = placed(() -> workspace.oracle().decide(formula));
    workspace.satisfied = verdict == Verdict.SAT ? new Satisfied(formula, job.printer()) : null;
    job.emit(new Result.Checked(verdict));
  }

  static void search(Workspace workspace, Command command) {
    Job job = new Job(workspace, command);
    Phrase phrase = job.phrase(Form.SEARCH);
    job.begin("smt-search", printer -> Searching.echo(phrase, printer));
    SymbolicSearch.Goal goal =
        new SymbolicSearch.Goal(
            Written.canonical(phrase.rightTerm()),
            phrase.condition(),
            Search.Arrow.of(phrase.sign().text()),
            Job.bound(command.secondBound(), Job.UNBOUNDED),
            0);
    Term start = Written.canonical(phrase.left());
    new Solving(job, placed(() -> new SymbolicSearch(job.reducer, workspace.oracle(), start, goal)))
        .find(Job.bound(command.firstBound(), Job.UNBOUNDED));
  }

  private void find(long limit) {
    Printer printer = job.printer();
    for (long count = 0; count < limit; count++) {
      SymbolicSearch.Solution found = placed(() -> Optional.ofNullable(search.next())).orElse(null);
      if (found == null) {
        job.emit(new Result.Exhausted(solutions, 0, job.effort()));
        return;
      }
      job.workspace.satisfied = found.decided() ? new Satisfied(found.constraint(), printer) : null;
      job.emit(new Result.Symbolic(++solutions, found, job.effort(), printer));
      if (!found.decided()) {
        job.workspace.warn(UNDECIDED);
      }
    }
    job.allowContinuing(this::find);
  }

  static void showModel(Workspace workspace, Command command) {
    if (command.words().size() > 1) {
      throw new Mistake(command.words().get(1), "expected a period after `show model`");
    }
    Satisfied last = workspace.satisfied;
    if (last == null) {
      throw new Mistake(
          command.keyword(),
          "there is no model to show",
          "`show model` follows a satisfiable `check`, or a solution of `smt-search`");
    }
    Map<Variable, String> model = workspace.oracle().model(last.formula());
    if (model == null) {
      throw new Mistake(UNDECIDED);
    }
    workspace.listener.result(new Result.Model(model, last.printer()));
  }

  /** {@code set smt timeout SECONDS}. */
  static void setLimit(Workspace workspace, Command command) {
    List<Word> words = command.words();
    Word last = words.get(words.size() - 1);
    boolean wellFormed =
        words.size() == 3 && words.get(1).is("timeout") && last.text().matches("\\d+(\\.\\d+)?");
    double seconds = wellFormed ? Double.parseDouble(last.text()) : 0;
    if (seconds == 0) {
      throw new Mistake(last, "expected `set smt timeout` and a positive number of seconds");
    }
    workspace.oracle().setLimit((int) Math.ceil(seconds * 1000));
  }

  /** The code of {@code satisfiable}. */
  static Builtin satisfiable(Workspace workspace) {
    return (term, reducer) -> {
      try {
        Verdict verdict = workspace.oracle().decide(term.argument(0));
        if (verdict != Verdict.UNDECIDED) {
          return Values.truth(term.symbol().range(), verdict == Verdict.SAT);
        }
        workspace.warn("`satisfiable` stays unreduced: " + UNDECIDED);
      } catch (NoConstraint foreign) {
        workspace.warn("`satisfiable` stays unreduced: " + foreign.getMessage());
      }
      return null;
    };
  }

  private static <T> T placed(Supplier<T> query) {
    try {
      return query.get();
    } catch (NoConstraint foreign) {
      throw new Mistake(String.valueOf(foreign.getMessage()));
    }
  }
}
