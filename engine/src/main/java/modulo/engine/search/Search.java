package modulo.engine.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import modulo.engine.reduce.Clause;
import modulo.engine.reduce.Environment;
import modulo.engine.reduce.Reducer;
import modulo.engine.rewrite.Rewriter;
import modulo.engine.term.Substitution;
import modulo.engine.term.Term;
import modulo.engine.theory.Statement;
import org.jspecify.annotations.Nullable;

/**
 * A breadth-first search for the states that match a goal. It can be stopped and taken up again.
 */
public final class Search {
  /** Which of the reachable states count. */
  public enum Arrow {
    ONE_STEP("=>1"),
    AT_LEAST_ONE_STEP("=>+"),
    ANY_STEPS("=>*"),
    FINAL("=>!");

    private final String token;

    Arrow(String token) {
      this.token = token;
    }

    /** The arrow that is written so, such as {@code =>*}. */
    public static Arrow of(String token) {
      return Arrays.stream(values())
          .filter(arrow -> arrow.token.equals(token))
          .findFirst()
          .orElseThrow();
    }
  }

  /** A state, and one way in which it matches the goal. */
  public record Solution(int state, Substitution substitution) {}

  /**
   * Reads each rewrite as a step, and tries the goal on states that may count as they are found.
   */
  private record Steps(Clause goal, Arrow arrow) implements StateSpace.Reading<Statement> {
    @Override
    public StateSpace.Move<Statement> read(Statement rule, Term next, Reducer reducer) {
      return new StateSpace.Move<>(rule, next);
    }

    @Override
    public boolean mayBeGoal(Term state, Reducer reducer) {
      return arrow == Arrow.FINAL || new Environment(goal, reducer, state, List.of()).next();
    }
  }

  private final Rewriter rewriter;
  private final StateSpace<Statement> space;
  private final Arrow arrow;
  private final Clause goal;
  private final long maxDepth;
  private final StateGraph graph;
  private final BitSet solutions = new BitSet();
  private final BitSet deadlocks = new BitSet();

  /** The states at the bound of depth, of whose successors only the first was sought. */
  private final BitSet glimpsed = new BitSet();

  /** The state whose successors are being found, its depth, and where its level ends. */
  private int current;

  private int depth;
  private int levelEnd = 1;

  private int successorsSeen;
  private boolean returnedToStart;

  /** The remaining steps of the current state, if the search stopped among them. */
  private StateSpace.@Nullable Cursor<Statement> stopped;

  /** The state that was last tested, and its matches that have not been reported. */
  private int candidate;

  private @Nullable Environment matches;

  /** Starts from a normal term. The goal is a query without extension. */
  public Search(Rewriter rewriter, Term start, Arrow arrow, Clause goal, long maxDepth) {
    this.rewriter = rewriter;
    this.arrow = arrow;
    this.goal = goal;
    this.maxDepth = arrow == Arrow.ONE_STEP ? 1 : maxDepth;
    space = new StateSpace<>(rewriter.reducer().program().theory(), new Steps(goal, arrow));
    space.add(start);
    graph = new StateGraph(space);
    matches =
        arrow == Arrow.ANY_STEPS
            ? new Environment(goal, rewriter.reducer(), start, List.of())
            : null;
  }

  public StateGraph graph() {
    return graph;
  }

  /** The states in which a solution has been offered. */
  public BitSet solutions() {
    return (BitSet) solutions.clone();
  }

  /** The states that have been found to have no successor. */
  public BitSet deadlocks() {
    return (BitSet) deadlocks.clone();
  }

  /** The states whose successors have not all been sought. */
  public BitSet unexplored() {
    BitSet open = (BitSet) glimpsed.clone();
    open.set(current, graph.size());
    return open;
  }

  /**
   * Offers the solutions that have not been offered yet, until one is accepted. Returns whether one
   * was. No state is sought beyond the one that it is in, and the next run repeats no rewrite.
   */
  public boolean run(Predicate<Solution> sink) {
    return reportRest(sink) || space.inOrder(rewriter, () -> explore(sink));
  }

  private boolean explore(Predicate<Solution> sink) {
    while (current < graph.size()) {
      if (current == levelEnd) {
        depth++;
        levelEnd = graph.size();
      }
      if (arrow == Arrow.FINAL ? depth > maxDepth : depth >= maxDepth) {
        return false;
      }
      StateSpace.Cursor<Statement> steps = stopped;
      stopped = null;
      if (steps == null) {
        successorsSeen = 0;
        steps = space.steps(current, rewriter);
      }
      // At the bound, one successor is enough to tell that a state is not final.
      boolean atBound = depth == maxDepth;
      if (steps.offer((rule, next, arrival) -> arrive(next, arrival, sink) || atBound)
          && !atBound) {
        stopped = steps;
        return true;
      }
      boolean stuck = successorsSeen == 0;
      if (stuck || atBound) {
        (stuck ? deadlocks : glimpsed).set(current);
      }
      successorsSeen = 0;
      current++;
      if (arrow == Arrow.FINAL && stuck && report(current - 1, sink)) {
        return true;
      }
    }
    return false;
  }

  private boolean arrive(int number, StateSpace.Arrival arrival, Predicate<Solution> sink) {
    successorsSeen++;

    boolean cycle = number == 0 && arrow != Arrow.ANY_STEPS && !returnedToStart;
    returnedToStart |= cycle;
    return arrow != Arrow.FINAL
        && (arrival == StateSpace.Arrival.NEW || cycle)
        && report(number, sink);
  }

  private boolean report(int state, Predicate<Solution> sink) {
    candidate = state;
    matches = new Environment(goal, rewriter.reducer(), graph.state(state), List.of());
    return reportRest(sink);
  }

  private boolean reportRest(Predicate<Solution> sink) {
    while (matches != null && matches.next()) {
      solutions.set(candidate);
      if (sink.test(new Solution(candidate, matches.substitution()))) {
        return true;
      }
    }
    return false;
  }

  /**
   * The steps from a state that the search has taken, as rules by target. They are worked out
   * again, since storing them would cost more memory than the states do.
   */
  public Map<Integer, List<Statement>> arcs(int state) {
    Map<Integer, List<Statement>> arcs = new TreeMap<>();
    int[] remaining = {state < current ? Integer.MAX_VALUE : state == current ? successorsSeen : 0};
    if (remaining[0] > 0) {
      rewriter.successors(
          graph.state(state),
          (rule, next) -> {
            int target = space.find(next);
            List<Statement> rules =
                target < 0
                    ? new ArrayList<>()
                    : arcs.computeIfAbsent(target, unused -> new ArrayList<>());
            if (rules.stream().noneMatch(other -> other == rule)) {
              rules.add(rule);
            }
            return --remaining[0] == 0;
          });
    }
    return arcs;
  }
}
