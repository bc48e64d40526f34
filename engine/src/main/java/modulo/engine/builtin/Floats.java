package modulo.engine.builtin;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import modulo.engine.reduce.Builtin;
import modulo.engine.term.FloatLiteral;
import modulo.engine.term.Kind;
import modulo.engine.term.Term;
import org.jspecify.annotations.Nullable;

/** Double-precision arithmetic. A call whose result would be NaN stays as it is. */
public final class Floats {
  private Floats() {}

  static @Nullable Builtin find(String role) {
    DoubleBinaryOperator operation = operation(role);
    IntPredicate test = comparison(role);
    return operation != null ? binary(operation) : test != null ? comparing(test) : null;
  }

  /** What an operator that gives a float does. One of one argument is given that twice. */
  public static @Nullable DoubleBinaryOperator operation(String role) {
    return switch (role) {
      case "float-negate" -> unary(a -> -a);
      case "float-add" -> (a, b) -> a + b;
      case "float-subtract" -> (a, b) -> a - b;
      case "float-multiply" -> (a, b) -> a * b;
      case "float-divide" -> (a, b) -> b == 0 ? Double.NaN : a / b;
      case "float-remainder" -> (a, b) -> a % b;
      case "float-power" -> Floats::power;
      case "float-abs" -> unary(Math::abs);
      case "float-floor" -> unary(Math::floor);
      case "float-ceiling" -> unary(Math::ceil);
      case "float-min" -> Math::min;
      case "float-max" -> Math::max;
      case "sqrt" -> unary(Math::sqrt);
      case "exp" -> unary(Math::exp);
      case "log" -> unary(Math::log);
      case "sin" -> unary(Math::sin);
      case "cos" -> unary(Math::cos);
      case "tan" -> unary(Math::tan);
      case "asin" -> unary(Math::asin);
      case "acos" -> unary(Math::acos);
      case "atan" -> unary(Math::atan);
      case "atan2" -> Math::atan2;
      default -> null;
    };
  }

  /** What a comparison asks of the order of its arguments. */
  public static @Nullable IntPredicate comparison(String role) {
    return switch (role) {
      case "float-less" -> order -> order < 0;
      case "float-at-most" -> order -> order <= 0;
      case "float-greater" -> order -> order > 0;
      case "float-at-least" -> order -> order >= 0;
      default -> null;
    };
  }

  private static double power(double base, double exponent) {
    return base == 0 && exponent < 0 ? Double.NaN : base == 1 ? 1 : Math.pow(base, exponent);
  }

  private static DoubleBinaryOperator unary(DoubleUnaryOperator operation) {
    return (a, same) -> operation.applyAsDouble(a);
  }

  private static Builtin binary(DoubleBinaryOperator operation) {
    return (term, reducer) ->
        term.argument(0) instanceof FloatLiteral a
                && term.argument(term.size() - 1) instanceof FloatLiteral b
            ? result(term, a, operation.applyAsDouble(a.value(), b.value()))
            : null;
  }

  private static @Nullable Term result(Term call, FloatLiteral operand, double value) {
    Kind range = call.symbol().range();
    return range == operand.symbol().range() && !Double.isNaN(value)
        ? operand.with(value)
        : Values.real(range, value);
  }

  private static Builtin comparing(IntPredicate test) {
    return (term, reducer) ->
        term.argument(0) instanceof FloatLiteral a && term.argument(1) instanceof FloatLiteral b
            ? Values.truth(term.symbol().range(), test.test(Double.compare(a.value(), b.value())))
            : null;
  }
}
