package modulo.engine.smt;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import modulo.engine.term.Kind;
import modulo.engine.term.Role;
import modulo.engine.term.Signature;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.term.Written;
import modulo.engine.theory.Conjunct;

/** Builds the formulas of one signature, in the shape that Maude prints them. */
final class Constraints {
  static final String TRUE = ":smt-true";
  static final String AND = ":smt-and";
  static final String EQUAL = ":smt-equal";

  private final Term truth;
  private final Symbol and;
  private final Map<Kind, Symbol> equalities = new HashMap<>();

  Constraints(Signature signature) {
    Symbol top = signature.withRole(TRUE);
    Symbol conjunction = signature.withRole(AND);
    if (top == null || conjunction == null) {
      throw new NoConstraint("the module does not import `BOOLEAN`, which `load smt` gives");
    }
    truth = top.constant();
    and = conjunction;
    for (Symbol symbol : and.range().symbols()) {
      if (symbol.role().equals(EQUAL)) {
        equalities.put(symbol.domain().get(0), symbol);
      }
    }
  }

  static boolean isOperator(Symbol symbol) {
    return symbol.role().startsWith(":smt-") || symbol.role().startsWith("smt-");
  }

  /** The role that marks the kind of a term as one of the solver's sorts, or the empty text. */
  static String sortRole(Term term) {
    for (String role : List.of(TRUE, Role.SMT_INTEGER, Role.SMT_REAL)) {
      if (term.symbol().range().withRole(role) != null) {
        return role;
      }
    }
    return "";
  }

  Term truth() {
    return truth;
  }

  Term and(Term left, Term right) {
    return left.equals(truth) ? right : right.equals(truth) ? left : and.apply(left, right);
  }

  Term equal(Term left, Term right) {
    Symbol equality = equalities.get(left.symbol().range());
    if (equality == null) {
      throw new NoConstraint(
          "a condition compares terms of `" + left.sort() + "`, which is no SMT sort");
    }
    return equality.apply(left, right);
  }

  /** A whole condition as one formula. */
  Term of(List<Conjunct> condition) {
    Term all = truth;
    for (Conjunct conjunct : condition) {
      if (!(conjunct instanceof Conjunct.Equality equality)) {
        throw new NoConstraint("each part of a condition must have the form `t = u`");
      }
      Term left = Written.canonical(equality.left());
      Term right = Written.canonical(equality.right());
      all = and(all, right.equals(truth) ? left : left.equals(truth) ? right : equal(left, right));
    }
    return all;
  }
}
