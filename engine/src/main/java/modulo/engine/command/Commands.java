package modulo.engine.command;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import modulo.engine.source.Mistake;
import modulo.engine.source.Word;
import modulo.engine.syntax.Command;

/** The table of commands, other than those that read files or end the reading. */
final class Commands {
  /** Runs one command. */
  interface Handler {
    void run(Workspace workspace, Command command);
  }

  private static final Map<String, Handler> COMMANDS =
      Map.ofEntries(
          Map.entry("parse", Rewriting::parse),
          Map.entry("reduce", Rewriting::reduce),
          Map.entry("rewrite", Rewriting::rewrite),
          Map.entry("frewrite", Rewriting::rewriteFairly),
          Map.entry("continue", Rewriting::resume),
          Map.entry("match", Matching::match),
          Map.entry("xmatch", Matching::match),
          Map.entry("search", Searching::search),
          Map.entry("why", Explaining::why),
          Map.entry("check", Solving::check),
          Map.entry("smt-search", Solving::search),
          Map.entry("srewrite", StrategyRewriting::rewrite),
          Map.entry("dsrewrite", StrategyRewriting::rewrite),
          Map.entry("select", Switches::select),
          Map.entry("set", Switches::set),
          Map.entry("print", Switches::print),
          Map.entry("trace", Switches::trace),
          Map.entry("break", Switches::breakPoints),
          Map.entry("do", Switches::clearMemo),
          Map.entry("draw", Drawing::draw),
          Map.entry("help", Help::help),
          Map.entry("show", Commands::show));

  private static final Map<String, String> ABBREVIATIONS =
      Map.of(
          "red",
          "reduce",
          "rew",
          "rewrite",
          "frew",
          "frewrite",
          "cont",
          "continue",
          "srew",
          "srewrite",
          "dsrew",
          "dsrewrite");

  private static final Map<String, Handler> SHOWS =
      Map.of(
          "path",
          Searching::showPath,
          "search",
          Searching::showGraph,
          "proof",
          Explaining::showProof,
          "profile",
          Explaining::showProfile,
          "model",
          Solving::showModel,
          "modules",
          Showing::modules,
          "views",
          Showing::views,
          "view",
          Showing::view);

  private Commands() {}

  static void run(Workspace workspace, Command command) {
    requireNonNull(COMMANDS.get(name(command.keyword()))).run(workspace, command);
  }

  /** The full name of the command that a word begins. */
  static String name(Word keyword) {
    String name = ABBREVIATIONS.getOrDefault(keyword.text(), keyword.text());
    if (!COMMANDS.containsKey(name)) {
      List<String> known = new ArrayList<>(COMMANDS.keySet());
      known.addAll(ABBREVIATIONS.keySet());
      known.addAll(List.of("fmod", "mod", "load", "reload", "quit"));
      throw Mistake.unknown(keyword, "no command is named `" + keyword + "`", known);
    }
    return name;
  }

  private static void show(Workspace workspace, Command command) {
    shown(command).run(workspace, command);
  }

  /** The handler for what a {@code show} command asks for. */
  static Handler shown(Command command) {
    Word what = command.words().isEmpty() ? command.end() : command.words().get(0);
    Handler handler =
        Showing.PARTS.containsKey(Showing.partName(what)) ? Showing::part : SHOWS.get(what.text());
    if (handler == null) {
      throw Mistake.unknown(what, "`show` cannot show `" + what + "`", shown());
    }
    return handler;
  }

  /** The words that can follow {@code show}. */
  static List<String> shown() {
    List<String> known = new ArrayList<>(SHOWS.keySet());
    known.addAll(Showing.PARTS.keySet());
    return known;
  }
}
