package modulo.engine.command;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import modulo.engine.module.Module;
import modulo.engine.print.Printer;
import modulo.engine.search.Search;
import modulo.engine.search.StateGraph;
import modulo.engine.source.Mistake;
import modulo.engine.source.Word;
import modulo.engine.spi.Context;
import modulo.engine.spi.Fields;
import modulo.engine.spi.Help;
import modulo.engine.spi.Input;
import modulo.engine.spi.Key;
import modulo.engine.spi.Page;
import modulo.engine.spi.Result;
import modulo.engine.spi.Scope;
import modulo.engine.spi.Verb;
import modulo.engine.syntax.Command;
import modulo.engine.syntax.Shape;
import modulo.engine.term.Term;
import modulo.engine.theory.Statement;

/** The last search, which is kept until the next computation, and the commands that show it. */
public record LastSearch(Search search, Module module) {
  public static final Key<LastSearch> KEY = new Key<>(LastSearch.class, Key.Lifetime.RUN);

  static final Verb PATH =
      new Verb(
          List.of("show path"),
          Shape.WORDS,
          Help.unlisted(
              """
      show path N .             the steps to state N of the last search
      show path labels N .      only their labels; `show path states N .` has the states too
      """),
          LastSearch::showPath);

  static final Verb GRAPH =
      new Verb(
          List.of("show search"),
          Shape.WORDS,
          Help.unlisted(
              """
      show search graph .       the states and steps of the last search
      """),
          LastSearch::showGraph);

  /** The way to a state. */
  private record Route(List<StateGraph.Stop> stops, boolean withRules, Printer printer)
      implements Result {
    @Override
    public String type() {
      return "path";
    }

    @Override
    public void write(Page page) {
      for (StateGraph.Stop stop : stops) {
        Statement rule = stop.rule();
        if (rule != null && withRules) {
          page.line("===[ " + printer.print(rule) + " ]===>");
        } else if (rule != null) {
          String label = rule.annotations().label();
          page.line(label == null ? "--->" : "--- " + label + " --->");
        }
        writeState(stop.number(), stop.term(), printer, page);
      }
    }

    @Override
    public void describe(Fields fields) {
      fields.list(
          "steps",
          stops,
          stop ->
              new Fields()
                  .rule(stop.rule(), printer)
                  .put("state", stop.number())
                  .term("term", stop.term(), printer));
    }
  }

  /** A state, with the rules that lead from it to each other state. */
  private record Node(int state, Term term, Map<Integer, List<Statement>> arcs, Printer printer)
      implements Result {
    @Override
    public String type() {
      return "state";
    }

    @Override
    public void write(Page page) {
      writeState(state, term, printer, page.text(state == 0 ? "" : "\n"));
      int number = 0;
      for (Map.Entry<Integer, List<Statement>> arc : arcs.entrySet()) {
        page.text("arc " + number++ + " ===> state " + arc.getKey());
        arc.getValue().forEach(rule -> page.text(" (" + printer.print(rule) + ")"));
        page.line("");
      }
    }

    @Override
    public void describe(Fields fields) {
      fields
          .put("state", state)
          .term("term", term, printer)
          .list(
              "arcs",
              arcs.entrySet(),
              arc ->
                  new Fields()
                      .put("to", arc.getKey())
                      .list("rules", arc.getValue(), rule -> Fields.of(rule, printer)));
    }
  }

  /** The last search, or a mistake at the command if there is none. */
  public static LastSearch of(Context context) {
    LastSearch last = context.states().get(KEY);
    if (last == null) {
      throw new Mistake(context.place(), "there is no search to show", "run `search` first");
    }
    return last;
  }

  public Printer printer(Scope scope) {
    return scope.settings().printer(module.syntax());
  }

  /** The way to the state whose number a word is. */
  public List<StateGraph.Stop> path(Word state) {
    StateGraph graph = search.graph();
    long number = Input.number(state, 0);
    if (number >= graph.size()) {
      throw new Mistake(
          state,
          "there is no state " + state + ": the search found states 0 to " + (graph.size() - 1));
    }
    return graph.path((int) number);
  }

  private static void writeState(int number, Term term, Printer printer, Page page) {
    page.text("state " + number + ", " + term.sort() + ": ").line(printer.printResult(term));
  }

  private static Verb.Action showPath(Command command, Scope scope) {
    int count = command.words().size();
    boolean labels = count == 2 && command.word(0).is("labels");
    boolean states = count == 2 && command.word(0).is("states");
    if (count != 1 && !labels && !states) {
      throw new Mistake(
          command.name(), "expected `show path N`, `show path labels N` or `show path states N`");
    }
    Word state = command.word(count - 1);
    Input.number(state, 0);
    return context -> {
      LastSearch last = of(context);
      List<StateGraph.Stop> path = last.path(state);
      if (!labels) {
        context.emit(new Route(path, !states, last.printer(context)));
      } else if (path.size() == 1) {
        context.print("Empty path.\n");
      }
      for (int i = 1; labels && i < path.size(); i++) {
        String label = requireNonNull(path.get(i).rule()).annotations().label();
        context.print((label == null ? "(unlabeled rule)" : label) + "\n");
      }
    };
  }

  private static Verb.Action showGraph(Command command, Scope scope) {
    if (command.words().size() != 1 || !command.word(0).is("graph")) {
      throw new Mistake(command.name(), "expected `show search graph`");
    }
    return context -> {
      LastSearch last = of(context);
      Search search = last.search();
      Printer printer = last.printer(context);
      for (int state = 0; state < search.graph().size(); state++) {
        context.emit(new Node(state, search.graph().state(state), search.arcs(state), printer));
      }
    };
  }
}
