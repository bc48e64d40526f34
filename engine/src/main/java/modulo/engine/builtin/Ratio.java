package modulo.engine.builtin;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.function.BinaryOperator;
import modulo.engine.term.Kind;
import modulo.engine.term.Numeral;
import modulo.engine.term.Role;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import org.jspecify.annotations.Nullable;

/** A rational number in lowest terms, with a positive denominator. */
record Ratio(BigInteger top, BigInteger bottom) implements Comparable<Ratio> {
  static Ratio of(BigInteger whole) {
    return new Ratio(whole, BigInteger.ONE);
  }

  /** The denominator must not be zero. */
  static Ratio of(BigInteger top, BigInteger bottom) {
    if (bottom.equals(BigInteger.ONE)) {
      return of(top);
    }
    BigInteger common = bottom.signum() < 0 ? top.gcd(bottom).negate() : top.gcd(bottom);
    return new Ratio(top.divide(common), bottom.divide(common));
  }

  /** The number that a term in normal form stands for, or null. */
  static @Nullable Ratio of(Term term) {
    if (term instanceof Numeral number) {
      return of(number.value());
    }
    if (term.symbol().role().equals(Role.DIVIDE)
        && term.argument(0) instanceof Numeral top
        && term.argument(1) instanceof Numeral bottom
        && bottom.signum() > 0) {
      return new Ratio(top.value(), bottom.value());
    }
    return null;
  }

  @Nullable Term toTerm(Kind kind) {
    Term numerator = Values.integer(kind, top);
    if (isWhole() || numerator == null) {
      return numerator;
    }
    Symbol divide = kind.withRole(Role.DIVIDE);
    return divide == null
        ? null
        : divide.apply(numerator, requireNonNull(Values.integer(kind, bottom)));
  }

  boolean isWhole() {
    return bottom.equals(BigInteger.ONE);
  }

  boolean isNatural() {
    return isWhole() && top.signum() >= 0;
  }

  boolean isZero() {
    return top.signum() == 0;
  }

  /** Applies an operation that scales with its arguments, over their common denominator. */
  Ratio scaled(Ratio other, BinaryOperator<BigInteger> operation) {
    if (isWhole() && other.isWhole()) {
      return of(operation.apply(top, other.top));
    }
    return of(
        operation.apply(top.multiply(other.bottom), other.top.multiply(bottom)),
        bottom.multiply(other.bottom));
  }

  Ratio times(Ratio other) {
    return of(top.multiply(other.top), bottom.multiply(other.bottom));
  }

  Ratio over(Ratio other) {
    return of(top.multiply(other.bottom), bottom.multiply(other.top));
  }

  Ratio negate() {
    return new Ratio(top.negate(), bottom);
  }

  Ratio floor() {
    return of(top.subtract(top.mod(bottom)).divide(bottom));
  }

  @Override
  public int compareTo(Ratio other) {
    return top.multiply(other.bottom).compareTo(other.top.multiply(bottom));
  }
}
