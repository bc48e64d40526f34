package modulo.engine.smt;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import modulo.engine.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * A solver on a thread of its own, so that its time limit and an interruption always hold. Native
 * code may heed neither; a solver that will not stop is abandoned, and the next query starts
 * another.
 */
final class Supervised implements Solver {
  /** Z3 recurses as deeply as a formula is nested. Only the pages that it touches are used. */
  private static final long STACK_BYTES = 1L << 30;

  /** How long a solver may run past its limit, and its thread stay idle. */
  private static final long GRACE_MILLIS = 300;

  private static final Answer UNDECIDED = new Answer(Verdict.UNDECIDED, Map.of());

  /** A solver and its thread, which ends when it has been idle for a moment. */
  private record Worker(Solver solver, ExecutorService thread) {
    Worker(Solver solver) {
      this(
          solver,
          new ThreadPoolExecutor(
              0,
              1,
              GRACE_MILLIS,
              TimeUnit.MILLISECONDS,
              new LinkedBlockingQueue<>(),
              Worker::thread));
    }

    private static Thread thread(Runnable work) {
      Thread thread = new Thread(null, work, "modulo-solver", STACK_BYTES);
      thread.setDaemon(true);
      return thread;
    }
  }

  private final Supplier<Solver> starter;
  private @Nullable Worker worker;

  /** Starts the first solver at once, so that one which cannot be loaded fails here. */
  Supervised(Supplier<Solver> starter) {
    this.starter = starter;
    worker = new Worker(starter.get());
  }

  @Override
  public Answer solve(Term formula, int milliseconds, boolean withModel) {
    Worker own = worker == null ? new Worker(starter.get()) : worker;
    worker = own;
    Future<Answer> answer =
        own.thread().submit(() -> own.solver().solve(formula, milliseconds, withModel));
    try {
      return answer.get(milliseconds + GRACE_MILLIS, TimeUnit.MILLISECONDS);
    } catch (TimeoutException | InterruptedException overdue) {
      answer.cancel(true);
      interrupt();
      retire();
      if (overdue instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      return UNDECIDED;
    } catch (ExecutionException failure) {
      Throwables.throwIfUnchecked(requireNonNull(failure.getCause()));
      throw new IllegalStateException(failure);
    }
  }

  /** Lets the solver go. Its own thread frees it, if and when its query ends. */
  private void retire() {
    if (worker != null) {
      worker.thread().execute(worker.solver()::close);
      worker.thread().shutdown();
      worker = null;
    }
  }

  @Override
  public void interrupt() {
    if (worker != null) {
      worker.solver().interrupt();
    }
  }

  @Override
  public void close() {
    retire();
  }
}
