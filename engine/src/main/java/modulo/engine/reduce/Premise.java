package modulo.engine.reduce;

import modulo.engine.match.Frame;
import modulo.engine.match.Step;
import modulo.engine.term.Term;

/** The steps that solve conjuncts. They run in an {@link Environment}. */
public sealed interface Premise extends Step {
  /** Compares two normal forms. */
  record Equal(Formula left, Formula right) implements Premise {
    @Override
    public boolean enter(Frame frame, int self) {
      Environment environment = (Environment) frame;
      environment.poll();
      return Term.equal(left.evaluate(environment), right.evaluate(environment));
    }
  }

  /** Puts a normal form in a slot, for the steps that follow to test or match. */
  record Evaluate(Formula formula, int result) implements Premise {
    @Override
    public boolean enter(Frame frame, int self) {
      Environment environment = (Environment) frame;
      environment.poll();
      frame.set(result, formula.evaluate(environment));
      return true;
    }
  }

  /** Puts in a slot, in turn, each term that a normal form rewrites to. */
  record Reach(Formula start, int result) implements Premise, Step.Choice {
    @Override
    public boolean enter(Frame frame, int self) {
      Environment environment = (Environment) frame;
      environment.poll();
      frame.remember(self, environment.reducer().reachability().from(start.evaluate(environment)));
      return retry(frame, self);
    }

    @Override
    public boolean retry(Frame frame, int self) {
      Term reached = ((Reachability.Cursor) frame.recall(self)).next();
      frame.set(result, reached);
      return reached != null;
    }
  }
}
