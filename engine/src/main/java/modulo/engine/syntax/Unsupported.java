package modulo.engine.syntax;

import modulo.engine.source.Code;
import modulo.engine.source.Mistake;
import modulo.engine.source.Word;
import org.jspecify.annotations.Nullable;

/** The features of Maude that Modulo lacks, and the names by which a text asks for each. */
public enum Unsupported {
  UNIFICATION("unification"),
  VARIANTS("variants"),
  NARROWING("narrowing"),
  EXTERNAL_OBJECTS("external objects"),
  LOOP_MODE("loop mode"),
  FULL_MAUDE("Full Maude"),
  DEBUGGER("the debugger");

  private final String feature;

  Unsupported(String feature) {
    this.feature = feature;
  }

  /** The feature of the command that begins with these two words, if it is lacking. */
  static @Nullable Unsupported ofCommand(String first, String second) {
    return switch (first) {
      case "unify", "irredundant", "irred" -> UNIFICATION;
      case "variant", "filtered", "get" -> VARIANTS;
      case "vu-narrow", "fvu-narrow", "narrow", "xg-narrow" -> NARROWING;
      case "{" -> second.matches("v?fold|path") ? NARROWING : null;
      case "show" -> second.equals("frontier") || second.equals("most") ? NARROWING : null;
      case "erewrite", "erew" -> EXTERNAL_OBJECTS;
      case "loop" -> LOOP_MODE;
      case "debug", "resume", "abort", "step", "where" -> DEBUGGER;
      default -> null;
    };
  }

  /** The feature of the file of Maude's library that has this name, if it is lacking. */
  public static @Nullable Unsupported ofFile(String path) {
    String name = path.substring(path.lastIndexOf('/') + 1).replace(".maude", "");
    return switch (name) {
      case "file", "socket", "process", "time", "prng", "metaInterpreter" -> EXTERNAL_OBJECTS;
      default ->
          name.startsWith("full-maude") && name.matches("[a-z-]{10}[-\\d.]*[a-z]?")
              ? FULL_MAUDE
              : null;
    };
  }

  /** The feature of the module of Maude's library that has this name, if it is lacking. */
  public static @Nullable Unsupported ofModule(String name) {
    return switch (name) {
      case "STD-STREAM",
          "FILE",
          "DIRECTORY",
          "SOCKET",
          "BUFFERED-SOCKET",
          "PROCESS",
          "TIME",
          "PRNG",
          "META-INTERPRETER",
          "COMMON-MESSAGES" ->
          EXTERNAL_OBJECTS;
      case "LOOP-MODE" -> LOOP_MODE;
      case "FULL-MAUDE" -> FULL_MAUDE;
      default -> null;
    };
  }

  /** The mistake of asking for this feature; {@code use} is what asks, as the user is told it. */
  public Mistake mistake(@Nullable Word place, String use) {
    return new Mistake(
            place,
            "unsupported: " + use + " needs " + feature + ", which Modulo lacks",
            this == FULL_MAUDE
                ? new String[] {
                  "modules, `omod` included, and commands need no parentheses around them"
                }
                : new String[0])
        .coded(Code.UNSUPPORTED);
  }
}
