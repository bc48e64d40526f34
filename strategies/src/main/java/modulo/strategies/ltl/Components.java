package modulo.strategies.ltl;

import java.util.BitSet;
import modulo.strategies.ltl.Automaton.Edge;

/** Finds the states of an automaton that accept some run, by Tarjan's algorithm. */
final class Components {
  private final Automaton automaton;
  private final Runnable poll;

  /** One more than each state's place on the stack, or 0 before it is visited. */
  private final int[] places;

  private final int[] stack;
  private final BitSet closed = new BitSet();
  private final BitSet useful = new BitSet();
  private int height;

  Components(Automaton automaton, Runnable poll) {
    this.automaton = automaton;
    this.poll = poll;
    places = new int[automaton.edges().size()];
    stack = new int[places.length];
  }

  /** The reachable states from which an accepting cycle can be reached. */
  BitSet useful() {
    visit(0);
    return useful;
  }

  private int visit(int state) {
    poll.run();
    stack[height++] = state;
    places[state] = height;
    int low = height;
    for (Edge edge : automaton.edges().get(state)) {
      if (places[edge.target()] == 0) {
        low = Math.min(low, visit(edge.target()));
      } else if (!closed.get(edge.target())) {
        low = Math.min(low, places[edge.target()]);
      }
    }
    if (low == places[state]) {
      close(low - 1);
    }
    return low;
  }

  private void close(int bottom) {
    BitSet unkept = null;
    boolean leadsOn = false;
    for (int i = bottom; i < height; i++) {
      for (Edge edge : automaton.edges().get(stack[i])) {
        if (closed.get(edge.target())) {
          leadsOn |= useful.get(edge.target());
        } else {
          unkept = Automaton.common(unkept, edge.promises());
        }
      }
    }
    for (; height > bottom; height--) {
      closed.set(stack[height - 1]);
      useful.set(stack[height - 1], leadsOn || (unkept != null && unkept.isEmpty()));
    }
  }
}
