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

  /** The old spelling of {@code fmod}. It is a keyword only where a module can start. */
  static final String OLD_OPENER = "obj";

  /** What closes an {@code obj}. In any other module these can be names, even after a period. */
  static final Set<String> OLD_CLOSERS = Set.of("endo", "jbo");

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

  /**
   * The commands that, after a mistake, are taken to begin a sentence wherever they stand. This set
   * and the next are closed, since a new word could change how an existing file is read. Any other
   * command is known only where a sentence starts outside a module.
   */
  private static final Set<String> TELLING_COMMANDS =
      words(
          "reduce red rewrite rew frewrite frew search why check smt-search match xmatch parse down"
              + " draw srewrite srew dsrewrite dsrew load sload show set select quit");

  /** The commands that show a module to have been left open, but are likely names in a term. */
  private static final Set<String> OTHER_COMMANDS =
      words("in help cd pushd ls ll q eof reload pwd popd continue cont do trace print");

  private Keywords() {}

  private static Set<String> words(String text) {
    return Set.of(text.split(" ", -1));
  }

  static boolean beginsDeclaration(String word) {
    return SIGNATURE.contains(word) || STATEMENTS.contains(word) || IMPORTS.contains(word);
  }

  /** Whether a word begins a declaration in some kind of module. */
  static boolean beginsAnyDeclaration(String word) {
    return beginsDeclaration(word) || OCCASIONAL.contains(word);
  }

  static boolean opensModule(String word) {
    return CLOSERS.containsKey(word) || word.equals(OLD_OPENER);
  }

  /** Whether a word can begin a declaration, a module or a command. */
  public static boolean beginsSentence(String word) {
    return beginsDeclaration(word)
        || OCCASIONAL.contains(word)
        || CLOSERS.containsKey(word)
        || closesModule(word)
        || TELLING_COMMANDS.contains(word);
  }

  /** Whether a word begins a module or a command. */
  static boolean beginsItem(String word) {
    return CLOSERS.containsKey(word)
        || TELLING_COMMANDS.contains(word)
        || OTHER_COMMANDS.contains(word);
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
}
