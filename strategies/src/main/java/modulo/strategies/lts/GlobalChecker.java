package modulo.strategies.lts;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;

/** Finds all the states of a graph that satisfy a formula, by iterating its fixed points. */
final class GlobalChecker {
  private final Graph reversed;
  private final Runnable poll;

  /** The current value of each enclosing fixed point, by level. */
  private final List<BitSet> approximations = new ArrayList<>();

  private final IdentityHashMap<ModalFormula, BitSet> closed = new IdentityHashMap<>();

  GlobalChecker(Graph graph, Runnable poll) {
    reversed = graph.reversed();
    this.poll = poll;
  }

  /** The result may be shared, and must not be changed. */
  BitSet states(ModalFormula formula) {
    poll.run();
    if (formula instanceof ModalFormula.Junction junction) {
      BitSet states = everyOrNo(junction.all());
      for (ModalFormula part : junction.parts()) {
        if (junction.all()) {
          states.and(states(part));
        } else {
          states.or(states(part));
        }
      }
      return states;
    }
    if (formula instanceof ModalFormula.Modality modality) {
      BitSet body = states(modality.body());
      return modality.all()
          ? complement(before(modality, complement(body)))
          : before(modality, body);
    }
    return formula instanceof ModalFormula.FixedPoint point
        ? solve(point)
        : approximations.get(((ModalFormula.Recursion) formula).level());
  }

  private BitSet solve(ModalFormula.FixedPoint point) {
    BitSet known = closed.get(point);
    if (known != null) {
      return known;
    }
    BitSet next = everyOrNo(point.greatest());
    BitSet last;
    do {
      last = next;
      approximations.add(last);
      next = states(point.body());
      approximations.remove(approximations.size() - 1);
    } while (!next.equals(last));
    if (point.closed()) {
      closed.put(point, next);
    }
    return next;
  }

  private BitSet before(ModalFormula.Modality modality, BitSet goals) {
    return switch (modality.path()) {
      case STEP -> stepBefore(modality.actions(), goals);
      case SILENCE -> silentlyBefore(goals);
      case WEAK -> silentlyBefore(stepBefore(modality.actions(), silentlyBefore(goals)));
    };
  }

  private BitSet stepBefore(ModalFormula.Actions actions, BitSet goals) {
    BitSet sources = new BitSet();
    for (int goal = goals.nextSetBit(0); goal >= 0; goal = goals.nextSetBit(goal + 1)) {
      for (long edge : reversed.edges(goal)) {
        if (actions.contains(Graph.action(edge))) {
          sources.set(Graph.target(edge));
        }
      }
    }
    return sources;
  }

  private BitSet silentlyBefore(BitSet goals) {
    BitSet sources = (BitSet) goals.clone();
    Deque<Integer> queue = new ArrayDeque<>();
    goals.stream().forEach(queue::add);
    while (!queue.isEmpty()) {
      for (long edge : reversed.edges(queue.remove())) {
        if (Graph.action(edge) == Graph.SILENT && !sources.get(Graph.target(edge))) {
          sources.set(Graph.target(edge));
          queue.add(Graph.target(edge));
        }
      }
    }
    return sources;
  }

  private BitSet everyOrNo(boolean every) {
    return every ? complement(new BitSet()) : new BitSet();
  }

  private BitSet complement(BitSet states) {
    BitSet others = (BitSet) states.clone();
    others.flip(0, reversed.size());
    return others;
  }
}
