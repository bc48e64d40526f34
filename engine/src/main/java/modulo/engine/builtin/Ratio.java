package modulo.engine.builtin;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.function.BinaryOperator;
import modulo.engine.reduce.Reducer;
import modulo.engine.term.Kind;
import modulo.engine.term.LargeIntegers;
import modulo.engine.term.Numeral;
import modulo.engine.term.Role;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.theory.Statement;
import modulo.engine.theory.Tops;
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

  /** The number that a term stands for, or null. */
  static @Nullable Ratio of(Term term) {
    if (term instanceof Numeral number) {
      return of(number.value());
    }
    if (term.symbol().role().equals(Role.DIVIDE)
        && term.argument(0) instanceof Numeral top
        && term.argument(1) instanceof Numeral bottom
        && bottom.signum() > 0) {
      return term.isNormal()
          ? new Ratio(top.value(), bottom.value())
          : of(top.value(), bottom.value());
    }
    return null;
  }

  /**
   * A fraction is marked as normal if no statement could change it, so it is not cancelled again.
   */
  @Nullable Term toTerm(Kind kind, Reducer reducer) {
    Term numerator = Values.integer(kind, top);
    if (isWhole() || numerator == null) {
      return numerator;
    }
    Symbol divide = kind.withRole(Role.DIVIDE);
    if (divide == null) {
      return null;
    }
    Term fraction = divide.apply(numerator, requireNonNull(Values.integer(kind, bottom)));
    boolean settled = !divide.hasMemberships() && fraction.hasNormalArguments();
    for (Statement equation : reducer.program().theory().equations(divide)) {
      Term left = equation.left();
      settled &=
          left.symbol() == divide
              && !(Tops.canHaveTop(left.argument(0), fraction.argument(0).symbol())
                  && Tops.canHaveTop(left.argument(1), fraction.argument(1).symbol()));
    }
    return settled ? fraction.markNormal() : fraction;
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

  /** Takes the common factors of the denominators only (Knuth, 4.5.1), which are mostly small. */
  Ratio plus(Ratio other) {
    if (isWhole() && other.isWhole()) {
      return of(top.add(other.top));
    }
    BigInteger common = LargeIntegers.gcd(bottom, other.bottom);
    BigInteger own = quotient(bottom, common);
    BigInteger sum =
        LargeIntegers.multiply(top, quotient(other.bottom, common))
            .add(LargeIntegers.multiply(other.top, own));
    BigInteger left = LargeIntegers.gcd(sum, common);
    return new Ratio(
        quotient(sum, left), LargeIntegers.multiply(own, quotient(other.bottom, left)));
  }

  private static BigInteger quotient(BigInteger number, BigInteger factor) {
    return factor.equals(BigInteger.ONE) ? number : LargeIntegers.divide(number, factor);
  }

  /** Cancels crosswise before it multiplies. */
  Ratio times(Ratio other) {
    Numbers.requireRoom((double) top.bitLength() + other.top.bitLength());
    if (isWhole() && other.isWhole()) {
      return of(LargeIntegers.multiply(top, other.top));
    }
    BigInteger first = LargeIntegers.gcd(top, other.bottom);
    BigInteger second = LargeIntegers.gcd(other.top, bottom);
    return new Ratio(
        LargeIntegers.multiply(quotient(top, first), quotient(other.top, second)),
        LargeIntegers.multiply(quotient(bottom, second), quotient(other.bottom, first)));
  }

  Ratio over(Ratio other) {
    BigInteger numerator = other.top.signum() < 0 ? other.bottom.negate() : other.bottom;
    return times(new Ratio(numerator, other.top.abs()));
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
    if (bottom.equals(other.bottom)) {
      return top.compareTo(other.top);
    }
    return LargeIntegers.multiply(top, other.bottom)
        .compareTo(LargeIntegers.multiply(other.top, bottom));
  }
}
