package modulo.engine;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import modulo.engine.print.Printer;
import modulo.engine.term.FloatLiteral;
import modulo.engine.term.Interruption;
import modulo.engine.term.Kind;
import modulo.engine.term.Names;
import modulo.engine.term.Numeral;
import modulo.engine.term.Role;
import modulo.engine.term.Sort;
import modulo.engine.term.Substitution;
import modulo.engine.term.TextLiteral;
import modulo.engine.term.Tower;
import modulo.engine.term.Variable;
import modulo.engine.term.Written;
import org.jspecify.annotations.Nullable;

/**
 * An immutable term of one {@link Theory}. Two terms are equal if they belong to the same theory
 * and are equal modulo its axioms, such as {@code assoc} and {@code comm}.
 */
public final class Term {
  private final Theory theory;
  final modulo.engine.term.Term node;

  /** The same term with the grouping that it was parsed with, which orders its reduction. */
  final modulo.engine.term.Term written;

  Term(Theory theory, modulo.engine.term.Term written) {
    this.theory = theory;
    this.written = written;
    node = Written.canonical(written);
  }

  /** The theory that the term belongs to, which builds further terms. */
  public Theory theory() {
    return theory;
  }

  /**
   * The name of the top operator, such as {@code _+_}. For a variable it is the name without the
   * sort, and for a number, a string or a quoted identifier it is the printed form.
   */
  public String operator() {
    if (node instanceof Variable variable) {
      return variable.name();
    }
    return node instanceof Numeral || Role.isLiteral(node.symbol().role())
        ? toString()
        : Names.unescape(node.symbol().name()).replace('`', ' ');
  }

  /**
   * The arguments of the top operator. An associative one has all the elements of its list, and a
   * commutative one has them in printing order. A number has none.
   */
  public List<Term> arguments() {
    if (node.isAtom()) {
      return List.of();
    }
    if (node instanceof Tower) {
      return List.of(
          new Term(theory, requireNonNull(Tower.peel(node.symbol(), BigInteger.ONE, node))));
    }
    return Arrays.stream(steadily(node::arguments)).map(each -> new Term(theory, each)).toList();
  }

  /**
   * The name of the least sort, or of the kind, such as {@code [Nat]}, if there is no sort.
   * Memberships count once the term has been reduced.
   */
  public String sort() {
    return node.sort().name();
  }

  /**
   * Whether the {@linkplain #sort least sort} is this one or lies below it.
   *
   * @throws IllegalArgumentException if the theory has no such sort
   */
  public boolean hasSort(String sort) {
    Sort named = theory.module.signature().type(sort);
    if (named == null) {
      throw new IllegalArgumentException("`" + theory + "` has no sort named `" + sort + "`");
    }
    return named.contains(node.sort());
  }

  /** Whether this is a variable. */
  public boolean isVariable() {
    return node instanceof Variable;
  }

  /** The value, if this is {@code true} or {@code false}. */
  public Optional<Boolean> asBoolean() {
    String role = node.symbol().role();
    return role.equals(Role.TRUE) || role.equals(Role.FALSE)
        ? Optional.of(role.equals(Role.TRUE))
        : Optional.empty();
  }

  /** The value, if this is an integer. A fraction is the operator {@code _/_} on two of those. */
  public Optional<BigInteger> asInteger() {
    return node instanceof Numeral numeral ? Optional.of(numeral.value()) : Optional.empty();
  }

  /** The value, if this is a float. */
  public Optional<Double> asFloat() {
    return node instanceof FloatLiteral literal ? Optional.of(literal.value()) : Optional.empty();
  }

  /** The text, if this is a string. Its bytes are read as UTF-8. */
  public Optional<String> asString() {
    return node instanceof TextLiteral literal && !literal.isQid()
        ? Optional.of(TextLiteral.decode(literal.text()))
        : Optional.empty();
  }

  /** The name without its quote, if this is a quoted identifier. */
  public Optional<String> asIdentifier() {
    return node instanceof TextLiteral literal && literal.isQid()
        ? Optional.of(literal.text())
        : Optional.empty();
  }

  /**
   * This term with a value in each place of one variable. It is not reduced.
   *
   * @param variable a name such as {@code X}, or {@code X:Nat} if two variables share it
   * @throws IllegalArgumentException if there is no such variable, or the value is of another kind
   */
  public Term with(String variable, Term value) {
    theory.requireOwn(value);
    return theory.calls.build(
        "<with>",
        context -> {
          Variable named = named(variable, node.variables());
          value.requireKind(named.sort(), "the variable `" + variable + "`");
          return new Term(theory, Substitution.of(named, value.node).apply(node));
        });
  }

  static Variable named(String name, Collection<Variable> among) {
    List<Variable> found =
        among.stream()
            .filter(each -> each.name().equals(name) || each.toString().equals(name))
            .toList();
    checkArgument(found.size() == 1, "`%s` must name exactly one of the variables %s", name, among);
    return found.get(0);
  }

  void requireKind(Sort other, String owner) {
    Kind kind = node.sort().kind();
    checkArgument(
        kind == other.kind(),
        "%s needs a term of the kind %s, not of %s",
        owner,
        other.kind(),
        kind);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Term term
        && theory.equals(term.theory)
        && steadily(() -> node.equals(term.node));
  }

  @Override
  public int hashCode() {
    return node.hashCode();
  }

  /** The term as commands print it before any {@code set print}. */
  @Override
  public String toString() {
    return steadily(() -> new Printer(theory.module.syntax()).print(node));
  }

  /** Does work that the engine gives up on an interrupted thread, and keeps the interrupt. */
  static <T> T steadily(Supplier<T> work) {
    try {
      return work.get();
    } catch (Interruption interrupted) {
      Thread.interrupted();
      try {
        return steadily(work);
      } finally {
        Thread.currentThread().interrupt();
      }
    }
  }
}
