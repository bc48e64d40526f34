package modulo.engine.builtin;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import modulo.engine.reduce.Builtin;
import modulo.engine.reduce.Reducer;
import modulo.engine.term.FloatLiteral;
import modulo.engine.term.Kind;
import modulo.engine.term.LargeIntegers;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import org.jspecify.annotations.Nullable;

/** Conversions between rationals, floats and strings. */
final class Conversions {
  private static final int SIGNIFICAND_BITS = 53;
  private static final int MAX_DIGITS = 1 << 20;

  private Conversions() {}

  static @Nullable Builtin find(String role) {
    return switch (role) {
      case "rat-to-float" -> Conversions::ratToFloat;
      case "float-to-rat" -> Conversions::floatToRat;
      case "rat-to-string" -> Conversions::ratToString;
      case "string-to-rat" -> Conversions::stringToRat;
      case "float-to-string" ->
          (term, reducer) ->
              term.argument(0) instanceof FloatLiteral number
                  ? Values.string(term.symbol().range(), number.toString())
                  : null;
      case "string-to-float" -> Conversions::stringToFloat;
      case "decimal-float" -> Conversions::decimalFloat;
      default -> null;
    };
  }

  /** Rounds towards zero, as Maude does. */
  private static @Nullable Term ratToFloat(Term term, Reducer reducer) {
    Ratio value = Ratio.of(term.argument(0));
    if (value == null) {
      return null;
    }
    BigInteger top = value.top().abs();
    int shift = Long.SIZE + value.bottom().bitLength() - top.bitLength();
    BigInteger scaled = top.shiftLeft(shift).divide(value.bottom());
    int excess = scaled.bitLength() - SIGNIFICAND_BITS;
    double size = Math.scalb(scaled.shiftRight(excess).doubleValue(), excess - shift);
    return Values.real(term.symbol().range(), value.top().signum() < 0 ? -size : size);
  }

  private static @Nullable Term floatToRat(Term term, Reducer reducer) {
    if (!(term.argument(0) instanceof FloatLiteral number) || Double.isInfinite(number.value())) {
      return null;
    }
    BigDecimal exact = new BigDecimal(number.value());
    return Ratio.of(exact.unscaledValue(), BigInteger.TEN.pow(exact.scale()))
        .toTerm(term.symbol().range(), reducer);
  }

  private static boolean isBase(int base) {
    return base >= Character.MIN_RADIX && base <= Character.MAX_RADIX;
  }

  private static @Nullable Term ratToString(Term term, Reducer reducer) {
    Ratio value = Ratio.of(term.argument(0));
    int base = Values.natural(term, 1);
    return value == null || !isBase(base)
        ? null
        : Values.string(
            term.symbol().range(),
            LargeIntegers.digits(value.top(), base)
                + (value.isWhole() ? "" : "/" + LargeIntegers.digits(value.bottom(), base)));
  }

  private static @Nullable Term stringToRat(Term term, Reducer reducer) {
    String text = Values.text(term, 0);
    int base = Values.natural(term, 1);
    if (text == null || !isBase(base)) {
      return null;
    }
    if (text.equals("0")) {
      return Values.integer(term.symbol().range(), 0);
    }
    boolean negative = text.startsWith("-");
    int slash = text.indexOf('/');
    BigInteger top =
        positive(text.substring(negative ? 1 : 0, slash < 0 ? text.length() : slash), base);
    BigInteger bottom = slash < 0 ? BigInteger.ONE : positive(text.substring(slash + 1), base);
    return top == null || bottom == null
        ? null
        : Ratio.of(negative ? top.negate() : top, bottom).toTerm(term.symbol().range(), reducer);
  }

  private static @Nullable BigInteger positive(String digits, int base) {
    boolean valid =
        !digits.isEmpty()
            && digits.charAt(0) != '0'
            && digits.chars().allMatch(c -> Character.digit(c, base) >= 0);
    return valid ? LargeIntegers.parse(digits, base) : null;
  }

  private static @Nullable Term stringToFloat(Term term, Reducer reducer) {
    String text = Values.text(term, 0);
    return text == null || !FloatLiteral.isFloat(text)
        ? null
        : Values.real(term.symbol().range(), Double.parseDouble(text));
  }

  /** The sign, the digits and the place of the point. A precision of 0 asks for every digit. */
  private static @Nullable Term decimalFloat(Term term, Reducer reducer) {
    int precision = Values.natural(term, 1);
    Symbol triple = term.symbol().range().withRole(":decimal");
    if (!(term.argument(0) instanceof FloatLiteral number)
        || precision < 0
        || precision > MAX_DIGITS
        || triple == null) {
      return null;
    }
    String digits = "Infinity";
    int point = 0;
    if (Double.isFinite(number.value())) {
      BigDecimal size =
          new BigDecimal(Math.abs(number.value()))
              .round(new MathContext(precision, RoundingMode.HALF_EVEN))
              .stripTrailingZeros();
      digits = size.unscaledValue().toString();
      point = size.signum() == 0 ? 0 : digits.length() - size.scale();
      digits += "0".repeat(Math.max(0, precision - digits.length()));
    }
    Kind integers = triple.domain().get(0);
    return triple.apply(
        requireNonNull(Values.integer(integers, (long) Math.signum(number.value()))),
        requireNonNull(Values.string(triple.domain().get(1), digits)),
        requireNonNull(Values.integer(integers, point)));
  }
}
