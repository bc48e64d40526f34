package modulo.cli;

import modulo.engine.source.Diagnostic;
import modulo.engine.spi.Page;

/** Marks up rendered results and messages with escape codes. */
final class Colours {
  private static final String BOLD = "1";
  private static final String FAINT = "2";
  private static final String RED = "1;31";
  private static final String GREEN = "32";
  private static final String YELLOW = "1;33";
  private static final String CYAN = "36";

  private Colours() {}

  private static String paint(String colour, String text) {
    return "\033[" + colour + "m" + text + "\033[0m";
  }

  static String prompt(String text) {
    return paint(BOLD, text);
  }

  static String span(Page.Style style, String text) {
    return paint(
        switch (style) {
          case ASIDE -> FAINT;
          case LABEL -> GREEN;
          case HEADING -> BOLD;
        },
        text);
  }

  static String diagnostic(Diagnostic diagnostic) {
    String colour = diagnostic.severity() == Diagnostic.Severity.ERROR ? RED : YELLOW;
    return diagnostic.render(
        (part, text) ->
            paint(
                switch (part) {
                  case PLACE -> BOLD;
                  case SEVERITY, MARK -> colour;
                  case HELP -> CYAN;
                },
                text));
  }
}
