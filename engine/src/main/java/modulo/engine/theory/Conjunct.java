package modulo.engine.theory;

import java.util.List;
import modulo.engine.term.Sort;
import modulo.engine.term.Term;
import org.jspecify.annotations.Nullable;

/** One conjunct of a condition. Conjuncts are solved left to right, with backtracking. */
public sealed interface Conjunct {
  /** {@code left = right}. */
  record Equality(Term left, Term right) implements Conjunct {}

  /** {@code term : sort}. */
  record SortTest(Term term, Sort sort) implements Conjunct {}

  /** {@code pattern := subject}. */
  record Binding(Term pattern, Term subject) implements Conjunct {}

  /** {@code start => pattern}. */
  record Rewrite(Term start, Term pattern) implements Conjunct {}

  /** The terms that are evaluated, whose variables must be bound beforehand. */
  default List<Term> inputs() {
    if (this instanceof Equality equality) {
      return List.of(equality.left(), equality.right());
    }
    if (this instanceof SortTest test) {
      return List.of(test.term());
    }
    return List.of(this instanceof Binding binding ? binding.subject() : ((Rewrite) this).start());
  }

  /** The pattern that binds further variables, if there is one. */
  default @Nullable Term pattern() {
    return null;
  }
}
