package modulo.engine.command;

import static java.util.Objects.requireNonNull;

import java.util.List;
import modulo.engine.mixfix.Form;
import modulo.engine.mixfix.Phrase;
import modulo.engine.print.Printer;
import modulo.engine.reduce.Clause;
import modulo.engine.search.Search;
import modulo.engine.search.StateGraph;
import modulo.engine.source.Mistake;
import modulo.engine.source.Word;
import modulo.engine.syntax.Command;
import modulo.engine.term.Term;
import modulo.engine.term.Written;

/** The command {@code search}, and the {@code show} commands that look at its graph. */
final class Searching {
  private final Job job;
  private final Search search;
  private long solutions;

  private Searching(Job job, Search search) {
    this.job = job;
    this.search = search;
  }

  static void search(Workspace workspace, Command command) {
    Job job = new Job(workspace, command);
    Phrase phrase = job.query(Form.SEARCH);
    Term pattern = Written.canonical(phrase.rightTerm());
    job.begin("search", printer -> echo(phrase, printer));
    Clause goal = Clause.query(pattern, phrase.condition(), null, null, List.of());
    Search search =
        new Search(
            job.rewriter,
            job.reducer.evaluate(phrase.left()),
            Search.Arrow.of(phrase.sign().text()),
            goal,
            Job.bound(command.secondBound(), Job.UNBOUNDED));
    workspace.lastSearch = search;
    workspace.searched = job.module;
    new Searching(job, search).find(Job.bound(command.firstBound(), Job.UNBOUNDED));
  }

  static String echo(Phrase phrase, Printer printer) {
    return printer.print(Written.grouped(phrase.left()))
        + " "
        + phrase.sign()
        + " "
        + printer.print(Written.canonical(phrase.rightTerm()))
        + Job.suchThat(phrase, printer);
  }

  private void find(long limit) {
    job.workspace.activity.watch(search);
    long before = solutions;
    Printer printer = job.printer();
    boolean stopped =
        limit == 0
            || search.run(
                found -> {
                  job.emit(
                      new Result.Solution(
                          ++solutions,
                          found.state(),
                          search.graph().size(),
                          found.substitution(),
                          job.effort(),
                          printer));
                  return solutions - before == limit;
                });
    if (stopped) {
      job.allowContinuing(this::find);
    } else {
      job.emit(new Result.Exhausted(solutions, search.graph().size(), job.effort()));
    }
  }

  static Search last(Workspace workspace, Command command) {
    if (workspace.lastSearch == null) {
      throw new Mistake(command.keyword(), "there is no search to show", "run `search` first");
    }
    return workspace.lastSearch;
  }

  static Printer printer(Workspace workspace) {
    return workspace.settings.printer(requireNonNull(workspace.searched).syntax());
  }

  /** {@code show path N}, {@code show path labels N} and {@code show path states N}. */
  static void showPath(Workspace workspace, Command command) {
    List<Word> words = command.words();
    boolean labels = words.size() == 3 && words.get(1).is("labels");
    boolean states = words.size() == 3 && words.get(1).is("states");
    if (words.size() != 2 && !labels && !states) {
      throw new Mistake(
          words.get(0), "expected `show path N`, `show path labels N` or `show path states N`");
    }
    List<StateGraph.Stop> path = path(workspace, command, words.get(words.size() - 1));
    if (!labels) {
      workspace.listener.result(new Result.Route(path, !states, printer(workspace)));
    } else if (path.size() == 1) {
      workspace.print("Empty path.\n");
    }
    for (int i = 1; labels && i < path.size(); i++) {
      String label = requireNonNull(path.get(i).rule()).annotations().label();
      workspace.print((label == null ? "(unlabeled rule)" : label) + "\n");
    }
  }

  /** The way to a state of the last search. */
  static List<StateGraph.Stop> path(Workspace workspace, Command command, Word state) {
    StateGraph graph = last(workspace, command).graph();
    long number = Job.bound(state, 0);
    if (number >= graph.size()) {
      throw new Mistake(
          state,
          "there is no state " + state + ": the search found states 0 to " + (graph.size() - 1));
    }
    return graph.path((int) number);
  }

  static void showGraph(Workspace workspace, Command command) {
    if (command.words().size() != 2 || !command.words().get(1).is("graph")) {
      throw new Mistake(command.words().get(0), "expected `show search graph`");
    }
    Search search = last(workspace, command);
    Printer printer = printer(workspace);
    for (int state = 0; state < search.graph().size(); state++) {
      workspace.listener.result(
          new Result.Node(state, search.graph().state(state), search.arcs(state), printer));
    }
  }
}
