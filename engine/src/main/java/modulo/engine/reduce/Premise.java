package modulo.engine.reduce;

import modulo.engine.match.Frame;
import modulo.engine.match.Step;
import modulo.engine.term.Term;

/** The steps that solve conjuncts. They run in an {@link Environment}. */
public sealed interface Premise extends Step {
  /** Compares two normal forms. */
  record Equal(Formula left, Formula right) implements Premise {
    @Override
    public Outcome run(Frame frame, int next) {
      Environment environment = (Environment) frame;
      return Outcome.proceedIf(Term.equal(left.evaluate(environment), right.evaluate(environment)));
    }
  }

  /** Puts a normal form in a slot, for the steps that follow to test or match. */
  record Evaluate(Formula formula, int result) implements Premise {
    @Override
    public Outcome run(Frame frame, int next) {
      frame.set(result, formula.evaluate((Environment) frame));
      return Outcome.PROCEED;
    }
  }

  /** Puts in a slot, in turn, each term that a normal form rewrites to. */
  record Reach(Formula start, int result) implements Premise {
    @Override
    public Outcome run(Frame frame, int next) {
      Environment environment = (Environment) frame;
      return Outcome.acceptedIf(
          environment
              .reducer()
              .reachability()
              .anyReachable(
                  start.evaluate(environment),
                  reached -> {
                    frame.set(result, reached);
                    return frame.run(next);
                  }));
    }
  }
}
