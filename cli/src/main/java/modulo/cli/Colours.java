package modulo.cli;

import modulo.engine.command.Result;
import modulo.engine.source.Diagnostic;

/** Marks up rendered results and messages with escape codes. */
final class Colours {
  private static final String BOLD = "1";
  private static final String FAINT = "2";
  private static final String RED = "1;31";
  private static final String GREEN = "32";
  private static final String YELLOW = "1;33";
  private static final String CYAN = "36";

  /** Only the head of a result is marked up; its terms can be of any length. */
  private static final int HEAD = 400;

  private Colours() {}

  private static String paint(String colour, String text) {
    return "\033[" + colour + "m" + text + "\033[0m";
  }

  static String prompt(String text) {
    return paint(BOLD, text);
  }

  static String result(Result result, String text) {
    if (result instanceof Result.Text) {
      return text;
    }
    int end = Math.min(text.length(), HEAD);
    return text.substring(0, end)
            .replaceAll("(?m)^(=+|(rewrites|states|Decision time): .*)$", paint(FAINT, "$0"))
            .replaceFirst("(?m)^result \\S+:", paint(GREEN, "$0"))
            .replaceFirst(
                "(?m)^((Solution|Matcher) \\d.*|No (more )?(solutions?|match)\\.)$",
                paint(BOLD, "$0"))
        + text.substring(end);
  }

  static String diagnostic(Diagnostic diagnostic) {
    String colour = diagnostic.severity() == Diagnostic.Severity.ERROR ? RED : YELLOW;
    return diagnostic
        .render()
        .replaceFirst("^(.*?: )(error:|warning:)", paint(BOLD, "$1") + paint(colour, "$2"))
        .replaceFirst("(?m)^( +\\| +)(\\^+)$", "$1" + paint(colour, "$2"))
        .replaceAll("(?m)^  (help:)", "  " + paint(CYAN, "$1"));
  }
}
