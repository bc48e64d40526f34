package modulo.engine.term;

import java.math.BigInteger;

/** A numeral of an SMT sort: an integer, or a real as a fraction in lowest terms. */
public final class SmtNumber extends Term {
  private final BigInteger numerator;
  private final BigInteger denominator;

  private SmtNumber(Symbol symbol, BigInteger numerator, BigInteger denominator) {
    super(
        symbol,
        scramble(symbol.seed + 31 * numerator.hashCode() + denominator.hashCode()),
        symbol.sortWithRole(symbol.role()),
        symbol.traits);
    this.numerator = numerator;
    this.denominator = denominator;
  }

  /** The role of the numerals that a token is written as, or the empty text. */
  public static String roleOf(String token) {
    int start = token.startsWith("-") ? 1 : 0;
    int end = FloatLiteral.skipDigits(token, start);
    if (end == start || end == token.length()) {
      return end == start ? "" : Role.SMT_INTEGER;
    }
    boolean fraction =
        token.charAt(end) == '/'
            && FloatLiteral.skipDigits(token, end + 1) == token.length()
            && !token.substring(end + 1).replace("0", "").isEmpty();
    return fraction ? Role.SMT_REAL : "";
  }

  /** Reads a token whose {@link #roleOf} is the role of the symbol. */
  public static SmtNumber of(Symbol symbol, String token) {
    int slash = token.indexOf('/');
    BigInteger top = LargeIntegers.decimal(slash < 0 ? token : token.substring(0, slash));
    BigInteger bottom =
        slash < 0 ? BigInteger.ONE : LargeIntegers.decimal(token.substring(slash + 1));
    BigInteger common = slash < 0 ? bottom : LargeIntegers.gcd(top, bottom);
    return new SmtNumber(
        symbol, LargeIntegers.divide(top, common), LargeIntegers.divide(bottom, common));
  }

  @Override
  int compareShape(Term other) {
    SmtNumber that = (SmtNumber) other;
    return numerator.multiply(that.denominator).compareTo(that.numerator.multiply(denominator));
  }

  @Override
  Term copy() {
    return new SmtNumber(symbol, numerator, denominator);
  }

  @Override
  public String toString() {
    String top = LargeIntegers.digits(numerator, 10);
    return symbol.role().equals(Role.SMT_REAL)
        ? top + "/" + LargeIntegers.digits(denominator, 10)
        : top;
  }
}
