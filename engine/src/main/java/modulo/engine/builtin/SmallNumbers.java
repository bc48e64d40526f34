package modulo.engine.builtin;

import java.util.function.LongBinaryOperator;
import modulo.engine.reduce.Builtin;
import modulo.engine.reduce.Reducer;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import org.jspecify.annotations.Nullable;

/** An operator on numbers, with its quicker form for integers that fit a long. */
record SmallNumbers(Builtin general, LongBinaryOperator quick, boolean isTest) implements Builtin {
  /** The code of a role, with a quicker form if there is one. */
  static Builtin of(String role, Builtin general) {
    LongBinaryOperator operation =
        switch (role) {
          case "add" -> Arithmetic::add;
          case "subtract" -> Arithmetic::subtract;
          case "multiply" -> Arithmetic::multiply;
          case "distance" -> Arithmetic::distance;
          case "quotient" -> Arithmetic::quotient;
          case "remainder" -> Arithmetic::remainder;
          default -> null;
        };
    LongBinaryOperator test =
        switch (role) {
          case "less" -> Arithmetic::less;
          case "at-most" -> Arithmetic::atMost;
          case "greater" -> Arithmetic::greater;
          case "at-least" -> Arithmetic::atLeast;
          default -> null;
        };
    return operation != null
        ? new SmallNumbers(general, operation, false)
        : test != null ? new SmallNumbers(general, test, true) : general;
  }

  @Override
  public @Nullable Term apply(Term term, Reducer reducer) {
    return general.apply(term, reducer);
  }

  @Override
  public @Nullable Term shortcut(Symbol symbol, long left, long right) {
    long value = quick.applyAsLong(left, right);
    if (value == Arithmetic.NONE || symbol.identity() != null) {
      return null;
    }
    return isTest ? Values.truth(symbol.range(), value > 0) : Values.integer(symbol.range(), value);
  }
}
