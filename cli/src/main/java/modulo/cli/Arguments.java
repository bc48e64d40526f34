package modulo.cli;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import modulo.engine.reduce.Tier;
import modulo.engine.reduce.Tuning;
import modulo.engine.source.Mistake;
import modulo.engine.source.Spelling;
import modulo.engine.syntax.Sentence;
import org.jspecify.annotations.Nullable;

/**
 * The command line. It is read by hand: its flags are few, and picocli, even from a class-data
 * archive, takes 0.1 s to start, which is nearly half of what a short run takes in all.
 *
 * @param batch whether to exit after the files, and not read standard input
 * @param timeout the time that each command may take; null for no limit
 * @param stackMegabytes 0 for the usual size
 */
record Arguments(
    List<String> files,
    boolean batch,
    Set<Flag> flags,
    Tuning tuning,
    int randomSeed,
    @Nullable Duration timeout,
    long stackMegabytes) {
  private static final String TIMEOUT = "--timeout";
  private static final String STACK = "--stack";
  private static final String THREADS = "--threads";
  private static final String JSON = "--json";
  private static final String SEED = "-random-seed=";
  static final String HELP =
      """
      Usage: modulo [OPTION...] [FILE...]      load the files, then read commands from standard input
             modulo run [OPTION...] FILE...    load the files and exit
             modulo check [OPTION...] FILE...  report the mistakes of the files, and run no command
             modulo serve [FOLDER] [--port N] [--no-browser]  open the workbench on a folder

      Options:
        --interpret    run every statement in the interpreter
        --compile      compile every statement to JVM bytecode at once
        --threads N    explore state spaces on N threads; at first, one for each core
        --no-tabling   solve each rewrite condition afresh
        --timeout SECONDS  stop each command that takes longer
        --stack MEGABYTES  the room for recursion; 1024 at first
        --json         write results and messages as one JSON object a line, and nothing else
        --help         show this text
        --version      show the version
        -random-seed=N start the sequence of `random` from N, not 0
        -no-banner     do not greet
        -no-prelude    start without the predefined modules
        -interactive   show a prompt even if standard input is no terminal
        -batch         show no prompt
        -no-tecla      read plain lines at the prompt, with no editing or history
        -no-ansi-color use no colour
      Maude's -no-advise, -no-wrap, -tecla and -ansi-color are accepted.

      Environment:
        MODULO_OPTS    options for the JVM, such as -Xmx16g
        MAUDE_LIB      further folders in which `load` looks
        MODULO_HISTORY the file that keeps the prompt's history
        NO_COLOR       use no colour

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
    NO_EDITING,
    NO_COLOUR,
    NO_TABLING,
    JSON,
    IGNORED
  }

  private static final Map<String, Flag> FLAGS =
      Map.ofEntries(
          Map.entry("--help", Flag.HELP),
          Map.entry("-help", Flag.HELP),
          Map.entry("-h", Flag.HELP),
          Map.entry("--version", Flag.VERSION),
          Map.entry(JSON, Flag.JSON),
          Map.entry("--no-tabling", Flag.NO_TABLING),
          Map.entry("-no-banner", Flag.NO_BANNER),
          Map.entry("-no-prelude", Flag.NO_PRELUDE),
          Map.entry("-interactive", Flag.INTERACTIVE),
          Map.entry("-batch", Flag.NO_PROMPT),
          Map.entry("-no-advise", Flag.IGNORED),
          Map.entry("-no-wrap", Flag.IGNORED),
          Map.entry("-no-tecla", Flag.NO_EDITING),
          Map.entry("-tecla", Flag.IGNORED),
          Map.entry("-ansi-color", Flag.IGNORED),
          Map.entry("-no-ansi-color", Flag.NO_COLOUR));

  private static final Map<String, Tier> TIERS =
      Map.of("--interpret", Tier.INTERPRETED, "--compile", Tier.COMPILED);

  /** Whether the words after the first are the workbench's to read. */
  static boolean asksToServe(List<String> words) {
    return words.indexOf("serve") == 0 && !words.contains("--help");
  }

  /** Whether {@code --json} is given, which must be known even if the other words are wrong. */
  static boolean asksForJson(List<String> words) {
    int end = words.indexOf("--");
    return (end < 0 ? words : words.subList(0, end)).contains(JSON);
  }

  /** Throws a {@link Mistake} for an unknown option, or for {@code run} without a file. */
  static Arguments parse(List<String> words) {
    List<String> files = new ArrayList<>();
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    Tier tier = Tier.ADAPTIVE;
    int randomSeed = 0;
    boolean batch = false;
    boolean options = true;
    Duration timeout = null;
    long stack = 0;
    int threads = 0;
    for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
      String word = rest.next();
      if (options && (word.equals("run") || word.equals("check")) && files.isEmpty() && !batch) {
        batch = true;
        if (word.equals("check")) {
          flags.add(Flag.CHECK);
        }
      } else if (word.equals("help") && words.size() == 1) {
        flags.add(Flag.HELP);
      } else if (!options || !word.startsWith("-")) {
        files.add(word);
      } else if (word.equals("--")) {
        options = false;
      } else if (word.equals(TIMEOUT) || word.startsWith(TIMEOUT + "=")) {
        timeout = timeout(value(word, rest));
      } else if (word.equals(STACK) || word.startsWith(STACK + "=")) {
        stack = stack(value(word, rest));
      } else if (word.equals(THREADS) || word.startsWith(THREADS + "=")) {
        threads = threads(value(word, rest));
      } else if (word.startsWith(SEED)) {
        randomSeed = seed(word.substring(SEED.length()));
      } else if (TIERS.containsKey(word)) {
        tier = TIERS.get(word);
      } else if (FLAGS.containsKey(word)) {
        flags.add(FLAGS.get(word));
      } else {
        List<String> known = new ArrayList<>(FLAGS.keySet());
        known.addAll(TIERS.keySet());
        known.addAll(List.of(TIMEOUT, STACK, THREADS));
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
    Tuning tuning = new Tuning(tier, threads, !flags.contains(Flag.NO_TABLING));
    return new Arguments(files, batch, flags, tuning, randomSeed, timeout, stack);
  }

  private static String value(String option, Iterator<String> rest) {
    int sign = option.indexOf('=');
    return sign >= 0 ? option.substring(sign + 1) : rest.hasNext() ? rest.next() : "";
  }

  private static Duration timeout(String seconds) {
    long millis =
        seconds.matches("\\d+|\\d*\\.\\d+") ? Math.round(Double.parseDouble(seconds) * 1000) : 0;
    if (millis == 0) {
      throw new Mistake("`" + TIMEOUT + "` needs a positive number of seconds, such as 10 or 0.5");
    }
    return Duration.ofMillis(millis);
  }

  private static long stack(String megabytes) {
    if (!megabytes.matches("[1-9]\\d{0,5}")) {
      throw new Mistake("`" + STACK + "` needs a number of megabytes, from 1 to 999999");
    }
    return Long.parseLong(megabytes);
  }

  private static int threads(String count) {
    if (!count.matches("[1-9]\\d{0,2}")) {
      throw new Mistake("`" + THREADS + "` needs a number from 1 to 999");
    }
    return Integer.parseInt(count);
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
