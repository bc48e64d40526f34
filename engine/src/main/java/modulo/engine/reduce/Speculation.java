package modulo.engine.reduce;

/**
 * A thread that works ahead of a search. What it finds may never be wanted, so it must have no
 * effect that a user can see. Where it cannot go on, the search does that piece of work itself.
 */
public final class Speculation extends Thread {
  private static final long STACK_BYTES = 1L << 28;

  public Speculation(Runnable work) {
    super(null, work, "modulo-search", STACK_BYTES);
    setDaemon(true);
  }

  /** Precedes code that has effects, or that only the command's own thread may run. */
  public static void forbid() {
    if (currentThread() instanceof Speculation) {
      throw new Cancellation.Cancelled("this cannot be done ahead of its turn");
    }
  }
}
