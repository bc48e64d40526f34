package modulo.engine.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReferenceArray;
import modulo.engine.reduce.Cancellation;
import modulo.engine.reduce.Reducer;
import modulo.engine.reduce.Speculation;
import modulo.engine.term.Interruption;
import org.jspecify.annotations.Nullable;

/**
 * Hands batches of the states that a search will soon expand to other threads. A state on which a
 * thread fails, or takes too long, is left to the search, which may need less of it or none.
 */
final class Lookahead<L> {
  /** A search starts threads after this many states. */
  private static final int LEAD_IN = 32;

  /** Unless told to use threads, it also waits this long, since the JIT needs the other cores. */
  private static final long WARM_UP_NANOS = 300_000_000;

  private static final long BATCH_NANOS = 1_000_000;
  private static final int MAX_BATCH = 1024;
  private static final int BATCHES_PER_THREAD = 6;

  private static final class Batch<L> {
    final int first;
    final long[] states;

    /** An expansion is empty if the thread failed on that state. */
    final AtomicReferenceArray<Optional<Scout.Expansion<L>>> found;

    final CountDownLatch finished = new CountDownLatch(1);

    Batch(int first, long[] states) {
      this.first = first;
      this.states = states;
      found = new AtomicReferenceArray<>(states.length);
    }
  }

  private final StateStore states;
  private final StateSpace.Reading<L> reading;

  private final long birth = System.nanoTime();
  private final List<Thread> threads = new ArrayList<>();
  private final Deque<Batch<L>> posted = new ArrayDeque<>();
  private Cancellation cancellation = new Cancellation();
  private @Nullable BlockingQueue<Batch<L>> unclaimed;
  private volatile int batchSize = 4;
  private long patienceMillis = 200;
  private @Nullable Reducer reducer;
  private boolean waitsForJit;
  private int threadCount = 1;
  private int unposted;
  private int alone;

  /** Falls as threads fail on states, and rises as they succeed. Without it none is started. */
  private long credit = LEAD_IN;

  Lookahead(StateStore states, StateSpace.Reading<L> reading) {

    this.states = states;
    this.reading = reading;
  }

  /** Allows threads to work ahead of a reducer, until {@link #end}. */
  void begin(Reducer leader) {
    reducer = leader;
    int wanted = leader.isWatched() ? 1 : leader.program().tuning().threads();
    waitsForJit = wanted == 0;
    threadCount = wanted == 0 ? Runtime.getRuntime().availableProcessors() : wanted;
  }

  void end() {
    reducer = null;
    threadCount = 1;
    stop();
  }

  /** The steps from a state, or null if the caller must find them. */
  Scout.@Nullable Expansion<L> take(int state) {
    if (unclaimed == null && !start()) {
      return null;
    }
    while (!posted.isEmpty() && posted.element().first + posted.element().states.length <= state) {
      posted.remove();
    }
    post(state, requireNonNull(unclaimed));
    Batch<L> batch = posted.peek();
    if (batch == null || state < batch.first) {
      return null;
    }
    if (batch.found.get(state - batch.first) == null) {
      await(batch);
    }
    Optional<Scout.Expansion<L>> found = batch.found.get(state - batch.first);
    if (found == null) {
      patienceMillis *= 2;
      stop();
      return null;
    }
    credit += found.isPresent() ? 1 : -4;
    if (credit < 0) {
      stop();
    }
    return found.orElse(null);
  }

  private boolean start() {
    if (threadCount == 1
        || credit < 0
        || ++alone % LEAD_IN != 0
        || (waitsForJit && System.nanoTime() - birth < WARM_UP_NANOS)) {
      return false;
    }
    BlockingQueue<Batch<L>> queue = new LinkedBlockingQueue<>();
    Cancellation signal = new Cancellation(requireNonNull(reducer).samples());
    unclaimed = queue;
    cancellation = signal;
    PremiseTable table = (PremiseTable) requireNonNull(reducer).reachability();
    table.share();
    for (int i = 0; i < threadCount; i++) {
      threads.add(new Speculation(() -> work(queue, table, signal)));
      threads.get(i).start();
    }
    return true;
  }

  /** A frontier too narrow to give two batches is not worth handing over. */
  private void post(int state, BlockingQueue<Batch<L>> queue) {
    unposted = Math.max(unposted, state);
    while (posted.size() < BATCHES_PER_THREAD * threadCount) {
      int size = batchSize;
      int least = Math.max(1, size / 8);
      int waiting = states.size() - unposted;
      if (waiting < (posted.isEmpty() ? 2 * least : posted.size() > threadCount ? size : least)) {
        return;
      }
      int end = unposted + Math.max(least, Math.min(size, waiting / threadCount));
      Batch<L> batch = new Batch<>(unposted, states.handles(unposted, end));
      unposted = end;
      posted.add(batch);
      queue.add(batch);
    }
  }

  private void await(Batch<L> batch) {
    try {
      // On time or not, the caller looks at what has been found.
      batch.finished.await(patienceMillis, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      Interruption.check();
    }
  }

  private void work(BlockingQueue<Batch<L>> queue, PremiseTable table, Cancellation signal) {
    try {
      Scout<L> scout = null;
      while (signal.reason() == null) {
        Batch<L> batch = queue.take();
        long start = System.nanoTime();
        for (int i = 0; i < batch.states.length && signal.reason() == null; i++) {
          try {
            scout =
                scout != null ? scout : new Scout<>(table.beside(signal), states.port(), reading);
            batch.found.setRelease(i, Optional.of(scout.expand(batch.states[i])));
          } catch (RuntimeException | StackOverflowError | LinkageError failure) {
            scout = null;
            batch.found.setRelease(i, Optional.empty());
          }
        }
        long fitting = BATCH_NANOS * batch.states.length / Math.max(1, System.nanoTime() - start);
        batchSize = (int) Math.max(1, Math.min(MAX_BATCH, (batchSize + fitting) / 2));
        batch.finished.countDown();
      }
    } catch (InterruptedException | OutOfMemoryError ended) {
      // The search has stopped this thread, or will find its batch undone and do it itself.
      signal.cancel("the thread has ended");
    }
  }

  /** Ends the threads, and forgets what they have found. */
  private void stop() {
    cancellation.cancel("the search has moved on");
    boolean interrupted = false;
    // Nothing here allocates, since the heap may be full.
    for (int i = 0; i < threads.size(); i++) {
      threads.get(i).interrupt();
    }
    for (int i = 0; i < threads.size(); ) {
      try {
        threads.get(i).join();
        i++;
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    threads.clear();
    posted.clear();
    unclaimed = null;
    unposted = 0;
    alone = 0;
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
