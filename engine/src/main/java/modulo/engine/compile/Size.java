package modulo.engine.compile;

import java.util.List;
import modulo.engine.match.Pick;
import modulo.engine.match.Step;
import modulo.engine.reduce.Clause;
import modulo.engine.reduce.Expression;

/** Estimates bytes of code, from above. HotSpot never compiles a method of over 8,000. */
final class Size {
  static final int METHOD_LIMIT = 7_000;
  private static final int HOTSPOT_LIMIT = 8_000;

  private Size() {}

  static boolean fitsOneMethod(Clause clause) {
    return of(clause) <= METHOD_LIMIT;
  }

  /** A rule that can have several results also has code to save each slot in a bookmark. */
  static boolean fitsOneRule(Clause rule) {
    boolean resumes = rule.plan().steps().stream().anyMatch(Step.Choice.class::isInstance);
    return fitsOneMethod(rule)
        && (!resumes || of(rule) + 8 * rule.plan().slotCount() <= HOTSPOT_LIMIT);
  }

  static int of(Clause clause) {
    int size = 40 + of(clause.result().expression());
    for (Step step : clause.plan().steps()) {
      size +=
          step instanceof Step.Decompose decompose
              ? 12 + 10 * decompose.symbol().arity()
              : step instanceof Pick ? 104 : 24;
      for (Expression expression : Expressions.of(step)) {
        size += of(expression);
      }
    }
    return size;
  }

  private static int of(Expression expression) {
    int size = 4;
    if (expression instanceof Expression.Call call) {
      size =
          (call.symbol().role().isEmpty() || call.symbol().role().startsWith(":"))
              ? 8 + (call.arguments().size() > 3 ? 4 * call.arguments().size() : 0)
              : 64;
    } else if (expression instanceof Expression.Branch branch) {
      size = 50 + 6 * Expressions.slots(branch).size();
    } else if (expression instanceof Expression.Shared) {
      size = 12;
    }
    List<Expression> parts = Expressions.parts(expression);
    for (int i = 0; i < parts.size() && size <= METHOD_LIMIT; i++) {
      size += of(parts.get(i));
    }
    return size;
  }
}
