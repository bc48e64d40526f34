package modulo.engine.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import modulo.engine.term.Term;
import modulo.engine.theory.Statement;
import org.jspecify.annotations.Nullable;

/** The states that a search has found, each with the step that first led to it. */
public final class StateGraph {
  /** A state on a path, and the rule that led to it unless it is the first. */
  public record Stop(int number, Term term, @Nullable Statement rule) {}

  private final StateStore states;
  private int[] parents = new int[16];
  private Statement[] rules = new Statement[16];

  /** The store holds just the start. */
  StateGraph(StateStore states) {
    this.states = states;
  }

  public int size() {
    return states.size();
  }

  public Term state(int number) {
    return states.get(number);
  }

  /** The state from which one other than the start was first reached. */
  public int parent(int number) {
    return parents[number];
  }

  int find(Term state) {
    return states.find(state);
  }

  /** Records the step to the state that was numbered last. */
  void link(int parent, Statement rule, int number) {
    if (number == parents.length) {
      parents = Arrays.copyOf(parents, 2 * number);
      rules = Arrays.copyOf(rules, 2 * number);
    }
    parents[number] = parent;
    rules[number] = rule;
  }

  /** A shortest path from the start to a state. */
  public List<Stop> path(int number) {
    List<Stop> path = new ArrayList<>();
    for (int at = number; at != 0; at = parents[at]) {
      path.add(new Stop(at, state(at), rules[at]));
    }
    path.add(new Stop(0, state(0), null));
    Collections.reverse(path);
    return path;
  }
}
