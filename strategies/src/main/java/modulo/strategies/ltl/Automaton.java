package modulo.strategies.ltl;

import com.google.common.collect.Multimap;
import com.google.common.collect.MultimapBuilder;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import modulo.strategies.graph.Components;
import org.jspecify.annotations.Nullable;

/**
 * A generalised Büchi automaton with acceptance on its edges, which starts in state 0. It accepts a
 * run unless some promise is on all its edges from some point on.
 *
 * @param edges those that leave each state
 */
record Automaton(List<List<Edge>> edges) {
  /** The promises are the untils that the edge puts off. They are never changed. */
  record Edge(Guard guard, BitSet promises, int target) {}

  private record Behaviour(int block, Set<Edge> edges) {}

  /** The promises in both sets, where null stands for all. Changes neither. */
  static BitSet common(@Nullable BitSet known, BitSet more) {
    if (known == null || known.equals(more)) {
      return more;
    }
    BitSet both = (BitSet) known.clone();
    both.and(more);
    return both;
  }

  /** This automaton without the edges after which nothing is accepted. */
  Automaton trimmed(Runnable poll) {
    BitSet useful = useful(poll);
    return new Automaton(
        edges.stream()
            .map(leaving -> leaving.stream().filter(edge -> useful.get(edge.target())).toList())
            .toList());
  }

  /** The states from which an accepting cycle can be reached. */
  private BitSet useful(Runnable poll) {
    int[] components =
        Components.of(
            edges.size(),
            state -> {
              poll.run();
              return edges.get(state).stream().mapToInt(Edge::target).toArray();
            });
    Multimap<Integer, Integer> members = MultimapBuilder.treeKeys().arrayListValues().build();
    for (int state = 0; state < components.length; state++) {
      members.put(components[state], state);
    }
    BitSet useful = new BitSet();
    for (Collection<Integer> component : members.asMap().values()) {
      BitSet unkept = null;
      boolean leadsOn = false;
      for (int state : component) {
        for (Edge edge : edges.get(state)) {
          if (components[edge.target()] == components[state]) {
            unkept = common(unkept, edge.promises());
          } else {
            leadsOn |= useful.get(edge.target());
          }
        }
      }
      if (leadsOn || (unkept != null && unkept.isEmpty())) {
        component.forEach(useful::set);
      }
    }
    return useful;
  }

  /** The quotient by bisimilarity, found by refining a partition until it is stable. */
  Automaton merged(Runnable poll) {
    int[] blocks = new int[edges.size()];
    int count = 1;
    while (true) {
      Map<Behaviour, Integer> numbers = new HashMap<>();
      List<List<Edge>> quotient = new ArrayList<>();
      int[] refined = new int[blocks.length];
      for (int state = 0; state < blocks.length; state++) {
        poll.run();
        Set<Edge> leaving = new LinkedHashSet<>();
        for (Edge edge : edges.get(state)) {
          leaving.add(new Edge(edge.guard(), edge.promises(), blocks[edge.target()]));
        }
        Integer known = numbers.putIfAbsent(new Behaviour(blocks[state], leaving), quotient.size());
        refined[state] = known == null ? quotient.size() : known;
        if (known == null) {
          quotient.add(List.copyOf(leaving));
        }
      }
      if (quotient.size() == count) {
        return new Automaton(quotient);
      }
      count = quotient.size();
      blocks = refined;
    }
  }
}
