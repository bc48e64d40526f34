package modulo.strategies.ltl;

import java.util.function.Predicate;
import modulo.engine.source.Mistake;
import modulo.engine.term.Kind;
import modulo.engine.term.Signature;
import modulo.engine.term.Symbol;

/** Finds the operators of {@code model-checker.theory} by role, so that they may be renamed. */
record Operators(Signature signature) {
  /** The operator with this role whose result has the given kind. */
  Symbol making(String role, Kind range) {
    return find(role, symbol -> symbol.range() == range);
  }

  /** The binary operator with this role whose first argument has the given kind. */
  Symbol taking(String role, Kind first) {
    return find(role, symbol -> symbol.arity() == 2 && symbol.domain().get(0) == first);
  }

  private Symbol find(String role, Predicate<Symbol> fits) {
    for (Symbol symbol : signature.symbols()) {
      if (symbol.role().equals(role) && fits.test(symbol)) {
        return symbol;
      }
    }
    throw new Mistake("the module lacks the operator `special (" + role + ")` of `model-checker`");
  }
}
