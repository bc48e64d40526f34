package modulo.engine.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The words that begin and end sentences. */
public final class Keywords {
  /** The word that closes a module, by the word that opens it. */
  static final Map<String, String> CLOSERS =
      Map.of(
          "fmod", "endfm", "mod", "endm", "fth", "endfth", "th", "endth", "omod", "endom", "oth",
          "endoth", "smod", "endsm", "sth", "endsth", "view", "endv");

  public static final Set<String> IMPORTS =
      Set.of(
          "protecting",
          "pr",
          "extending",
          "ex",
          "including",
          "inc",
          "using",
          "us",
          "generated-by",
          "gb");

  static final Set<String> STATEMENTS = Set.of("mb", "cmb", "eq", "ceq", "cq", "rl", "crl");

  static final Set<String> SIGNATURE =
      Set.of("sort", "sorts", "subsort", "subsorts", "op", "ops", "var", "vars");

  /** Keywords of some kinds of module only. They end a statement only at the start of a line. */
  static final Set<String> OCCASIONAL =
      Set.of(
          "class",
          "classes",
          "subclass",
          "subclasses",
          "msg",
          "msgs",
          "strat",
          "strats",
          "sd",
          "csd");

  /** The words that begin an item of a renaming or a view. */
  static final Set<String> MAPPINGS =
      Set.of("sort", "op", "label", "class", "attr", "msg", "strat");

  /** Commands that hold terms, and so end only at a period that is last on its line. */
  static final Set<String> TERM_COMMANDS =
      Set.of(
          "reduce",
          "red",
          "rewrite",
          "rew",
          "frewrite",
          "frew",
          "search",
          "why",
          "check",
          "smt-search",
          "match",
          "xmatch",
          "parse",
          "down",
          "draw",
          "srewrite",
          "srew",
          "dsrewrite",
          "dsrew");

  /** Commands that take the rest of the line as the name of a file or a topic. */
  static final Set<String> FILE_COMMANDS =
      Set.of("load", "sload", "in", "help", "cd", "pushd", "ls", "ll");

  /** Commands that need no period. */
  static final Set<String> BARE_COMMANDS = Set.of("quit", "q", "eof", "reload", "pwd", "popd");

  private Keywords() {}

  static boolean beginsDeclaration(String word) {
    return SIGNATURE.contains(word) || STATEMENTS.contains(word) || IMPORTS.contains(word);
  }

  /** Whether a word can begin a declaration, a module or a command. */
  public static boolean beginsSentence(String word) {
    return beginsDeclaration(word)
        || OCCASIONAL.contains(word)
        || CLOSERS.containsKey(word)
        || closesModule(word)
        || TERM_COMMANDS.contains(word)
        || Set.of("load", "sload", "show", "set", "select", "quit").contains(word);
  }

  /** Whether a word begins a module or a command. */
  static boolean beginsItem(String word) {
    return CLOSERS.containsKey(word)
        || TERM_COMMANDS.contains(word)
        || FILE_COMMANDS.contains(word)
        || BARE_COMMANDS.contains(word)
        || isPlainCommand(word);
  }

  /** Whether a command holds no terms, and so ends at its first period. */
  static boolean isPlainCommand(String keyword) {
    return switch (keyword) {
      case "set", "show", "select", "continue", "cont", "do", "trace", "print" -> true;
      default -> false;
    };
  }

  static boolean closesModule(String word) {
    return word.startsWith("end") && CLOSERS.containsValue(word);
  }

  /** The words that begin a declaration or close a module. */
  public static List<String> declarationWords() {
    List<String> all = new ArrayList<>(SIGNATURE);
    all.addAll(STATEMENTS);
    all.addAll(IMPORTS);
    all.addAll(OCCASIONAL);
    all.addAll(CLOSERS.values());
    return all;
  }

  /** How many bounds a term command may have. */
  static int boundsOf(String command) {
    return switch (command) {
      case "frewrite", "frew", "search", "smt-search" -> 2;
      case "rewrite", "rew", "match", "xmatch", "srewrite", "srew", "dsrewrite", "dsrew" -> 1;
      default -> 0;
    };
  }
}
