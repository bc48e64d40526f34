package modulo.strategies.lts;


import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.LongPredicate;
import java.util.stream.LongStream;
import modulo.engine.builtin.Values;
import modulo.engine.reduce.Reducer;
import modulo.engine.rewrite.Rewriter;
import modulo.engine.search.Explorer;
import modulo.engine.search.StateStore;
import modulo.engine.search.TermSet;
import modulo.engine.term.Kind;
import modulo.engine.term.Sort;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.theory.Statement;
import org.jspecify.annotations.Nullable;

/** The states and actions met so far, by number. A state is rewritten when its edges are needed. */
final class LabelledSystem {
  private static final int FIRST_BATCH = 16;

  private final Reducer reducer;
  private final Explorer<Term> explorer;
  private final Symbol reading;
  private final int bound;
  private final StateStore states;
  private final TermSet actions = new TermSet();
  private final Map<Integer, long[]> expanded = new HashMap<>();

  LabelledSystem(Kind stateKind, Reducer reducer) {
    this.reducer = reducer;
    states = new StateStore(reducer.program().theory());
    explorer = new Explorer<>(new Rewriter(reducer), states, this::read);
    reading =
        reducer.program().theory().signature().symbols().stream()
            .filter(s -> s.role().equals(":lts-read") && s.domain().equals(List.of(stateKind)))
            .findFirst()
            .orElseThrow(() -> new Unanswerable("no instance of TRANSITIONS has such states"));
    Term settings = reducer.reduce(new Constructors(reading.range()).make("settings"));
    bound = settings.size() == 2 ? Values.natural(settings, 1) : -1;
    if (bound < 0) {
      throw new Unanswerable("`stateBound` does not reduce to a natural number");
    }
    actions.add(settings.argument(0));
  }

  private Explorer.@Nullable Move<Term> read(Statement rule, Term next, Reducer own) {
    Term move = own.reduce(reading.apply(next));
    return Constructors.role(move).equals("move")
        ? new Explorer.Move<>(move.argument(0), move.argument(1))
        : null;
  }

  int size() {
    return states.size();
  }

  Term state(int number) {
    return states.get(number);
  }

  Term action(int number) {
    return actions.get(number);
  }

  Term normalForm(Term term) {
    return reducer.reduce(term);
  }

  int actionNumber(Term action) {
    return actions.add(action);
  }

  /** The number of a state that the user wrote, which may be any term of the kind. */
  int root(Term state) {
    Sort sort = new Constructors(reading.range()).symbol("move").ranks().get(0).domain().get(1);
    if (!reducer.hasSort(state, sort)) {
      throw new Unanswerable("it needs a " + sort + ", and got a term of sort " + state.sort());
    }
    int number = states.add(reducer.reduce(state));
    checkBound(states.size(), "states");
    return number;
  }

  void checkBound(int count, String things) {
    if (count > bound) {
      throw new Unanswerable(
          "it needs more than %d %s; to allow more, add `eq stateBound = %d .` to the module"
              .formatted(bound, things, Math.max(10L * bound, 10)));
    }
  }

  /** The transitions of a state, in the form of {@link Graph#edges}. */
  long[] edges(int state) {
    return expanded.containsKey(state) ? expanded.get(state) : expand(state, Long.MAX_VALUE);
  }

  /**
   * Whether some transition of a state passes a test. They are fetched in growing batches, so a
   * state with infinitely many can still give an answer.
   */
  boolean hasEdge(int state, LongPredicate test) {
    for (long most = FIRST_BATCH; !expanded.containsKey(state); most *= 2) {
      long[] batch = expand(state, most);
      if (!expanded.containsKey(state) && LongStream.of(batch).anyMatch(test)) {
        return true;
      }
    }
    return LongStream.of(edges(state)).anyMatch(test);
  }

  /** The first transitions of a state, which are kept if there are no others. */
  private long[] expand(int state, long most) {
    LongStream.Builder builder = LongStream.builder();
    int[] found = {0};
    explorer.expand(
        state,
        (action, target, dull) -> {
          checkBound(states.size(), "states");
          builder.add(Graph.edge(actionNumber(action), target));
          checkBound(++found[0], "transitions from one state");
          return found[0] >= most;
        });
    long[] edges = Graph.normalise(builder.build().toArray());
    if (found[0] < most) {
      expanded.put(state, edges);
    }
    return edges;
  }

  /** Explores everything that the known states reach. */
  Graph graph() {
    return explorer.inOrder(this::rows);
  }

  private Graph rows() {
    List<long[]> rows = new ArrayList<>();
    while (rows.size() < size()) {
      rows.add(edges(rows.size()));
    }
    return new Graph(rows.toArray(new long[0][]));
  }

  /**
   * Whether silent steps, or none, lead to a goal. Skips the states in {@code seen}, adds to it,
   * and explores no further than the first goal.
   */
  boolean silentlyReaches(int state, Set<Integer> seen, IntPredicate goal) {
    Deque<Integer> queue = new ArrayDeque<>();
    if (seen.add(state)) {
      queue.add(state);
    }
    while (!queue.isEmpty()) {
      int next = queue.remove();
      if (goal.test(next)) {
        return true;
      }
      for (long edge : edges(next)) {
        if (Graph.action(edge) == Graph.SILENT && seen.add(Graph.target(edge))) {
          queue.add(Graph.target(edge));
        }
      }
    }
    return false;
  }
}
