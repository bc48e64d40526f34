package modulo.engine.shell;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import modulo.engine.source.Mistake;
import org.jspecify.annotations.Nullable;

/** Does each piece of a session's work on a thread that has a large stack, and ends with it. */
final class CommandThread {
  /** Reduction recurses as deeply as the theory does. Only the pages that it touches are used. */
  private static final long STACK_BYTES = 1L << 30;

  private static final long WATCH_MILLIS = 50;

  final Watchdog watchdog;
  volatile long stackBytes = STACK_BYTES;
  private final Activity activity;
  private volatile @Nullable Thread current;

  CommandThread(Activity activity) {
    this.activity = activity;
    watchdog = new Watchdog(activity);
  }

  /** Whether the caller is inside the work. */
  boolean isCurrent() {
    return Thread.currentThread() == current;
  }

  /** Waits for the work, as its watchdog. An interrupt stops each of its commands. */
  void run(Runnable work) {
    FutureTask<Boolean> task = new FutureTask<>(work, true);
    Thread thread = new Thread(null, task, "modulo", stackBytes);
    thread.setDaemon(true);
    current = thread;
    try {
      thread.start();
    } catch (OutOfMemoryError refused) {
      throw new Mistake("the system has no room for a stack of " + (stackBytes >> 20) + " MB");
    }
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        // Joining allocates nothing, so it cannot fail when the command has filled the heap.
        thread.join(WATCH_MILLIS);
        watchdog.look();
        if (interrupted) {
          activity.stop("interrupted");
        }
      } catch (InterruptedException e) {
        interrupted = true;
        activity.stop("interrupted");
      }
    }
    try {
      task.get();
    } catch (InterruptedException e) {
      interrupted = true;
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) requireNonNull(e.getCause());
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
