package modulo.strategies.lts;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/** Tarjan's strongly connected components, over the silent edges. */
final class SilentCycles {
  private static final int OPEN = -1;

  private final Graph graph;
  private final int[] components;
  private final int[] visits;
  private final Deque<Integer> stack = new ArrayDeque<>();
  private int clock;
  private int count;

  private SilentCycles(Graph graph) {
    this.graph = graph;
    components = new int[graph.size()];
    visits = new int[graph.size()];
    Arrays.fill(components, OPEN);
  }

  /** The component of each state. No silent edge leads to a component with a higher number. */
  static int[] components(Graph graph) {
    SilentCycles cycles = new SilentCycles(graph);
    for (int state = 0; state < graph.size(); state++) {
      if (cycles.visits[state] == 0) {
        cycles.visit(state);
      }
    }
    return cycles.components;
  }

  /** Returns the earliest visit to an open state that this one reaches. */
  private int visit(int state) {
    visits[state] = ++clock;
    int earliest = clock;
    stack.push(state);
    for (long edge : graph.edges(state)) {
      int next = Graph.target(edge);
      if (Graph.action(edge) == Graph.SILENT && components[next] == OPEN) {
        earliest = Math.min(earliest, visits[next] == 0 ? visit(next) : visits[next]);
      }
    }
    if (earliest == visits[state]) {
      while (components[state] == OPEN) {
        components[stack.pop()] = count;
      }
      count++;
    }
    return earliest;
  }
}
