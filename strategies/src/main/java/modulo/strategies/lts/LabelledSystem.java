package modulo.strategies.lts;

import com.google.common.primitives.Longs;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import java.util.function.LongPredicate;
import java.util.stream.LongStream;
import modulo.engine.builtin.Values;
import modulo.engine.reduce.Reducer;
import modulo.engine.rewrite.Rewriter;
import modulo.engine.search.StateSpace;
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
  private final Rewriter rewriter;
  private final Symbol reading;
  private final int bound;
  private final StateSpace<Term> states;
  private final AtomicInteger progress = new AtomicInteger();
  private final TermSet actions = new TermSet();
  private final Map<Integer, long[]> expanded = new HashMap<>();

  /** The states of which only the first transitions have been fetched. */
  private final Map<Integer, Fetch> begun = new HashMap<>();

  LabelledSystem(Kind stateKind, Reducer reducer) {
    this.reducer = reducer;
    rewriter = new Rewriter(reducer);
    states = new StateSpace<>(reducer.program().theory(), this::read);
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

  private StateSpace.@Nullable Move<Term> read(Statement rule, Term next, Reducer own) {
    Term move = own.reduce(reading.apply(next));
    return Constructors.role(move).equals("move")
        ? new StateSpace.Move<>(move.argument(0), move.argument(1))
        : null;
  }

  int size() {
    return states.size();
  }

  /** The number of states. It keeps none of them alive, so a full heap can still be reported. */
  IntSupplier progress() {
    return progress::get;
  }

  Term state(int number) {
    return states.state(number);
  }

  int parent(int number) {
    return states.parent(number);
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
    Fetch fetch = begun.isEmpty() ? null : begun.remove(state);
    fetch = fetch != null ? fetch : new Fetch(states.steps(state, rewriter));
    long[] edges = Graph.normalise(fetch.first(most));
    if (fetch.count < most) {
      expanded.put(state, edges);
    } else {
      begun.put(state, fetch);
    }
    return edges;
  }

  /** The transitions of one state that have been found, in that order, and a cursor at the next. */
  private final class Fetch {
    private final StateSpace.Cursor<Term> cursor;
    private long[] found = new long[FIRST_BATCH];
    private int count;
    private @Nullable Set<Long> distinct;

    Fetch(StateSpace.Cursor<Term> cursor) {
      this.cursor = cursor;
    }

    /** A transition may have many derivations. Only a wide state pays for telling them apart. */
    private void add(long edge) {
      if (distinct == null && count >= Math.min(bound, FIRST_BATCH * FIRST_BATCH)) {
        distinct = new HashSet<>(Longs.asList(found).subList(0, count));
      }
      if (distinct != null) {
        if (!distinct.add(edge)) {
          return;
        }
        checkBound(distinct.size(), "transitions from one state");
      }
      found = Longs.ensureCapacity(found, count + 1, count);
      found[count++] = edge;
    }

    long[] first(long most) {
      if (count < most) {
        cursor.offer(
            (action, target, arrival) -> {
              checkBound(states.size(), "states");
              progress.lazySet(states.size());
              add(Graph.edge(actionNumber(action), target));
              return count >= most;
            });
      }
      return Arrays.copyOf(found, (int) Math.min(count, most));
    }
  }

  /** Explores everything that the known states reach. */
  Graph graph() {
    return states.inOrder(rewriter, this::rows);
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
