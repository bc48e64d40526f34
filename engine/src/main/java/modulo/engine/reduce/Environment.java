package modulo.engine.reduce;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import modulo.engine.match.Extension;
import modulo.engine.match.Frame;
import modulo.engine.term.Sort;
import modulo.engine.term.Substitution;
import modulo.engine.term.Term;
import modulo.engine.term.Variable;
import org.jspecify.annotations.Nullable;

/** One attempt to solve a {@link Clause}: its slots, and so the current solution. */
public final class Environment extends Frame {
  private final Clause clause;
  private final Reducer reducer;

  int trial;

  public Environment(Clause clause, Reducer reducer) {
    super(clause.plan());
    this.clause = clause;
    this.reducer = reducer;
  }

  /**
   * Prepares to solve a clause, whose solutions {@link #next} then finds.
   *
   * @param given the values of the variables that the clause was told would be given
   */
  public Environment(Clause clause, Reducer reducer, @Nullable Term subject, List<Term> given) {
    this(clause, reducer);
    set(0, subject);
    for (int i = 0; i < given.size(); i++) {
      set(i + 1, given.get(i));
    }
  }

  public Clause clause() {
    return clause;
  }

  public Reducer reducer() {
    return reducer;
  }

  /** The values of the variables, in order of first occurrence. */
  public Substitution substitution() {
    Substitution.Builder values = new Substitution.Builder();
    for (Map.Entry<Variable, Integer> slot : clause.slots().entrySet()) {
      values.bind(slot.getKey(), get(slot.getValue()));
    }
    return values.build();
  }

  /** Whether the pattern matched all of the subject. */
  public boolean isWhole() {
    Extension extension = clause.extension();
    return extension == null || extension.isWhole(this);
  }

  /** The views or the tower outside the matched portion, on its left and on its right. */
  public List<Term> outside() {
    Extension extension = requireNonNull(clause.extension());
    return List.of(get(extension.before()), get(extension.after()));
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
    return isWhole()
        ? clause.result().prepare(this)
        : plug(reducer.within(this::plug, () -> clause.result().evaluate(this)));
  }

  boolean isEmpty(int slot) {
    return get(slot) == null;
  }

  @Override
  protected boolean hasSort(Term term, Sort sort) {
    // Where a membership's pattern collapses, a variable gets a fresh copy of the subject. That has
    // the sort found so far: to seek its sort would try this membership again.
    boolean own = !isEmpty(0) && get(0).isSorted() && Term.equal(term, get(0));
    return reducer.hasSort(own ? get(0) : term, sort);
  }

  @Override
  protected void poll() {
    if (clause.isQuery()) {
      reducer.poll();
    } else {
      reducer.poll(clause.statement());
    }
  }
}
