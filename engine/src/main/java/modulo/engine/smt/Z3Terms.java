package modulo.engine.smt;

import com.microsoft.z3.ArithExpr;
import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.IntExpr;
import com.microsoft.z3.RealExpr;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import modulo.engine.term.Interruption;
import modulo.engine.term.Role;
import modulo.engine.term.Term;
import modulo.engine.term.Variable;

/** Translates the terms of one query to Z3's. It gives up when its thread is interrupted. */
final class Z3Terms {
  private final Context z3;
  private final Map<Term, Expr<?>> done = new HashMap<>();

  /** The terms met so far that have a variable. */
  private final Set<Term> varying = new HashSet<>();

  private boolean nonlinear;

  Z3Terms(Context z3) {
    this.z3 = z3;
  }

  /** Whether some term multiplies two unknowns, or divides by one. */
  boolean isNonlinear() {
    return nonlinear;
  }

  Expr<?> translate(Term term) {
    Expr<?> known = done.get(term);
    if (known == null) {
      Interruption.check();
      Expr<?>[] parts = new Expr<?>[term.isAtom() ? 0 : term.size()];
      if (parts.length > 0 && !Constraints.isOperator(term.symbol())) {
        throw NoConstraint.foreign(term);
      }
      boolean varies = term instanceof Variable;
      for (int i = 0; i < parts.length; i++) {
        parts[i] = translate(term.argument(i));
        varies |= varying.contains(term.argument(i));
      }
      if (varies) {
        varying.add(term);
        nonlinear |= isNonlinearAtTop(term);
      }
      known = parts.length == 0 ? atom(term) : application(term, parts);
      done.put(term, known);
    }
    return known;
  }

  private boolean isNonlinearAtTop(Term term) {
    return switch (term.symbol().role()) {
      case ":smt-multiply" ->
          varying.contains(term.argument(0)) && varying.contains(term.argument(1));
      case ":smt-divide", ":smt-remainder", ":smt-divisible" -> varying.contains(term.argument(1));
      default -> false;
    };
  }

  private Expr<?> atom(Term term) {
    String role = term instanceof Variable ? Constraints.sortRole(term) : term.symbol().role();
    boolean open = term instanceof Variable;
    return switch (role) {
      case Constraints.TRUE -> open ? z3.mkBoolConst(term.toString()) : z3.mkTrue();
      case ":smt-false" -> z3.mkFalse();
      case Role.SMT_INTEGER -> open ? z3.mkIntConst(term.toString()) : z3.mkInt(term.toString());
      case Role.SMT_REAL -> open ? z3.mkRealConst(term.toString()) : z3.mkReal(term.toString());
      default -> throw NoConstraint.foreign(term);
    };
  }

  private Expr<?> application(Term term, Expr<?>[] parts) {
    Expr<?> first = parts[0];
    Expr<?> last = parts[parts.length - 1];
    return switch (term.symbol().role()) {
      case Constraints.EQUAL -> z3.mkEq(first, last);
      case ":smt-unequal" -> z3.mkNot(z3.mkEq(first, last));
      case ":smt-if" -> z3.mkITE((BoolExpr) first, parts[1], last);
      default ->
          first instanceof BoolExpr left
              ? connective(term, left, (BoolExpr) last)
              : arithmetic(term, (ArithExpr<?>) first, (ArithExpr<?>) last);
    };
  }

  private Expr<?> connective(Term term, BoolExpr left, BoolExpr right) {
    return switch (term.symbol().role()) {
      case ":smt-not" -> z3.mkNot(left);
      case Constraints.AND -> z3.mkAnd(new BoolExpr[] {left, right});
      case ":smt-or" -> z3.mkOr(new BoolExpr[] {left, right});
      case ":smt-xor" -> z3.mkXor(left, right);
      case ":smt-implies" -> z3.mkImplies(left, right);
      default -> throw NoConstraint.foreign(term);
    };
  }

  private Expr<?> arithmetic(Term term, ArithExpr<?> left, ArithExpr<?> right) {
    ArithExpr<?>[] both = {left, right};
    return switch (term.symbol().role()) {
      case ":smt-negate" -> z3.mkUnaryMinus(left);
      case ":smt-add" -> z3.mkAdd(both);
      case ":smt-subtract" -> z3.mkSub(both);
      case ":smt-multiply" -> z3.mkMul(both);
      case ":smt-divide" -> z3.mkDiv(left, right);
      case ":smt-remainder" -> z3.mkMod((IntExpr) left, (IntExpr) right);
      case ":smt-divisible" -> divisible((IntExpr) left, (IntExpr) right);
      case ":smt-less" -> z3.mkLt(left, right);
      case ":smt-at-most" -> z3.mkLe(left, right);
      case ":smt-greater" -> z3.mkGt(left, right);
      case ":smt-at-least" -> z3.mkGe(left, right);
      case ":smt-to-real" -> z3.mkInt2Real((IntExpr) left);
      case ":smt-to-integer" -> z3.mkReal2Int((RealExpr) left);
      case ":smt-is-integer" -> z3.mkIsInteger((RealExpr) left);
      default -> throw NoConstraint.foreign(term);
    };
  }

  /** A remainder by zero may be anything, so a divisor that can be zero is a case of its own. */
  private Expr<?> divisible(IntExpr number, IntExpr divisor) {
    IntExpr zero = z3.mkInt(0);
    if (divisor.equals(zero)) {
      throw new NoConstraint("`divisible` needs a divisor other than 0");
    }
    BoolExpr divides = z3.mkEq(z3.mkMod(number, divisor), zero);
    return divisor.isNumeral()
        ? divides
        : z3.mkITE(z3.mkEq(divisor, zero), z3.mkEq(number, zero), divides);
  }
}
