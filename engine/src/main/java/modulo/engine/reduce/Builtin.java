package modulo.engine.reduce;

import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.theory.Theory;
import org.jspecify.annotations.Nullable;

/** Java code that rewrites the terms of an operator, before its equations are tried. */
public interface Builtin {
  /** Returns what {@code term} rewrites to, not necessarily reduced, or null to leave it. */
  @Nullable Term apply(Term term, Reducer reducer);

  /**
   * What {@link #apply} gives for a call on two small integers, if that needs no redex; or null.
   */
  default @Nullable Term shortcut(Symbol symbol, long left, long right) {
    return null;
  }

  /**
   * The same code, for one that has effects or state, and so is never run as a {@link Speculation}.
   */
  static Builtin inTurn(Builtin code) {
    return (term, reducer) -> {
      Speculation.forbid();
      return code.apply(term, reducer);
    };
  }

  /** Finds the code for the operators that are declared {@code special}. */
  interface Library {
    @Nullable Builtin find(Symbol symbol, Theory theory);
  }
}
