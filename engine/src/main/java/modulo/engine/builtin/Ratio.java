package modulo.engine.builtin;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.function.BinaryOperator;
import modulo.engine.term.Kind;
import modulo.engine.term.LargeIntegers;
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
    BigInteger common =
        bottom.signum() < 0
            ? LargeIntegers.gcd(top, bottom).negate()
            : LargeIntegers.gcd(top, bottom);
    return new Ratio(LargeIntegers.divide(top, common), LargeIntegers.divide(bottom, common));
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
        operation.apply(
            LargeIntegers.multiply(top, other.bottom), LargeIntegers.multiply(other.top, bottom)),
        LargeIntegers.multiply(bottom, other.bottom));
  }

  Ratio times(Ratio other) {
    Numbers.requireRoom((double) top.bitLength() + other.top.bitLength());
    return of(LargeIntegers.multiply(top, other.top), LargeIntegers.multiply(bottom, other.bottom));
  }

  Ratio over(Ratio other) {
    return of(LargeIntegers.multiply(top, other.bottom), LargeIntegers.multiply(bottom, other.top));
  }

  Ratio negate() {
    return new Ratio(top.negate(), bottom);
  }

  Ratio floor() {
    BigInteger quotient = LargeIntegers.divide(top, bottom);
    return of(isWhole() || top.signum() > 0 ? quotient : quotient.subtract(BigInteger.ONE));
  }

  @Override
  public int compareTo(Ratio other) {
    return LargeIntegers.multiply(top, other.bottom)
        .compareTo(LargeIntegers.multiply(other.top, bottom));
  }
}
