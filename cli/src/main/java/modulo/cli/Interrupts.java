package modulo.cli;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.LambdaMetafactory;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.time.Duration;
import modulo.engine.shell.Shell;

/**
 * What Ctrl-C does. It stops the running command, and pressed twice in a row it also skips the rest
 * of the files being loaded. With no command running and no prompt, it ends the process.
 */
final class Interrupts {
  private static final int STATUS = 130;
  private static final Duration IN_A_ROW = Duration.ofSeconds(1);

  private final Shell shell;
  private final boolean prompts;
  private long lastPress = System.nanoTime() - IN_A_ROW.toNanos();

  Interrupts(Shell shell, boolean prompts) {
    this.shell = shell;
    this.prompts = prompts;
  }

  /**
   * Takes over the signal, if the JVM allows that. Naming {@code sun.misc.Signal} draws a warning
   * that cannot be suppressed, and a proxy for its handler is slow to start.
   */
  static void install(Shell shell, boolean prompts) {
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handler = Class.forName("sun.misc.SignalHandler");
      MethodHandles.Lookup lookup = MethodHandles.lookup();
      MethodType handle = methodType(void.class, signal);
      Object listener =
          LambdaMetafactory.metafactory(
                  lookup,
                  "handle",
                  methodType(handler, Interrupts.class),
                  handle,
                  lookup.findVirtual(
                      Interrupts.class, "press", methodType(void.class, Object.class)),
                  handle)
              .getTarget()
              .invoke(new Interrupts(shell, prompts));
      signal
          .getMethod("handle", signal, handler)
          .invoke(null, signal.getConstructor(String.class).newInstance("INT"), listener);
      if (!prompts) {
        // The JVM's own handler waits for the collector, which may be busy for many seconds. With
        // no
        // terminal to restore, the system can end the process at once.
        signal
            .getMethod("handle", signal, handler)
            .invoke(
                null,
                signal.getConstructor(String.class).newInstance("TERM"),
                handler.getField("SIG_DFL").get(null));
      }
    } catch (Throwable unsupported) {
      // Ctrl-C keeps its usual effect, and ends the process.
      return;
    }
  }

  synchronized void press(Object signal) {
    long now = System.nanoTime();
    if (now - lastPress < IN_A_ROW.toNanos()) {
      shell.skipFiles();
    }
    lastPress = now;
    if (!shell.cancel("interrupted") && !prompts) {
      System.exit(STATUS);
    }
  }
}
