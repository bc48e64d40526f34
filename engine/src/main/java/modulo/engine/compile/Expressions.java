package modulo.engine.compile;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import modulo.engine.match.Step;
import modulo.engine.reduce.Expression;
import modulo.engine.reduce.Premise;

/** Walks over expressions. */
final class Expressions {
  private Expressions() {}

  /** The expressions that a step evaluates. */
  static List<Expression> of(Step step) {
    if (step instanceof Premise.Equal equal) {
      return List.of(equal.left().expression(), equal.right().expression());
    }
    return step instanceof Premise.Evaluate evaluate
        ? List.of(evaluate.formula().expression())
        : List.of();
  }

  static List<Expression> parts(Expression expression) {
    if (expression instanceof Expression.Call call) {
      return call.arguments();
    }
    if (expression instanceof Expression.Branch branch) {
      return branch.call().arguments();
    }
    return expression instanceof Expression.Shared shared ? List.of(shared.body()) : List.of();
  }

  /** The slots of the match that an expression reads. */
  static List<Integer> slots(Expression expression) {
    Set<Integer> found = new LinkedHashSet<>();
    collect(expression, found);
    return List.copyOf(found);
  }

  private static void collect(Expression expression, Set<Integer> found) {
    if (expression instanceof Expression.Slot slot) {
      found.add(slot.slot());
    }
    for (Expression part : parts(expression)) {
      collect(part, found);
    }
  }
}
