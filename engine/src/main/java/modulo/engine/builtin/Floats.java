package modulo.engine.builtin;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import modulo.engine.reduce.Builtin;
import modulo.engine.term.FloatLiteral;
import org.jspecify.annotations.Nullable;

/** Double-precision arithmetic. A call whose result would be NaN stays as it is. */
final class Floats {
  private Floats() {}

  static @Nullable Builtin find(String role) {
    return switch (role) {
      case "float-negate" -> unary(a -> -a);
      case "float-add" -> binary((a, b) -> a + b);
      case "float-subtract" -> binary((a, b) -> a - b);
      case "float-multiply" -> binary((a, b) -> a * b);
      case "float-divide" -> binary((a, b) -> b == 0 ? Double.NaN : a / b);
      case "float-remainder" -> binary((a, b) -> a % b);
      case "float-power" -> binary(Floats::power);
      case "float-abs" -> unary(Math::abs);
      case "float-floor" -> unary(Math::floor);
      case "float-ceiling" -> unary(Math::ceil);
      case "float-min" -> binary(Math::min);
      case "float-max" -> binary(Math::max);
      case "sqrt" -> unary(Math::sqrt);
      case "exp" -> unary(Math::exp);
      case "log" -> unary(Math::log);
      case "sin" -> unary(Math::sin);
      case "cos" -> unary(Math::cos);
      case "tan" -> unary(Math::tan);
      case "asin" -> unary(Math::asin);
      case "acos" -> unary(Math::acos);
      case "atan" -> unary(Math::atan);
      case "atan2" -> binary(Math::atan2);
      case "float-less" -> comparing(order -> order < 0);
      case "float-at-most" -> comparing(order -> order <= 0);
      case "float-greater" -> comparing(order -> order > 0);
      case "float-at-least" -> comparing(order -> order >= 0);
      default -> null;
    };
  }

  private static double power(double base, double exponent) {
    return base == 0 && exponent < 0 ? Double.NaN : base == 1 ? 1 : Math.pow(base, exponent);
  }

  private static Builtin unary(DoubleUnaryOperator operation) {
    return binary((a, same) -> operation.applyAsDouble(a));
  }

  private static Builtin binary(DoubleBinaryOperator operation) {
    return (term, reducer) ->
        term.argument(0) instanceof FloatLiteral a
                && term.argument(term.size() - 1) instanceof FloatLiteral b
            ? Values.real(term.symbol().range(), operation.applyAsDouble(a.value(), b.value()))
            : null;
  }

  private static Builtin comparing(IntPredicate test) {
    return (term, reducer) ->
        term.argument(0) instanceof FloatLiteral a && term.argument(1) instanceof FloatLiteral b
            ? Values.truth(term.symbol().range(), test.test(Double.compare(a.value(), b.value())))
            : null;
  }
}
