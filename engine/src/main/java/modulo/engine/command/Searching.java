package modulo.engine.command;

import java.util.List;
import modulo.engine.mixfix.Form;
import modulo.engine.mixfix.Phrase;
import modulo.engine.print.Printer;
import modulo.engine.reduce.Clause;
import modulo.engine.search.Search;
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

/** The command {@code search}. */
public final class Searching {
  static final Verb SEARCH =
      new Verb(
          List.of("search"),
          Shape.TERMS.withBounds(2),
          new Help(
              "find reachable states that match a pattern",
              """
      search [N, D] [in MODULE :] TERM ARROW PATTERN [such that CONDITION] .
      Finds at most N states within D steps, breadth first. The bounds are optional. The arrows are
        =>1  one step        =>+  one or more steps
        =>*  any number      =>!  to a state with no successor
      Afterwards try `show path N .`, `show proof N .` or `show search graph .`
        search [1] jug(0) =>* jug(N) such that N = 4 .
      """),
          Searching::read);

  /** A solution of a search, found when it knew of so many states. */
  public record Found(
      long number,
      int state,
      int states,
      Substitution substitution,
      @Nullable Effort effort,
      Printer printer)
      implements Result {
    @Override
    public String type() {
      return "solution";
    }

    @Override
    public void write(Page page) {
      page.heading("Solution " + number + " (state " + state + ")")
          .effort(states, effort)
          .substitution(substitution, printer);
    }

    @Override
    public void describe(Fields fields) {
      fields
          .put("number", number)
          .put("state", state)
          .put("states", states)
          .substitution(substitution, printer)
          .stats(effort);
    }
  }

  private final Job job;
  private final Search search;
  private long solutions;

  private Searching(Job job, Search search) {
    this.job = job;
    this.search = search;
  }

  private static Verb.Action read(Command command, Scope scope) {
    Input input = new Input(command, scope);
    Phrase phrase = input.query(Form.SEARCH);
    return context -> {
      Job job = new Job(input, context);
      job.begin("search", printer -> echo(phrase, printer));
      Term pattern = Written.canonical(phrase.rightTerm());
      Clause goal = Clause.query(pattern, phrase.condition(), null, null, List.of());
      Search search =
          new Search(
              job.rewriter(),
              job.reducer().evaluate(phrase.left()),
              Search.Arrow.of(phrase.sign().text()),
              goal,
              input.secondBound(Input.UNBOUNDED));
      context.states().put(LastSearch.KEY, new LastSearch(search, input.module()));
      new Searching(job, search).find(input.limit());
    };
  }

  /** The text of a question of the form {@link Form#SEARCH}. */
  public static String echo(Phrase phrase, Printer printer) {
    return printer.print(Written.grouped(phrase.left()))
        + " "
        + phrase.sign()
        + " "
        + printer.print(Written.canonical(phrase.rightTerm()))
        + suchThat(phrase, printer);
  }

  /** The text of a condition that follows a pattern. */
  static String suchThat(Phrase phrase, Printer printer) {
    return phrase.condition().isEmpty() ? "" : " such that " + printer.print(phrase.condition());
  }

  private int states() {
    return search.graph().size();
  }

  /** Solutions come by a callback, so that other threads can keep working ahead between them. */
  private void find(long limit) {
    job.context().watchStates(this::states);
    long before = solutions;
    Printer printer = job.printer();
    boolean stopped =
        limit == 0
            || search.run(
                found -> {
                  job.emit(
                      new Found(
                          ++solutions,
                          found.state(),
                          states(),
                          found.substitution(),
                          job.effort(),
                          printer));
                  return solutions - before == limit;
                });
    if (stopped) {
      job.allowContinuing(this::find);
    } else {
      job.emit(new Exhausted(solutions, states(), job.effort()));
    }
  }
}
