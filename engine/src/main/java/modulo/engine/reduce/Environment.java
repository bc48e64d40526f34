package modulo.engine.reduce;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import modulo.engine.match.Extension;
import modulo.engine.match.Frame;
import modulo.engine.term.Sort;
import modulo.engine.term.Term;
import modulo.engine.term.Variable;
import org.jspecify.annotations.Nullable;

/** One attempt to solve a {@link Clause}: its slots, and so the current solution. */
public final class Environment extends Frame {
  private final Clause clause;
  private final Reducer reducer;
  private @Nullable Predicate<Environment> sink;
  int trial;

  public Environment(Clause clause, Reducer reducer) {
    super(clause.plan());
    this.clause = clause;
    this.reducer = reducer;
  }

  /** Finds the first solution, and keeps it. */
  public boolean solve(Term subject) {
    set(0, subject);
    return run(0);
  }

  /**
   * Offers each solution to {@code consumer} until it accepts one, which is then kept.
   *
   * @param given the values of the variables that the clause was told would be given
   */
  public boolean solve(@Nullable Term subject, List<Term> given, Predicate<Environment> consumer) {
    sink = consumer;
    set(0, subject);
    for (int i = 0; i < given.size(); i++) {
      set(i + 1, given.get(i));
    }
    return run(0);
  }

  public Reducer reducer() {
    return reducer;
  }

  /** The values of the variables, in order of first occurrence. */
  public Map<Variable, Term> substitution() {
    Map<Variable, Term> values = new LinkedHashMap<>();
    for (Map.Entry<Variable, Integer> slot : clause.slots().entrySet()) {
      values.put(slot.getKey(), get(slot.getValue()));
    }
    return values;
  }

  /** Whether the pattern matched all of the subject. */
  public boolean isWhole() {
    Extension extension = clause.extension();
    return extension == null || extension.isWhole(this);
  }

  /** The subject with {@code replacement} in place of the matched portion, not yet reduced. */
  public Term plug(Term replacement) {
    Extension extension = clause.extension();
    return extension == null
        ? replacement
        : extension.plug(replacement, get(extension.before()), get(extension.after()));
  }

  /** What the subject rewrites to, with nothing reduced. */
  public Term build() {
    return plug(clause.result().expression().build(this));
  }

  /** What the subject rewrites to, reduced except perhaps at its top. */
  public Term prepare() {
    return isWhole() ? clause.result().prepare(this) : plug(clause.result().evaluate(this));
  }

  boolean isEmpty(int slot) {
    return get(slot) == null;
  }

  @Override
  protected boolean accept() {
    return sink == null || sink.test(this);
  }

  @Override
  protected boolean hasSort(Term term, Sort sort) {
    return reducer.hasSort(term, sort);
  }

  @Override
  protected void poll() {
    reducer.poll();
  }
}
