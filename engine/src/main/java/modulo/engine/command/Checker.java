package modulo.engine.command;

import java.util.Set;
import modulo.engine.mixfix.Form;
import modulo.engine.syntax.Command;

/** Finds the mistakes of a command without running it, if it computes or shows anything. */
final class Checker {
  /** The commands that change how later text is read, and compute nothing. */
  private static final Set<String> SWITCHES = Set.of("select", "set", "print", "trace", "break");

  private Checker() {}

  static void check(Workspace workspace, Command command) {
    String name = Commands.name(command.keyword());
    if (SWITCHES.contains(name)) {
      Commands.run(workspace, command);
      return;
    }
    switch (name) {
      case "show" -> show(workspace, command);
      case "continue" -> command.words().forEach(word -> Job.bound(word, 0));
      case "draw" -> Drawing.read(workspace, command);
      case "help" -> Help.text(command);
      case "do" -> Switches.clearMemo(workspace, command);
      default -> terms(name, new Job(workspace, command));
    }
  }

  private static void terms(String name, Job job) {
    job.printer();
    switch (name) {
      case "match", "xmatch" -> job.query(Form.MATCH);
      case "search" -> job.query(Form.SEARCH);
      case "smt-search" -> job.phrase(Form.SEARCH);
      case "srewrite", "dsrewrite" -> StrategyRewriting.read(job);
      default -> job.term();
    }
  }

  private static void show(Workspace workspace, Command command) {
    Commands.shown(command);
    String what = command.words().get(0).text();
    if (Showing.PARTS.containsKey(Showing.partName(command.words().get(0)))) {
      workspace.module(Showing.name(command), command.keyword());
    } else if (what.equals("view") && command.words().size() > 1) {
      workspace.catalog.viewText(command.words().get(1));
    }
  }
}
