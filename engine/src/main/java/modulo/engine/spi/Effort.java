package modulo.engine.spi;

/** The work done since a command began or was continued. */
public record Effort(long rewrites, long nanoseconds, boolean timed) {
  private static final long NANOS_PER_MILLI = 1_000_000;

  /** Both figures are elapsed time; the layout is kept for programs that read Maude's. */
  public String time() {
    long millis = nanoseconds / NANOS_PER_MILLI;
    return millis + "ms cpu (" + millis + "ms real)";
  }

  @Override
  public String toString() {
    long millis = nanoseconds / NANOS_PER_MILLI;
    String rate = millis == 0 ? "~" : Long.toString(rewrites * 1000 / millis);
    return "rewrites: "
        + rewrites
        + (timed ? " in " + time() + " (" + rate + " rewrites/second)" : "");
  }
}
