package modulo.engine.reduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import modulo.engine.theory.Statement;
import org.jspecify.annotations.Nullable;

/**
 * Some of the statements that a command has run lately, so that it can name them if it is cut
 * short. Reducers on several threads may share it without a lock: a race loses only a sample.
 */
public final class Samples {
  private static final int CAPACITY = 1024;

  private final @Nullable Statement[] ring = new Statement[CAPACITY];
  private long count;

  void add(Statement statement) {
    ring[(int) (count++ & (CAPACITY - 1))] = statement;
  }

  boolean isEmpty() {
    return count == 0;
  }

  /** The latest samples. They are at most half of all, which leaves out the work of setting up. */
  public List<Statement> latest() {
    long end = count;
    List<Statement> latest = new ArrayList<>();
    for (long i = Math.max(end / 2, end - CAPACITY); i < end; i++) {
      Statement sample = ring[(int) (i & (CAPACITY - 1))];
      if (sample != null) {
        latest.add(sample);
      }
    }
    return latest;
  }

  public void clear() {
    if (count > 0) {
      Arrays.fill(ring, null);
      count = 0;
    }
  }
}
