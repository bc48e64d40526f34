package modulo.strategies.lts;

import java.util.Arrays;
import java.util.stream.LongStream;
import modulo.strategies.graph.Components;

/** A finite transition system over numbers. An edge packs an action and a target in one long. */
final class Graph {
  static final int SILENT = 0;

  private final long[][] rows;

  Graph(long[][] rows) {
    this.rows = rows;
  }

  static long edge(int action, int target) {
    return ((long) action << Integer.SIZE) | target;
  }

  static int action(long edge) {
    return (int) (edge >>> Integer.SIZE);
  }

  static int target(long edge) {
    return (int) edge;
  }

  /** Sorts edges and drops repeats. Uses its argument as scratch space. */
  static long[] normalise(long[] edges) {
    Arrays.sort(edges);
    int kept = 0;
    for (long edge : edges) {
      if (kept == 0 || edges[kept - 1] != edge) {
        edges[kept++] = edge;
      }
    }
    return Arrays.copyOf(edges, kept);
  }

  int size() {
    return rows.length;
  }

  /** The edges of a state, without repeats, by action and then by target. Do not change them. */
  long[] edges(int state) {
    return rows[state];
  }

  /** The {@link Components} of the silent edges. */
  int[] silentComponents() {
    return Components.of(size(), this::silentTargets);
  }

  private int[] silentTargets(int state) {
    long[] row = rows[state];
    int count = 0;
    while (count < row.length && action(row[count]) == SILENT) {
      count++;
    }
    int[] targets = new int[count];
    Arrays.setAll(targets, i -> target(row[i]));
    return targets;
  }

  Graph reversed() {
    int[] missing = new int[size()];
    for (long[] row : rows) {
      for (long edge : row) {
        missing[target(edge)]++;
      }
    }
    long[][] reversed = new long[size()][];
    Arrays.setAll(reversed, state -> new long[missing[state]]);
    for (int state = 0; state < size(); state++) {
      for (long edge : rows[state]) {
        reversed[target(edge)][--missing[target(edge)]] = edge(action(edge), state);
      }
    }
    Arrays.stream(reversed).forEach(Arrays::sort);
    return new Graph(reversed);
  }

  /** Merges the states that have one number in {@code classes}. */
  Graph quotient(int[] classes, boolean dropSilentLoops) {
    LongStream.Builder[] merged =
        new LongStream.Builder[Arrays.stream(classes).max().orElse(-1) + 1];
    Arrays.setAll(merged, unused -> LongStream.builder());
    for (int state = 0; state < size(); state++) {
      for (long edge : rows[state]) {
        long image = edge(action(edge), classes[target(edge)]);
        if (!dropSilentLoops || image != edge(SILENT, classes[state])) {
          merged[classes[state]].add(image);
        }
      }
    }
    return new Graph(
        Arrays.stream(merged).map(row -> normalise(row.build().toArray())).toArray(long[][]::new));
  }
}
