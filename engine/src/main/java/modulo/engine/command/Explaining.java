package modulo.engine.command;

import static java.util.Objects.requireNonNull;

import java.util.List;
import modulo.engine.explain.Proof;
import modulo.engine.explain.Prover;
import modulo.engine.explain.Why;
import modulo.engine.module.Module;
import modulo.engine.search.StateGraph;
import modulo.engine.source.Diagnostic;
import modulo.engine.source.Mistake;
import modulo.engine.source.Word;
import modulo.engine.syntax.Command;
import modulo.engine.term.Term;
import modulo.engine.term.Written;

/** The commands {@code why}, {@code show proof} and {@code show profile}. */
final class Explaining {
  private Explaining() {}

  static void why(Workspace workspace, Command command) {
    Job job = new Job(workspace, command);
    Term term = job.term();
    job.begin("why", printer -> printer.print(Written.grouped(term)));
    job.emit(
        new Result.Explanation(
            new Why(job.reducer, job.printer()).explain(job.reducer.evaluate(term))));
  }

  static void showProof(Workspace workspace, Command command) {
    if (command.words().size() != 2) {
      throw new Mistake(
          command.words().get(0), "expected `show proof N`, for a state N of the last search");
    }
    workspace.listener.result(
        new Result.Derivation(
            proof(workspace, command, command.words().get(1)), Searching.printer(workspace)));
  }

  /** The derivation of the step by which the last search first reached a state. */
  static Proof proof(Workspace workspace, Command command, Word state) {
    List<StateGraph.Stop> path = Searching.path(workspace, command, state);
    if (path.size() == 1) {
      throw new Mistake(state, "no step led to state 0: the search starts there");
    }
    StateGraph.Stop last = path.get(path.size() - 1);
    Proof proof =
        new Prover(workspace.silentRewriter(requireNonNull(workspace.searched)))
            .step(path.get(path.size() - 2).term(), last.term(), last.rule());
    if (proof == null) {
      throw new Mistake(state, "the step to state " + state + " cannot be derived again");
    }
    return proof;
  }

  static void showProfile(Workspace workspace, Command command) {
    Module module = workspace.module(Showing.name(command), command.keyword());
    Profile profile = workspace.profiles.get(module);
    if (profile == null) {
      workspace.listener.diagnostic(
          Diagnostic.warning(
              command.keyword(),
              "there is no profile of `" + module + "`",
              "`set profile on .` and run a command first"));
      return;
    }
    workspace.print(profile.render(module.theory(), workspace.settings.printer(module.syntax())));
  }
}
