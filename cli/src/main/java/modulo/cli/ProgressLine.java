package modulo.cli;

import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Locale;
import modulo.engine.shell.Progress;
import modulo.engine.shell.Shell;

/** Keeps a line on the terminal that says how a long command is getting on. */
final class ProgressLine implements Runnable {
  private static final Duration PATIENCE = Duration.ofSeconds(2);
  private static final long REFRESH_MILLIS = 250;

  private final Shell shell;
  private final Console console;

  private ProgressLine(Shell shell, Console console) {
    this.shell = shell;
    this.console = console;
  }

  static void start(Shell shell, Console console) {
    Thread thread = new Thread(new ProgressLine(shell, console), "modulo-progress");
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void run() {
    try {
      while (true) {
        Thread.sleep(REFRESH_MILLIS);
        refresh();
      }
    } catch (InterruptedException | UncheckedIOException ended) {
      Thread.currentThread().interrupt();
    }
  }

  private void refresh() {
    try {
      // Under the lock, a command that has just ended cannot be drawn over the next prompt.
      synchronized (console) {
        Progress now = shell.progress();
        console.setStatus(now == null || now.elapsed().compareTo(PATIENCE) < 0 ? "" : text(now));
      }
    } catch (OutOfMemoryError full) {
      // The command reports this; the line only misses a turn.
      Thread.onSpinWait();
    }
  }

  private static String text(Progress now) {
    boolean searching = now.states() > 1;
    return String.format(
        Locale.ROOT,
        "%d s: %s, %,d %s/s (Ctrl-C stops)",
        now.elapsed().toSeconds(),
        now.counts(),
        (searching ? now.states() : now.rewrites()) * 1000 / now.elapsed().toMillis(),
        searching ? "states" : "rewrites");
  }
}
