package modulo.engine.smt;

import com.microsoft.z3.AlgebraicNum;
import com.microsoft.z3.ArithExpr;
import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.IntExpr;
import com.microsoft.z3.Model;
import com.microsoft.z3.Params;
import com.microsoft.z3.RatNum;
import com.microsoft.z3.RealExpr;
import com.microsoft.z3.Status;
import com.microsoft.z3.Z3Exception;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import modulo.engine.term.Role;
import modulo.engine.term.Term;
import modulo.engine.term.Variable;

/** The binding to Z3. No other class names Z3's, so its native code loads with this one. */
final class Z3Solver implements Solver {
  private static final int DECIMALS = 12;

  private final Context z3 = new Context();
  private final com.microsoft.z3.Solver solver = z3.mkSolver();
  private int limit;

  @Override
  public Answer solve(Term formula, int milliseconds, boolean withModel) {
    if (milliseconds != limit) {
      Params parameters = z3.mkParams();
      parameters.add("timeout", milliseconds);
      // Left to itself, Z3 takes over the handler of Ctrl-C while it works.
      parameters.add("ctrl_c", false);
      solver.setParameters(parameters);
      limit = milliseconds;
    }
    Map<Term, Expr<?>> done = new HashMap<>();
    BoolExpr assertion = (BoolExpr) translate(formula, done);
    try {
      solver.push();
      solver.add(new BoolExpr[] {assertion});
      Status status = solver.check();
      Map<Variable, String> values = new LinkedHashMap<>();
      if (withModel && status == Status.SATISFIABLE) {
        Model model = solver.getModel();
        for (Variable variable : formula.variables()) {
          values.put(variable, text(model.eval(translate(variable, done), true)));
        }
      }
      solver.pop();
      return new Answer(
          switch (status) {
            case SATISFIABLE -> Verdict.SAT;
            case UNSATISFIABLE -> Verdict.UNSAT;
            case UNKNOWN -> Verdict.UNDECIDED;
          },
          values);
    } catch (Z3Exception interrupted) {
      solver.reset();
      return new Answer(Verdict.UNDECIDED, Map.of());
    }
  }

  @Override
  public void interrupt() {
    z3.interrupt();
  }

  private static String text(Expr<?> value) {
    if (value instanceof RatNum real) {
      return real.getBigIntNumerator() + "/" + real.getBigIntDenominator();
    }
    return value instanceof AlgebraicNum root
        ? root.toDecimal(DECIMALS).replace("?", "...")
        : value.toString();
  }

  private Expr<?> translate(Term term, Map<Term, Expr<?>> done) {
    Expr<?> known = done.get(term);
    if (known == null) {
      Expr<?>[] parts = new Expr<?>[term.isAtom() ? 0 : term.size()];
      if (parts.length > 0 && !Constraints.isOperator(term.symbol())) {
        throw NoConstraint.foreign(term);
      }
      for (int i = 0; i < parts.length; i++) {
        parts[i] = translate(term.argument(i), done);
      }
      known = parts.length == 0 ? atom(term) : application(term, parts);
      done.put(term, known);
    }
    return known;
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
      case ":smt-divisible" -> z3.mkEq(z3.mkMod((IntExpr) left, (IntExpr) right), z3.mkInt(0));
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

  @Override
  public void close() {
    z3.close();
  }
}
