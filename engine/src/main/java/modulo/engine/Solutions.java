package modulo.engine;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import modulo.engine.reduce.Clause;
import modulo.engine.search.Search;
import modulo.engine.spi.Context;
import modulo.engine.term.Variable;
import modulo.engine.theory.Conjunct;
import modulo.engine.theory.Statement;
import org.jspecify.annotations.Nullable;

/**
 * The solutions of a breadth-first search, in the order of the {@code search} command. This object
 * is immutable, and each iteration searches afresh, only as far as it is asked to.
 *
 * <p>An iterator holds memory but no thread, so there is nothing to close, and any number may be
 * open. If it throws a {@link ModuloException}, as when it is cancelled, it cannot go on.
 */
public final class Solutions implements Iterable<Solution> {
  private final Term start;
  private final Arrow arrow;
  private final Term pattern;
  private final List<Conjunct> condition;
  private final long maxDepth;

  Solutions(Term start, Arrow arrow, Term pattern, List<Conjunct> condition, long maxDepth) {
    this.start = start;
    this.arrow = arrow;
    this.pattern = pattern;
    this.condition = condition;
    this.maxDepth = maxDepth;
  }

  /**
   * Those of these solutions under which a test reduces to {@code true}.
   *
   * @throws IllegalArgumentException if it is not Boolean, or has a variable that the pattern lacks
   */
  public Solutions suchThat(Term test) {
    Theory theory = start.theory();
    theory.requireOwn(test);
    Term truth = theory.of(true);
    test.requireKind(truth.node.sort(), "`suchThat`");
    List<Conjunct> more = new ArrayList<>(condition);
    more.add(new Conjunct.Equality(test.written, truth.node));
    Optional<Variable> unbound =
        theory.calls.build(
            "<search>",
            context ->
                Optional.ofNullable(Statement.unbound(pattern.node.variables(), more, null)));
    checkArgument(unbound.isEmpty(), "the pattern has no variable `%s`", unbound.orElse(null));
    return new Solutions(start, arrow, pattern, more, maxDepth);
  }

  /** The same search, through the states that are at most so many steps from the start. */
  public Solutions maxDepth(long steps) {
    requireBound(steps);
    // The engine takes a one-step search to have a bound of its own.
    Arrow bounded = steps == 0 && arrow == Arrow.ONE_STEP ? Arrow.AT_LEAST_ONE_STEP : arrow;
    return new Solutions(start, bounded, pattern, condition, Math.min(steps, maxDepth));
  }

  static void requireBound(long steps) {
    checkArgument(steps >= 0, "a number of steps cannot be negative, as %s is", steps);
  }

  /** Starts a search. Each {@code hasNext} runs it to the next solution, or to its end. */
  @Override
  public Iterator<Solution> iterator() {
    return new Cursor();
  }

  /** The solutions as a lazy stream, which {@code limit} can bound. */
  public Stream<Solution> stream() {
    return StreamSupport.stream(spliterator(), false);
  }

  @Override
  public Spliterator<Solution> spliterator() {
    return Spliterators.spliteratorUnknownSize(
        iterator(), Spliterator.ORDERED | Spliterator.NONNULL);
  }

  private final class Cursor implements Iterator<Solution> {
    private @Nullable Computation computation;
    private @Nullable Search search;
    private @Nullable Solution found;
    private @Nullable RuntimeException failure;
    private boolean ended;

    @Override
    public boolean hasNext() {
      if (failure != null) {
        throw failure;
      }
      if (found == null && !ended) {
        try {
          ended = !start.theory().calls.compute("<search>", this::advance);
        } catch (RuntimeException e) {
          failure = e;
          throw e;
        }
      }
      return found != null;
    }

    /** The search is held only between solutions, so that a full heap can be cleared. */
    private boolean advance(Context context) {
      Computation own =
          computation == null ? new Computation(context, start.theory().module) : computation;
      Search running = search == null ? begin(own) : search;
      computation = null;
      search = null;
      Search.Solution next = own.next(running);
      if (next != null) {
        found = new Solution(start.theory(), running.graph(), next);
        computation = own;
        search = running;
      }
      return next != null;
    }

    private Search begin(Computation own) {
      Clause goal = Clause.query(pattern.node, condition, null, null, List.of());
      return new Search(
          own.rewriter(),
          own.reduce(start.written),
          Search.Arrow.valueOf(arrow.name()),
          goal,
          maxDepth);
    }

    @Override
    public Solution next() {
      Solution next = hasNext() ? found : null;
      if (next == null) {
        throw new NoSuchElementException("the search has no more solutions");
      }
      found = null;
      return next;
    }
  }
}
