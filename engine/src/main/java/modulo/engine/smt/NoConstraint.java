package modulo.engine.smt;

import modulo.engine.term.Names;
import modulo.engine.term.Term;
import modulo.engine.term.Variable;

/** Something was given to the solver, or to rewriting modulo SMT, that it cannot take. */
public final class NoConstraint extends RuntimeException {
  private static final long serialVersionUID = 1;

  NoConstraint(String reason) {
    super(reason, null, false, false);
  }

  static NoConstraint foreign(Term term) {
    return new NoConstraint(
        term instanceof Variable
            ? "the variable `" + term + "` is of no SMT sort"
            : "`" + Names.unescape(term.symbol().name()) + "` is no SMT operator");
  }
}
