package modulo.engine.reduce;

import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Lets another thread stop a computation. */
public final class Cancellation {
  private static final long PAUSE_NANOS = 50_000;

  /** Unwinds a computation that was cancelled, or that cannot go on. */
  public static final class Cancelled extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Cancelled(String reason) {
      super(reason, null, false, false);
    }
  }

  private volatile @Nullable String reason;

  private final Recursion recursion = new Recursion();
  private final Samples samples;
  private volatile boolean paused;

  public Cancellation() {
    this(new Samples());
  }

  /** For a thread that helps a computation, and so adds to its samples, but is stopped apart. */
  public Cancellation(Samples samples) {
    this.samples = samples;
  }

  /** What the computation has been running. */
  public Samples samples() {
    return samples;
  }

  /** What is known of an overflow of the stack, the other way in which a computation unwinds. */
  public Recursion recursion() {
    return recursion;
  }

  /** Why the computation has been asked to stop, if it has. */
  public @Nullable String reason() {
    return reason;
  }

  public void cancel(String why) {
    reason = why;
  }

  /** Holds the computation up within a few hundred rewrites, or lets it go on. */
  public void setPaused(boolean value) {
    paused = value;
  }

  void waitWhilePaused() {
    while (paused && reason == null) {
      LockSupport.parkNanos(PAUSE_NANOS);
    }
  }

  public void reset() {
    reason = null;
  }

  /** Throws {@link Cancelled} if {@link #cancel} has been called. */
  public void check() {
    String why = reason;
    if (why != null) {
      throw new Cancelled(why);
    }
  }
}
