package modulo.engine.compile;

import modulo.engine.reduce.Reducer;
import modulo.engine.term.Role;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import org.jspecify.annotations.Nullable;

/** A Boolean operator that remembers what its equations give on {@code true} and {@code false}. */
public final class Connective {
  private final Symbol symbol;
  private final @Nullable Symbol truth;
  private final @Nullable Symbol falsity;
  private final Term[] table = new Term[4];

  Connective(Symbol symbol) {
    this.symbol = symbol;
    truth = symbol.range().withRole(Role.TRUE);
    falsity = symbol.range().withRole(Role.FALSE);
  }

  /** The normal form of the operator on normal arguments. A unary one ignores the second. */
  public Term apply(Term left, Term right, Reducer reducer) {
    int row = bit(left) * 2 + bit(right);
    if (row >= 0 && table[row] != null) {
      reducer.count(1);
      return table[row];
    }
    Term result =
        reducer.reduce(symbol.arity() == 1 ? symbol.apply(left) : symbol.apply(left, right));
    if (row >= 0) {
      table[row] = result;
    }
    return result;
  }

  private int bit(Term term) {
    return term.symbol() == truth ? 1 : term.symbol() == falsity ? 0 : -table.length;
  }
}
