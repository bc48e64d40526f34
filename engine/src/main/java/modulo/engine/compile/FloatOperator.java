package modulo.engine.compile;

import static java.util.Objects.requireNonNull;

import java.util.function.DoubleBinaryOperator;
import java.util.function.IntPredicate;
import modulo.engine.builtin.Floats;
import modulo.engine.builtin.Values;
import modulo.engine.reduce.Reducer;
import modulo.engine.term.Attributes;
import modulo.engine.term.FloatLiteral;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * A call on floats in compiled code, which builds no redex if its arguments are numbers. Generated
 * classes hold it as a constant, so the JIT inlines its one operation.
 *
 * @param operation null for a comparison, which has a {@code test} and two truth values
 */
public record FloatOperator(
    Symbol symbol,
    @Nullable DoubleBinaryOperator operation,
    @Nullable IntPredicate test,
    @Nullable Term truth,
    @Nullable Term falsity) {
  /** Null unless the symbol is such an operator, with nothing else that bears on its evaluation. */
  static @Nullable FloatOperator of(Symbol symbol) {
    DoubleBinaryOperator operation = Floats.operation(symbol.role());
    IntPredicate test = Floats.comparison(symbol.role());
    boolean fits =
        (test != null || (operation != null && symbol.domain().contains(symbol.range())))
            && symbol.family() == Symbol.Family.FREE
            && symbol.evaluation().isStandard()
            && !symbol.attributes().has(Attributes.Flag.MEMO)
            && (symbol.arity() == 1 || symbol.arity() == 2)
            && symbol.domain().get(0) == symbol.domain().get(symbol.arity() - 1);
    return fits
        ? new FloatOperator(
            symbol,
            operation,
            test,
            Values.truth(symbol.range(), true),
            Values.truth(symbol.range(), false))
        : null;
  }

  /** The normal form of the call on normal arguments. A sole argument is given twice. */
  public Term apply(Term left, Term right, Reducer reducer) {
    if (left instanceof FloatLiteral a && right instanceof FloatLiteral b) {
      Term result;
      if (operation != null) {
        double value = operation.applyAsDouble(a.value(), b.value());
        result = Double.isNaN(value) ? null : a.with(value);
      } else {
        result = requireNonNull(test).test(Double.compare(a.value(), b.value())) ? truth : falsity;
      }
      if (result != null) {
        reducer.count(1);
        return reducer.reduce(result);
      }
    }
    return reducer.reduce(symbol.arity() == 1 ? symbol.apply(left) : symbol.apply(left, right));
  }
}
