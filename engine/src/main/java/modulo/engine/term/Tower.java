package modulo.engine.term;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Repeated applications of an {@code iter} symbol, as one node with an exponent. */
public final class Tower extends Term {
  private final BigInteger exponent;
  private final Term base;

  private Tower(Symbol symbol, BigInteger exponent, Term base, int sort) {
    super(
        symbol,
        combine(symbol.seed + exponent.hashCode(), base),
        sort,
        symbol.traits & base.traits);
    this.exponent = exponent;
    this.base = base;
  }

  /** Applies {@code symbol} to {@code argument} as often as {@code count} says, perhaps never. */
  public static Term of(Symbol symbol, BigInteger count, Term argument) {
    if (count.signum() == 0) {
      return argument;
    }
    boolean nested = argument.symbol == symbol;
    BigInteger exponent = nested ? count.add(exponent(argument)) : count;
    Term base = nested ? argument.argument(0) : argument;
    int sort = symbol.sorts().iterate(base.sort, exponent);
    if (symbol.numerals != null && base.symbol == symbol.numerals.zero()) {
      Term number = symbol.numerals.of(exponent);
      if (number.sort != sort) {
        number = number.copy();
        number.sort = (short) sort;
      }
      return number;
    }
    return new Tower(symbol, exponent, base, sort);
  }

  /** The exponent of a term whose symbol is iterated. A positive numeral is such a term. */
  public static BigInteger exponent(Term term) {
    return term instanceof Numeral numeral ? numeral.value() : ((Tower) term).exponent;
  }

  /** What is left of {@code term} below {@code count} applications, or null if it has too few. */
  public static @Nullable Term peel(Symbol symbol, BigInteger count, Term term) {
    if (term.symbol != symbol) {
      return null;
    }
    BigInteger rest = exponent(term).subtract(count);
    return rest.signum() < 0 ? null : of(symbol, rest, term.argument(0));
  }

  @Override
  public int size() {
    return 1;
  }

  @Override
  public Term argument(int index) {
    return base;
  }

  @Override
  public Term withArguments(Term[] arguments) {
    return of(symbol, exponent, arguments[0]);
  }

  @Override
  int compareShape(Term other) {
    return exponent.compareTo(exponent(other));
  }

  @Override
  Term copy() {
    return new Tower(symbol, exponent, base, sort);
  }

  @Override
  public String toString() {
    return symbol + "^" + exponent + "(" + base + ")";
  }
}
