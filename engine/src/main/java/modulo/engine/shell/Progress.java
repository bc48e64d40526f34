package modulo.engine.shell;

import java.time.Duration;
import java.util.Locale;

/**
 * How far the running command has got. The counts are read without a lock, and may lag a little.
 *
 * @param command the number of the command among all that the session has begun
 * @param states the size of the graph that the command explores, or 0
 */
public record Progress(long command, Duration elapsed, long rewrites, int states) {
  /** The counts in words, such as {@code 1,200 rewrites and 35 states}. */
  public String counts() {
    return String.format(Locale.ROOT, "%,d rewrite%s", rewrites, rewrites == 1 ? "" : "s")
        + (states < 2 ? "" : String.format(Locale.ROOT, " and %,d states", states));
  }
}
