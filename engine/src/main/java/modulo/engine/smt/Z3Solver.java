package modulo.engine.smt;

import com.microsoft.z3.AlgebraicNum;
import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.Model;
import com.microsoft.z3.Params;
import com.microsoft.z3.RatNum;
import com.microsoft.z3.Status;
import com.microsoft.z3.Z3Exception;
import java.util.LinkedHashMap;
import java.util.Map;
import modulo.engine.term.Term;
import modulo.engine.term.Variable;

/**
 * The binding to Z3. Only it and {@link Z3Terms} name Z3's classes, so the native code loads with
 * it.
 */
final class Z3Solver implements Solver {
  private static final int DECIMALS = 12;

  private final Context z3 = new Context();
  private final com.microsoft.z3.Solver incremental = z3.mkSolver();
  private int limit;

  private void configure(com.microsoft.z3.Solver solver, int milliseconds) {
    Params parameters = z3.mkParams();
    parameters.add("timeout", milliseconds);
    // Left to itself, Z3 takes over the handler of Ctrl-C while it works.
    parameters.add("ctrl_c", false);
    solver.setParameters(parameters);
  }

  /**
   * One solver serves all linear queries, since making one takes longer than most do. Once it has
   * been pushed it lacks Z3's procedure for nonlinear arithmetic, so each such query gets its own.
   */
  @Override
  public Answer solve(Term formula, int milliseconds, boolean withModel) {
    Z3Terms terms = new Z3Terms(z3);
    BoolExpr assertion = (BoolExpr) terms.translate(formula);
    boolean linear = !terms.isNonlinear();
    com.microsoft.z3.Solver solver = linear ? incremental : z3.mkSolver();
    if (!linear || milliseconds != limit) {
      configure(solver, milliseconds);
      limit = linear ? milliseconds : limit;
    }
    try {
      if (linear) {
        solver.push();
      }
      solver.add(new BoolExpr[] {assertion});
      Status status = solver.check();
      Map<Variable, String> values = new LinkedHashMap<>();
      if (withModel && status == Status.SATISFIABLE) {
        Model model = solver.getModel();
        for (Variable variable : formula.variables()) {
          values.put(variable, text(model.eval(terms.translate(variable), true)));
        }
      }
      if (linear) {
        solver.pop();
      }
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

  @Override
  public void close() {
    z3.close();
  }
}
