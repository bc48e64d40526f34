package modulo.strategies.ltl;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import modulo.strategies.ltl.Automaton.Edge;
import org.jspecify.annotations.Nullable;

/**
 * Searches a structure and an automaton in step for an accepted run, by Couvreur's algorithm: one
 * depth-first search that merges strongly connected components as it closes cycles, and stops as
 * soon as one of them keeps every promise. A node is a pair of a state and a phase, which is a
 * state of the automaton.
 */
final class Product {
  /** A step of the structure from {@code state} to {@code next}, and of the automaton. */
  record Step(int state, int phase, Edge edge, int next) {}

  /** A node on the search path, and how far its successors have been tried. */
  private static final class Visit {
    final int state;
    final int phase;
    final int number;

    /** The promises of the edge that led here. */
    final BitSet entry;

    /** For the root of a component, the promises on all its inner edges; null if it has none. */
    @Nullable BitSet unkept;

    int edge = -1;
    int[] targets = {};
    int tried;

    Visit(int state, int phase, int number, BitSet entry) {
      this.state = state;
      this.phase = phase;
      this.number = number;
      this.entry = entry;
    }
  }

  private final Structure structure;
  private final Edge[][] edges;
  private final Runnable poll;

  /** By phase and state, the order in which nodes were visited, from 1; or 0. */
  private final int[][] numbers;

  /** The numbers of the nodes whose components are complete, and accept nothing. */
  private final BitSet dead = new BitSet();

  private final Deque<Visit> path = new ArrayDeque<>();
  private final Deque<Visit> roots = new ArrayDeque<>();
  private int[] live = new int[16];
  private int liveCount;
  private int count;

  Product(Structure structure, Automaton automaton, Runnable poll) {
    this.structure = structure;
    this.poll = poll;
    edges = automaton.edges().stream().map(out -> out.toArray(new Edge[0])).toArray(Edge[][]::new);
    numbers = new int[edges.length][0];
  }

  /** A run that the automaton accepts, or null if there is none. Call this once. */
  @Nullable Lasso<Step> acceptedRun() {
    enter(0, 0, new BitSet());
    while (!path.isEmpty()) {
      if (advance(path.element())) {
        return lasso(roots.element().number);
      }
    }
    return null;
  }

  /** Goes on until a node is entered or left. Returns whether a component accepts. */
  private boolean advance(Visit visit) {
    while (visit.tried < visit.targets.length || nextEdge(visit)) {
      Edge edge = edges[visit.phase][visit.edge];
      int next = visit.targets[visit.tried++];
      int number = number(next, edge.target());
      if (number == 0) {
        enter(next, edge.target(), edge.promises());
        return false;
      }
      if (!dead.get(number) && merge(number, edge.promises())) {
        return true;
      }
    }
    path.pop();
    if (roots.element().number == visit.number) {
      roots.pop();
      while (liveCount > 0 && live[liveCount - 1] >= visit.number) {
        dead.set(live[--liveCount]);
      }
    }
    return false;
  }

  private boolean nextEdge(Visit visit) {
    Edge[] leaving = edges[visit.phase];
    while (++visit.edge < leaving.length) {
      if (structure.admits(visit.state, leaving[visit.edge].guard())) {
        visit.targets = structure.successors(visit.state);
        visit.tried = 0;
        return true;
      }
    }
    return false;
  }

  private int number(int state, int phase) {
    return state < numbers[phase].length ? numbers[phase][state] : 0;
  }

  private void enter(int state, int phase, BitSet entry) {
    poll.run();
    if (state >= numbers[phase].length) {
      numbers[phase] = Arrays.copyOf(numbers[phase], 2 * state + 1);
    }
    if (liveCount == live.length) {
      live = Arrays.copyOf(live, 2 * liveCount);
    }
    numbers[phase][state] = ++count;
    live[liveCount++] = count;
    Visit visit = new Visit(state, phase, count, entry);
    path.push(visit);
    roots.push(visit);
  }

  /** Joins the components on a cycle back to a live node. Returns whether the result accepts. */
  private boolean merge(int number, BitSet promises) {
    BitSet unkept = promises;
    while (roots.element().number > number) {
      Visit absorbed = roots.pop();
      unkept = Automaton.common(absorbed.unkept, Automaton.common(absorbed.entry, unkept));
    }
    unkept = Automaton.common(roots.element().unkept, unkept);
    roots.element().unkept = unkept;
    return unkept.isEmpty();
  }

  private int target(Step step) {
    return number(step.next(), step.edge().target());
  }

  private boolean isInside(int number, int root) {
    return number >= root && !dead.get(number);
  }

  /** A short way into the accepting component, and a tour of it that keeps every promise. */
  private Lasso<Step> lasso(int root) {
    Predicate<Step> inside = step -> isInside(target(step), root);
    List<Step> prefix = root == 1 ? List.of() : route(0, 0, step -> target(step) > 0, inside);
    int state = prefix.isEmpty() ? 0 : prefix.get(prefix.size() - 1).next();
    int phase = prefix.isEmpty() ? 0 : prefix.get(prefix.size() - 1).edge().target();
    int home = number(state, phase);
    List<Step> cycle = new ArrayList<>();
    BitSet unkept = null;
    while (unkept == null || !unkept.isEmpty() || number(state, phase) != home) {
      BitSet open = unkept;
      Predicate<Step> goal =
          open == null || open.isEmpty()
              ? step -> open == null || target(step) == home
              : step -> !Automaton.common(open, step.edge().promises()).equals(open);
      for (Step step : route(state, phase, inside, goal)) {
        cycle.add(step);
        unkept = Automaton.common(unkept, step.edge().promises());
        state = step.next();
        phase = step.edge().target();
      }
    }
    return new Lasso<>(prefix, cycle);
  }

  /** The fewest allowed steps from a node, of which the last meets the goal. There must be such. */
  private List<Step> route(int state, int phase, Predicate<Step> allowed, Predicate<Step> goal) {
    Step[] arrivals = new Step[count + 1];
    int start = number(state, phase);
    Deque<Step> queue = new ArrayDeque<>(steps(state, phase));
    while (true) {
      poll.run();
      Step step = queue.remove();
      if (!allowed.test(step)) {
        continue;
      }
      if (goal.test(step)) {
        List<Step> route = new ArrayList<>(List.of(step));
        for (Step at = step; number(at.state(), at.phase()) != start; route.add(at)) {
          at = requireNonNull(arrivals[number(at.state(), at.phase())]);
        }
        Collections.reverse(route);
        return route;
      }
      if (target(step) != start && arrivals[target(step)] == null) {
        arrivals[target(step)] = step;
        queue.addAll(steps(step.next(), step.edge().target()));
      }
    }
  }

  private List<Step> steps(int state, int phase) {
    List<Step> steps = new ArrayList<>();
    for (Edge edge : edges[phase]) {
      if (structure.admits(state, edge.guard())) {
        for (int next : structure.successors(state)) {
          steps.add(new Step(state, phase, edge, next));
        }
      }
    }
    return steps;
  }
}
