package modulo.strategies.graph;

import java.util.Arrays;
import java.util.function.IntFunction;

/** The strongly connected components of a graph, by Tarjan's algorithm. */
public final class Components {
  private static final int OPEN = -1;

  private final IntFunction<int[]> successors;
  private final int[] components;
  private final int[] visits;
  private final int[] stack;
  private int height;
  private int clock;
  private int count;

  private Components(int size, IntFunction<int[]> successors) {
    this.successors = successors;
    components = new int[size];
    visits = new int[size];
    stack = new int[size];
    Arrays.fill(components, OPEN);
  }

  /**
   * The component of each state, counted from 0. No edge leads to a component with a higher number.
   * The successors of each state are asked for once.
   */
  public static int[] of(int size, IntFunction<int[]> successors) {
    Components search = new Components(size, successors);
    for (int state = 0; state < size; state++) {
      if (search.visits[state] == 0) {
        search.visit(state);
      }
    }
    return search.components;
  }

  /** Returns the earliest visit to an open state that this one reaches. */
  private int visit(int state) {
    visits[state] = ++clock;
    int earliest = clock;
    stack[height++] = state;
    for (int next : successors.apply(state)) {
      if (components[next] == OPEN) {
        earliest = Math.min(earliest, visits[next] == 0 ? visit(next) : visits[next]);
      }
    }
    if (earliest == visits[state]) {
      while (components[state] == OPEN) {
        components[stack[--height]] = count;
      }
      count++;
    }
    return earliest;
  }
}
