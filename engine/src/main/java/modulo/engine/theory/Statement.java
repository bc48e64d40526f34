package modulo.engine.theory;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import modulo.engine.source.Span;
import modulo.engine.term.Sort;
import modulo.engine.term.Term;
import modulo.engine.term.Variable;
import org.jspecify.annotations.Nullable;

/**
 * An equation, a membership or a rule. Patterns are in normal form modulo axioms; terms that are
 * evaluated keep their grouping (see {@link modulo.engine.term.Written#grouped}).
 */
public sealed interface Statement {
  /** {@code ceq left = right if condition}. */
  record Equation(Term left, Term right, List<Conjunct> condition, Annotations annotations)
      implements Statement {}

  /** {@code cmb left : sort if condition}. */
  record Membership(Term left, Sort sort, List<Conjunct> condition, Annotations annotations)
      implements Statement {}

  /** {@code crl left => right if condition}. */
  record Rule(Term left, Term right, List<Conjunct> condition, Annotations annotations)
      implements Statement {}

  Term left();

  /** The right-hand side, which a membership lacks. */
  default @Nullable Term right() {
    return null;
  }

  List<Conjunct> condition();

  Annotations annotations();

  /** From the keyword to the period; null for a statement that was made at the meta-level. */
  default @Nullable Span span() {
    return annotations().span();
  }

  /** All the variables, in order of first occurrence. */
  default Set<Variable> variables() {
    Set<Variable> all = left().variables();
    for (Conjunct conjunct : condition()) {
      conjunct.inputs().forEach(input -> all.addAll(input.variables()));
      all.addAll(conjunct.pattern() == null ? Set.of() : conjunct.pattern().variables());
    }
    all.addAll(right() == null ? Set.of() : right().variables());
    return all;
  }

  /** The same statement with other annotations. */
  default Statement with(Annotations others) {
    if (this instanceof Membership membership) {
      return new Membership(left(), membership.sort(), condition(), others);
    }
    Term right = requireNonNull(right());
    return this instanceof Rule
        ? new Rule(left(), right, condition(), others)
        : new Equation(left(), right, condition(), others);
  }

  /** A variable that is used where no pattern has bound it, if there is one. */
  default @Nullable Variable unboundVariable() {
    return unbound(left().variables(), condition(), right());
  }

  /** As {@link #unboundVariable}, given the variables that are bound at first. Adds to that set. */
  static @Nullable Variable unbound(
      Set<Variable> bound, List<Conjunct> condition, @Nullable Term result) {
    Set<Variable> missing = new LinkedHashSet<>();
    Consumer<Variable> use =
        variable -> {
          if (!bound.contains(variable)) {
            missing.add(variable);
          }
        };
    for (Conjunct conjunct : condition) {
      for (Term input : conjunct.inputs()) {
        input.forEachVariable(use);
      }
      Term pattern = conjunct.pattern();
      if (pattern != null) {
        bound.addAll(pattern.variables());
      }
    }
    if (result != null) {
      result.forEachVariable(use);
    }
    return missing.isEmpty() ? null : missing.iterator().next();
  }
}
