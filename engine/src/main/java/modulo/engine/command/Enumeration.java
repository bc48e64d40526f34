package modulo.engine.command;

import modulo.engine.print.Printer;
import modulo.engine.spi.Job;

/** Shows the solutions of a command one by one, up to its bound, and lets it be continued. */
public final class Enumeration {
  /** The solutions, which are found on demand. */
  public interface Solutions {
    /** Emits the next solution under this number, or returns false if there is none. */
    boolean emitNext(long number, Printer printer);
  }

  private final Job job;
  private final Solutions solutions;
  private long shown;

  private Enumeration(Job job, Solutions solutions) {
    this.job = job;
    this.solutions = solutions;
  }

  public static void run(Job job, Solutions solutions) {
    new Enumeration(job, solutions).show(job.input().limit());
  }

  private void show(long limit) {
    Printer printer = job.printer();
    for (long count = 0; count < limit; count++) {
      if (!solutions.emitNext(shown + 1, printer)) {
        job.emit(new Exhausted(shown, 0, job.effort()));
        return;
      }
      shown++;
    }
    job.allowContinuing(this::show);
  }
}
