package modulo.engine.term;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** A double-precision number. It is never NaN, and zero has no sign. */
public final class FloatLiteral extends Term {
  private final double value;

  public FloatLiteral(Symbol symbol, double value) {
    super(
        symbol,
        Double.hashCode(value + 0.0),
        symbol.sortWithRole(Double.isFinite(value) ? Role.FINITE_FLOAT : Role.FLOAT),
        symbol.traits);
    this.value = value + 0.0;
  }

  private FloatLiteral(FloatLiteral like, double value) {
    super(like.symbol, Double.hashCode(value + 0.0), like.sort, like.symbol.traits);
    this.value = value + 0.0;
  }

  /** Another number of this one's symbol. It must not be NaN. */
  public FloatLiteral with(double other) {
    return Double.isFinite(value) && Double.isFinite(other) && !symbol.hasMemberships()
        ? new FloatLiteral(this, other)
        : new FloatLiteral(symbol, other);
  }

  public double value() {
    return value;
  }

  /** Whether the token is written as a float. */
  public static boolean isFloat(String token) {
    int start = token.startsWith("-") || token.startsWith("+") ? 1 : 0;
    if (token.length() - start == "Infinity".length() && token.endsWith("Infinity")) {
      return true;
    }
    int end = skipDigits(token, start);
    boolean point = token.startsWith(".", end);
    end = point ? skipDigits(token, end + 1) : end;
    if (end - start == (point ? 1 : 0)) {
      return false;
    }
    if (!token.startsWith("e", end) && !token.startsWith("E", end)) {
      return point && end == token.length();
    }
    int digits =
        token.startsWith("-", end + 1) || token.startsWith("+", end + 1) ? end + 2 : end + 1;
    return digits < token.length() && skipDigits(token, digits) == token.length();
  }

  static int skipDigits(String token, int start) {
    int end = start;
    while (end < token.length() && token.charAt(end) >= '0' && token.charAt(end) <= '9') {
      end++;
    }
    return end;
  }

  @Override
  int compareShape(Term other) {
    return Double.compare(value, ((FloatLiteral) other).value);
  }

  @Override
  Term copy() {
    return new FloatLiteral(symbol, value);
  }

  /** Seventeen significant digits less trailing zeros, with an exponent unless it is zero. */
  @Override
  public String toString() {
    if (value == 0 || Double.isInfinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded =
        new BigDecimal(Math.abs(value))
            .round(new MathContext(17, RoundingMode.HALF_EVEN))
            .stripTrailingZeros();
    String digits = rounded.unscaledValue().toString();
    int exponent = digits.length() - 1 - rounded.scale();
    return (value < 0 ? "-" : "")
        + digits.charAt(0)
        + "."
        + (digits.length() > 1 ? digits.substring(1) : "0")
        + (exponent == 0 ? "" : (exponent > 0 ? "e+" : "e") + exponent);
  }
}
