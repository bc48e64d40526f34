package modulo.engine.rewrite;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import modulo.engine.match.Extension;
import modulo.engine.reduce.Clause;
import modulo.engine.reduce.Environment;
import modulo.engine.reduce.Reducer;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.theory.Statement;
import org.jspecify.annotations.Nullable;

/** The solutions of some clauses inside a term, by position breadth first, found one at a time. */
public final class Occurrences {
  /**
   * Where to look.
   *
   * @param rewritable whether to pass over frozen arguments, and those where no rule can apply
   */
  public record Range(long minDepth, long maxDepth, boolean rewritable) {
    public static final Range TOP = new Range(0, 0, false);
    public static final Range REDEXES = new Range(0, Long.MAX_VALUE, true);
  }

  /** A clause, and the values of the variables that it was told would be given. */
  public record Attempt(Clause clause, List<Term> given) {}

  private final Reducer reducer;
  private final Range range;
  private final Function<Symbol, List<Attempt>> attempts;
  private final List<Position> queue = new ArrayList<>();
  private int at = -1;
  private Iterator<Attempt> pending = Collections.emptyIterator();
  private @Nullable Environment solution;

  /** {@code attempts} tells what to try on a subterm with a given symbol. */
  public Occurrences(
      Reducer reducer, Term term, Range range, Function<Symbol, List<Attempt>> attempts) {
    this.reducer = reducer;
    this.range = range;
    this.attempts = attempts;
    queue.add(Position.top(term));
  }

  /** Moves to the next solution, if there is one. */
  public boolean next() {
    while (solution == null || !solution.next()) {
      while (!pending.hasNext()) {
        if (!advance()) {
          return false;
        }
      }
      Attempt attempt = pending.next();
      solution = new Environment(attempt.clause(), reducer, position().term(), attempt.given());
    }
    return true;
  }

  private boolean advance() {
    if (at >= 0 && at < queue.size() && position().depth() < range.maxDepth()) {
      if (range.rewritable()) {
        position().addChildren(queue);
      } else {
        position().addAllChildren(queue);
      }
    }
    at = Math.min(at + 1, queue.size());
    if (at < queue.size() && position().depth() >= range.minDepth()) {
      pending = attempts.apply(position().term().symbol()).iterator();
    }
    return at < queue.size();
  }

  public Position position() {
    return queue.get(at);
  }

  public Environment solution() {
    return requireNonNull(solution);
  }

  /** Puts a term in place of what the current solution matched, even after moving on. */
  public UnaryOperator<Term> context() {
    Position position = position();
    Extension extension = solution().clause().extension();
    if (extension == null) {
      return position::replace;
    }
    List<Term> outside = solution().outside();
    return replacement ->
        position.replace(extension.plug(replacement, outside.get(0), outside.get(1)));
  }

  /** The normal form of the whole term once the clause's result has replaced what it matched. */
  public Term rewritten() {
    return reducer.reduce(position().replace(replacement()));
  }

  /** As {@link #rewritten}, for a step by a rule, which is counted and traced. */
  public Term rewrittenBy(Statement rule) {
    if (!reducer.reports(rule)) {
      reducer.countRule(rule);
      return rewritten();
    }
    Term result =
        reducer.within(
            position()::replace,
            () -> {
              reducer.applied(rule, solution());
              return replacement();
            });
    return reducer.reduce(position().replace(result));
  }

  private Term replacement() {
    return position().eager() ? reducer.reduce(solution().prepare()) : solution().build();
  }
}
