package modulo.engine.smt;

import com.google.common.cache.CacheBuilder;
import java.util.Map;
import java.util.function.Supplier;
import modulo.engine.reduce.Cancellation;
import modulo.engine.spi.States;
import modulo.engine.term.Interruption;
import modulo.engine.term.Kind;
import modulo.engine.term.Term;
import modulo.engine.term.Variable;
import org.jspecify.annotations.Nullable;

/**
 * The solver of one session. It starts on first use, gives each query a time limit, and remembers
 * its recent verdicts.
 */
public final class Oracle implements States.Closeable {
  private static final int DEFAULT_LIMIT = 10_000;
  private static final int REMEMBERED = 1 << 16;

  /** Terms of different signatures cannot be compared, and the kind tells those apart. */
  private record Query(Kind kind, Term formula) {}

  private final Cancellation cancellation;
  private final Supplier<Solver> starter;
  private final Map<Query, Verdict> verdicts =
      CacheBuilder.newBuilder()
          .concurrencyLevel(1)
          .maximumSize(REMEMBERED)
          .<Query, Verdict>build()
          .asMap();
  private @Nullable Solver solver;
  private @Nullable String failure;
  private int limit = DEFAULT_LIMIT;

  // A method reference would link Z3's classes here, outside the reach of the catch in `solver`.
  @SuppressWarnings("UnnecessaryLambda")
  public Oracle(Cancellation cancellation) {
    this(cancellation, () -> new Z3Solver());
  }

  Oracle(Cancellation cancellation, Supplier<Solver> starter) {
    this.cancellation = cancellation;
    this.starter = starter;
  }

  /** Sets the time limit of a query. What was undecided is asked again. */
  public synchronized void setLimit(int milliseconds) {
    limit = milliseconds;
    verdicts.values().removeIf(verdict -> verdict == Verdict.UNDECIDED);
  }

  /**
   * Whether a formula is satisfiable.
   *
   * @throws NoConstraint if it is no SMT formula
   * @throws Cancellation.Cancelled if the solver cannot be loaded
   */
  public synchronized Verdict decide(Term formula) {
    Query query = new Query(formula.symbol().range(), formula);
    Verdict verdict = verdicts.get(query);
    if (verdict == null) {
      verdict = ask(formula, false).verdict();
      verdicts.put(query, verdict);
    }
    return verdict;
  }

  /** Values that satisfy a formula, as a user writes them; null if the solver finds none. */
  public synchronized @Nullable Map<Variable, String> model(Term formula) {
    Solver.Answer answer = ask(formula, true);
    return answer.verdict() == Verdict.SAT ? answer.model() : null;
  }

  /** Frees the solver. A later query starts another. */
  @Override
  public synchronized void close() {
    verdicts.clear();
    if (solver != null) {
      solver.close();
      solver = null;
    }
  }

  private Solver.Answer ask(Term formula, boolean withModel) {
    if (!Constraints.sortRole(formula).equals(Constraints.TRUE)) {
      throw new NoConstraint(
          "the solver takes a term of the sort `Boolean`, not `" + formula.sort() + "`");
    }
    Solver started = solver();
    cancellation.check();
    Solver.Answer answer = started.solve(formula, limit, withModel);
    cancellation.check();
    Interruption.check();
    return answer;
  }

  private Solver solver() {
    if (solver == null && failure == null) {
      try {
        solver = new Supervised(starter);
      } catch (LinkageError | RuntimeException problem) {
        failure = problem.toString();
        for (Throwable cause = problem.getCause(); cause != null; cause = cause.getCause()) {
          failure = cause.toString();
        }
      }
    }
    if (solver == null) {
      throw new Cancellation.Cancelled("the SMT solver Z3 cannot be loaded: " + failure);
    }
    return solver;
  }
}
