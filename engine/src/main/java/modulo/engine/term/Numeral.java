package modulo.engine.term;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;

/**
 * An integer. It behaves as the term that it abbreviates: {@code 0}, a tower of successors over
 * {@code 0}, or the negation of such a tower.
 */
public abstract sealed class Numeral extends Term permits SmallInt, BigInt {
  Numeral(Symbol symbol, int hash, int sort, int traits) {
    super(symbol, hash, sort, traits);
  }

  public abstract BigInteger value();

  public abstract int signum();

  @Override
  public int size() {
    return signum() == 0 ? 0 : 1;
  }

  @Override
  public Term argument(int index) {
    Numerals numerals = requireNonNull(symbol.numerals);
    return signum() > 0 ? numerals.zero().constant() : numerals.of(value().negate());
  }

  @Override
  public Term withArguments(Term[] arguments) {
    return signum() > 0 ? Tower.of(symbol, value(), arguments[0]) : super.withArguments(arguments);
  }

  @Override
  int compareShape(Term other) {
    return signum() > 0 ? value().compareTo(Tower.exponent(other)) : 0;
  }

  @Override
  public String toString() {
    return LargeIntegers.digits(value(), 10);
  }
}
