package modulo.engine.reduce;

import java.util.List;
import modulo.engine.term.Term;

/**
 * A whole term of a statement, as an expression.
 *
 * @param fresh the slots of the shared subterms that first occur here, which hold nothing yet
 */
public record Formula(Expression expression, List<Integer> fresh) {
  /** See {@link Expression#prepare}. */
  public Term prepare(Environment environment) {
    for (int i = 0; i < fresh.size(); i++) {
      environment.set(fresh.get(i), null);
    }
    return expression.prepare(environment);
  }

  public Term evaluate(Environment environment) {
    return environment.reducer().reduce(prepare(environment));
  }
}
