package modulo.engine.term;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/**
 * Unwinds work whose thread has been interrupted. This is how a command is stopped in code that has
 * no reducer to ask, such as the parser, the printer and the comparison of terms.
 */
public final class Interruption extends RuntimeException {
  private static final long serialVersionUID = 1;

  private Interruption() {
    super("interrupted", null, false, false);
  }

  /** Throws if this thread has been interrupted. It costs two loads. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new Interruption();
    }
  }

  /**
   * Waits for library code that never checks. It runs on a thread of its own, which an interruption
   * leaves behind to finish unheeded, so the work must have no effects.
   */
  public static <T> T await(Supplier<T> work) {
    check();
    FutureTask<T> task = new FutureTask<>(work::get);
    Thread thread = new Thread(task, "modulo-arithmetic");
    thread.setDaemon(true);
    thread.start();
    try {
      return task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Interruption();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) requireNonNull(e.getCause());
    }
  }
}
