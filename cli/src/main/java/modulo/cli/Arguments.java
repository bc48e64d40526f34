package modulo.cli;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import modulo.engine.reduce.Tier;
import modulo.engine.syntax.Mistake;
import modulo.engine.syntax.Sentence;
import modulo.engine.syntax.Spelling;

/**
 * The command line. It is read by hand: its flags are few, and picocli, even from a class-data
 * archive, takes 0.1 s to start, which is nearly half of what a short run takes in all.
 *
 * @param batch whether to exit after the files, and not read standard input
 */
record Arguments(List<String> files, boolean batch, Set<Flag> flags, Tier tier, int randomSeed) {
  private static final String SEED = "-random-seed=";
  static final String HELP =
      """
      Usage: modulo [OPTION...] [FILE...]      load the files, then read commands from standard input
             modulo run [OPTION...] FILE...    load the files and exit
             modulo check [OPTION...] FILE...  report the mistakes of the files, and run no command

      Options:
        --interpret    run every statement in the interpreter
        --compile      compile every statement to JVM bytecode at once
        --help         show this text
        --version      show the version
        -random-seed=N start the sequence of `random` from N, not 0
        -no-banner     do not greet
        -no-prelude    start without the predefined modules
        -interactive   show a prompt even if standard input is no terminal
        -batch         show no prompt
      Maude's -no-advise, -no-wrap, -no-tecla, -ansi-color and -no-ansi-color are accepted.

      Environment:
        MODULO_OPTS    options for the JVM, such as -Xmx16g
        MAUDE_LIB      further folders in which `load` looks

      The exit status is 1 if there was an error, and 0 otherwise.
      """;

  /** An option without a value. */
  enum Flag {
    CHECK,
    HELP,
    VERSION,
    NO_BANNER,
    NO_PRELUDE,
    INTERACTIVE,
    NO_PROMPT,
    IGNORED
  }

  private static final Map<String, Flag> FLAGS =
      Map.ofEntries(
          Map.entry("--help", Flag.HELP),
          Map.entry("-help", Flag.HELP),
          Map.entry("-h", Flag.HELP),
          Map.entry("--version", Flag.VERSION),
          Map.entry("-no-banner", Flag.NO_BANNER),
          Map.entry("-no-prelude", Flag.NO_PRELUDE),
          Map.entry("-interactive", Flag.INTERACTIVE),
          Map.entry("-batch", Flag.NO_PROMPT),
          Map.entry("-no-advise", Flag.IGNORED),
          Map.entry("-no-wrap", Flag.IGNORED),
          Map.entry("-no-tecla", Flag.IGNORED),
          Map.entry("-tecla", Flag.IGNORED),
          Map.entry("-ansi-color", Flag.IGNORED),
          Map.entry("-no-ansi-color", Flag.IGNORED));

  private static final Map<String, Tier> TIERS =
      Map.of("--interpret", Tier.INTERPRETED, "--compile", Tier.COMPILED);

  /** Throws a {@link Mistake} for an unknown option, or for {@code run} without a file. */
  static Arguments parse(List<String> words) {
    List<String> files = new ArrayList<>();
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    Tier tier = Tier.ADAPTIVE;
    int randomSeed = 0;
    boolean batch = false;
    boolean options = true;
    for (String word : words) {
      if (options && (word.equals("run") || word.equals("check")) && files.isEmpty() && !batch) {
        batch = true;
        if (word.equals("check")) {
          flags.add(Flag.CHECK);
        }
      } else if (!options || !word.startsWith("-")) {
        files.add(word);
      } else if (word.equals("--")) {
        options = false;
      } else if (word.startsWith(SEED)) {
        randomSeed = seed(word.substring(SEED.length()));
      } else if (TIERS.containsKey(word)) {
        tier = TIERS.get(word);
      } else if (FLAGS.containsKey(word)) {
        flags.add(FLAGS.get(word));
      } else {
        List<String> known = new ArrayList<>(FLAGS.keySet());
        known.addAll(TIERS.keySet());
        throw new Mistake(
            null,
            "unknown option `" + word + "`; `modulo --help` lists them",
            Spelling.suggest(word, known));
      }
    }
    if (batch && files.isEmpty() && !flags.contains(Flag.HELP)) {
      throw new Mistake(
          "`modulo " + (flags.contains(Flag.CHECK) ? "check" : "run") + "` needs a file");
    }
    return new Arguments(files, batch, flags, tier, randomSeed);
  }

  private static int seed(String digits) {
    if (!Sentence.isNumber(digits)) {
      throw new Mistake("`" + SEED + "` needs a natural number");
    }
    return new BigInteger(digits).intValue();
  }

  boolean has(Flag flag) {
    return flags.contains(flag);
  }
}
