package modulo.engine.builtin;

import modulo.engine.reduce.Builtin;
import modulo.engine.reduce.Reducer;
import modulo.engine.term.Kind;
import modulo.engine.term.Role;
import modulo.engine.term.Signature;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.term.TermOrder;
import org.jspecify.annotations.Nullable;

/** Equality, the order of terms, sort tests and {@code if_then_else_fi}. */
final class Logic {
  private Logic() {}

  static @Nullable Builtin find(Symbol symbol, Signature signature) {
    Kind range = symbol.range();
    return switch (symbol.role()) {
      case Role.EQUAL ->
          (term, reducer) -> Values.truth(range, term.argument(0).equals(term.argument(1)));
      case Role.UNEQUAL ->
          (term, reducer) -> Values.truth(range, !term.argument(0).equals(term.argument(1)));
      case Role.SORT_TEST ->
          (term, reducer) ->
              Values.truth(range, signature.testedSort(symbol).contains(term.argument(0).sort()));
      case Role.BRANCH -> Logic::branch;
      case "precedes" ->
          (term, reducer) ->
              Values.truth(range, TermOrder.compare(term.argument(0), term.argument(1)) < 0);
      default -> null;
    };
  }

  /** If the condition is stuck, both branches are reduced. */
  private static @Nullable Term branch(Term term, Reducer reducer) {
    String test = term.argument(0).symbol().role();
    if (test.equals(Role.TRUE) || test.equals(Role.FALSE)) {
      return term.argument(test.equals(Role.TRUE) ? 1 : 2);
    }
    return term.hasNormalArguments()
        ? null
        : term.symbol()
            .apply(
                term.argument(0),
                reducer.reduce(term.argument(1)),
                reducer.reduce(term.argument(2)));
  }
}
