package modulo.engine.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import modulo.engine.term.Term;
import modulo.engine.theory.Statement;
import org.jspecify.annotations.Nullable;

/** A view of the states that a search has found, and of the ways to them. */
public final class StateGraph {
  /** A state on a path, and the rule that led to it unless it is the first. */
  public record Stop(int number, Term term, @Nullable Statement rule) {}

  private final StateSpace<Statement> space;

  /** The space has one root. */
  StateGraph(StateSpace<Statement> space) {
    this.space = space;
  }

  public int size() {
    return space.size();
  }

  public Term state(int number) {
    return space.state(number);
  }

  /** The state from which one other than the start was first reached. */
  public int parent(int number) {
    return space.parent(number);
  }

  /** A shortest path from the start to a state. */
  public List<Stop> path(int number) {
    List<Stop> path = new ArrayList<>();
    for (int at = number; at != 0; at = parent(at)) {
      path.add(new Stop(at, state(at), space.label(at)));
    }
    path.add(new Stop(0, state(0), null));
    Collections.reverse(path);
    return path;
  }
}
