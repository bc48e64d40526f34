package modulo.engine.reduce;

import org.jspecify.annotations.Nullable;

/** Lets another thread stop a computation. */
public final class Cancellation {
  /** Unwinds a computation that was cancelled, or that cannot go on. */
  public static final class Cancelled extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Cancelled(String reason) {
      super(reason, null, false, false);
    }
  }

  private volatile @Nullable String reason;

  private final Recursion recursion = new Recursion();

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
