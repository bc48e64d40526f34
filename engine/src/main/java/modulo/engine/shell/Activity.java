package modulo.engine.shell;

import java.time.Duration;
import java.util.function.IntSupplier;
import modulo.engine.reduce.Cancellation;
import modulo.engine.reduce.Reducer;
import org.jspecify.annotations.Nullable;

/**
 * The command in hand, as other threads see it. A request to stop reaches only the command that is
 * running when it is made, and never the reading of input between commands.
 */
final class Activity {
  private final Cancellation cancellation;
  private @Nullable Thread thread;
  private @Nullable Reducer reducer;
  private @Nullable IntSupplier states;
  private long number;
  private long startTime;
  private long startCount;
  private boolean starved;

  Activity(Cancellation cancellation) {
    this.cancellation = cancellation;
  }

  synchronized void begin() {
    end();
    cancellation.samples().clear();
    thread = Thread.currentThread();
    number++;
    startTime = System.nanoTime();
  }

  synchronized void watch(Reducer counter) {
    reducer = counter;
    startCount = counter.rewrites();
  }

  synchronized void watch(IntSupplier count) {
    states = count;
  }

  synchronized void end() {
    thread = null;
    reducer = null;
    states = null;
    starved = false;
    cancellation.reset();
    Thread.interrupted();
  }

  /** Null between commands. */
  synchronized @Nullable Progress progress() {
    return thread == null
        ? null
        : new Progress(
            number,
            Duration.ofNanos(System.nanoTime() - startTime),
            reducer == null ? 0 : reducer.rewrites() - startCount,
            states == null ? 0 : states.getAsInt());
  }

  /** Stops the running command. Returns false if there is none. */
  synchronized boolean stop(String reason) {
    if (thread == null) {
      return false;
    }
    cancellation.cancel(reason);
    thread.interrupt();
    return true;
  }

  /** Stops the command that was seen, unless another has begun since. */
  synchronized void stop(Progress seen, String reason) {
    if (seen.command() == number) {
      stop(reason);
    }
  }

  /** Stops the command that was seen as if it had run out of memory. */
  synchronized void starve(Progress seen) {
    starved |= seen.command() == number && stop("out of memory");
  }

  void setPaused(boolean paused) {
    cancellation.setPaused(paused);
  }

  synchronized boolean isStarved() {
    return starved;
  }
}
