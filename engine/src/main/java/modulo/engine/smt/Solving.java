package modulo.engine.smt;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import modulo.engine.command.Enumeration;
import modulo.engine.command.Searching;
import modulo.engine.mixfix.Form;
import modulo.engine.mixfix.Phrase;
import modulo.engine.print.Printer;
import modulo.engine.search.Search;
import modulo.engine.source.Mistake;
import modulo.engine.spi.Context;
import modulo.engine.spi.Effort;
import modulo.engine.spi.Fields;
import modulo.engine.spi.Input;
import modulo.engine.spi.Job;
import modulo.engine.spi.Key;
import modulo.engine.spi.Page;
import modulo.engine.spi.Result;
import modulo.engine.spi.Scope;
import modulo.engine.spi.Verb;
import modulo.engine.syntax.Command;
import modulo.engine.term.Term;
import modulo.engine.term.Variable;
import modulo.engine.term.Written;
import org.jspecify.annotations.Nullable;

/**
 * The commands that ask the SMT solver: {@code check}, {@code smt-search} and {@code show model}.
 */
final class Solving {
  static final String UNDECIDED =
      "the solver could not decide; `set smt timeout SECONDS .` gives it more time";

  private static final Key<Satisfied> SATISFIED = new Key<>(Satisfied.class, Key.Lifetime.RUN);

  /** A formula that was found satisfiable, and how its variables are printed. */
  private record Satisfied(Term formula, Printer printer) {}

  private record Checked(Verdict verdict) implements Result {
    @Override
    public String type() {
      return "verdict";
    }

    @Override
    public void write(Page page) {
      page.line("Result from sat solver is: " + verdict.name().toLowerCase(Locale.ROOT));
    }

    @Override
    public void describe(Fields fields) {
      fields.put("verdict", verdict);
    }
  }

  private record Symbolic(
      long number, SymbolicSearch.Solution solution, @Nullable Effort effort, Printer printer)
      implements Result {
    @Override
    public String type() {
      return "smt-solution";
    }

    @Override
    public void write(Page page) {
      page.heading("Solution " + number + (solution.decided() ? "" : " (undecided)"))
          .effort(0, effort)
          .text("state: ")
          .line(printer.printResult(solution.state()))
          .substitution(solution.substitution(), printer)
          .text("where ")
          .line(printer.printResult(solution.constraint()));
    }

    @Override
    public void describe(Fields fields) {
      fields
          .put("number", number)
          .term("term", solution.state(), printer)
          .substitution(solution.substitution(), printer)
          .term("constraint", solution.constraint(), printer)
          .put("decided", solution.decided())
          .stats(effort);
    }
  }

  /** Values that satisfy the last formula or constraint, as a user writes them. */
  private record Model(Map<Variable, String> values, Printer printer) implements Result {
    @Override
    public String type() {
      return "model";
    }

    @Override
    public void write(Page page) {
      page.text(values.isEmpty() ? "empty model\n" : "");
      values.forEach((variable, value) -> page.line(printer.print(variable) + " --> " + value));
    }

    @Override
    public void describe(Fields fields) {
      Fields named = new Fields();
      values.forEach((variable, value) -> named.put(variable.toString(), value));
      fields.put("values", named);
    }
  }

  private Solving() {}

  static Verb.Action check(Command command, Scope scope) {
    Input input = new Input(command, scope);
    Term formula = Written.canonical(input.term());
    return context -> {
      Job job = new Job(input, context);
      job.begin("check", printer -> printer.print(formula));
      Verdict verdict = placed(() -> Smt.oracle(context).decide(formula));
      context
          .states()
          .put(SATISFIED, verdict == Verdict.SAT ? new Satisfied(formula, job.printer()) : null);
      job.emit(new Checked(verdict));
    };
  }

  static Verb.Action search(Command command, Scope scope) {
    Input input = new Input(command, scope);
    Phrase phrase = input.phrase(Form.SEARCH);
    return context -> {
      Job job = new Job(input, context);
      job.begin("smt-search", printer -> Searching.echo(phrase, printer));
      SymbolicSearch.Goal goal =
          new SymbolicSearch.Goal(
              Written.canonical(phrase.rightTerm()),
              phrase.condition(),
              Search.Arrow.of(phrase.sign().text()),
              input.secondBound(Input.UNBOUNDED),
              0);
      Term start = Written.canonical(phrase.left());
      SymbolicSearch search =
          placed(() -> new SymbolicSearch(job.reducer(), Smt.oracle(context), start, goal));
      Enumeration.run(job, (number, printer) -> emitNext(search, number, printer, job));
    };
  }

  private static boolean emitNext(SymbolicSearch search, long number, Printer printer, Job job) {
    SymbolicSearch.Solution found = placed(() -> Optional.ofNullable(search.next())).orElse(null);
    if (found == null) {
      return false;
    }
    Context context = job.context();
    context
        .states()
        .put(SATISFIED, found.decided() ? new Satisfied(found.constraint(), printer) : null);
    job.emit(new Symbolic(number, found, job.effort(), printer));
    if (!found.decided()) {
      context.warn(UNDECIDED);
    }
    return true;
  }

  static Verb.Action showModel(Command command, Scope scope) {
    if (!command.words().isEmpty()) {
      throw new Mistake(command.word(0), "expected a period after `show model`");
    }
    return context -> {
      Satisfied last = context.states().get(SATISFIED);
      if (last == null) {
        throw new Mistake(
            command.keyword(),
            "there is no model to show",
            "`show model` follows a satisfiable `check`, or a solution of `smt-search`");
      }
      Map<Variable, String> model = Smt.oracle(context).model(last.formula());
      if (model == null) {
        throw new Mistake(UNDECIDED);
      }
      context.emit(new Model(model, last.printer()));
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
