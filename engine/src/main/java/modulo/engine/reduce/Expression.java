package modulo.engine.reduce;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Supplier;
import modulo.engine.term.Evaluation;
import modulo.engine.term.SmallInt;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.term.Tower;
import org.jspecify.annotations.Nullable;

/** A term to be instantiated from the slots of an {@link Environment}. */
public sealed interface Expression {
  /** The instance, with nothing reduced. */
  Term build(Environment environment);

  /** The instance, reduced except perhaps at its top, so that the caller can loop on it. */
  default Term prepare(Environment environment) {
    return build(environment);
  }

  /** The normal form of the instance. */
  default Term evaluate(Environment environment) {
    return environment.reducer().reduce(prepare(environment));
  }

  /** A term that needs no instantiation. */
  record Value(Term term) implements Expression {
    @Override
    public Term build(Environment environment) {
      return term;
    }
  }

  /** A variable, or a subterm that the left-hand side has matched. */
  record Slot(int slot) implements Expression {
    @Override
    public Term build(Environment environment) {
      return environment.get(slot);
    }
  }

  /** A subterm that occurs more than once. It is reduced on first demand, and kept in a slot. */
  record Shared(int slot, Expression body) implements Expression {
    @Override
    public Term build(Environment environment) {
      return body.build(environment);
    }

    @Override
    public Term prepare(Environment environment) {
      if (environment.isEmpty(slot)) {
        environment.set(slot, body.evaluate(environment));
      }
      return environment.get(slot);
    }
  }

  /** An application, which is repeated {@code exponent} times if the symbol is iterated. */
  record Call(Symbol symbol, BigInteger exponent, List<Expression> arguments)
      implements Expression {
    @Override
    public Term build(Environment environment) {
      Term[] values = new Term[arguments.size()];
      for (int i = 0; i < values.length; i++) {
        values[i] = arguments.get(i).build(environment);
      }
      return apply(values);
    }

    @Override
    public Term prepare(Environment environment) {
      Term[] values = new Term[arguments.size()];
      Evaluation evaluation = symbol.evaluation();
      for (int i = 0; i < values.length; i++) {
        Expression argument = arguments.get(i);
        if (!evaluation.isEager(i)) {
          values[i] = argument.build(environment);
        } else {
          values[i] =
              environment.reducer().tracer() == null
                  ? argument.evaluate(environment)
                  : evaluateTraced(environment, values, i);
        }
      }
      Term quick =
          values.length == 2
                  && values[0] instanceof SmallInt left
                  && values[1] instanceof SmallInt right
              ? environment.reducer().shortcut(symbol, left, right)
              : null;
      return quick != null ? quick : apply(values);
    }

    private Term evaluateTraced(Environment environment, Term[] values, int index) {
      Supplier<Term[]> all =
          () -> {
            Term[] copy = values.clone();
            for (int i = index + 1; i < copy.length; i++) {
              copy[i] = arguments.get(i).build(environment);
            }
            return copy;
          };
      return environment
          .reducer()
          .within(
              Surroundings.ofArgument(all, index, this::apply),
              () -> arguments.get(index).evaluate(environment));
    }

    public Term apply(Term[] values) {
      return symbol.family() == Symbol.Family.ITERATED
          ? Tower.of(symbol, exponent, values[0])
          : symbol.apply(values);
    }
  }

  /** {@code if_then_else_fi}, which evaluates one branch without building the other. */
  record Branch(Call call, @Nullable Symbol truth, @Nullable Symbol falsity) implements Expression {
    @Override
    public Term build(Environment environment) {
      return call.build(environment);
    }

    @Override
    public Term prepare(Environment environment) {
      return choose(call.arguments().get(0).evaluate(environment), environment);
    }

    /** Goes on from the normal form of the condition. */
    public Term choose(Term test, Environment environment) {
      List<Expression> parts = call.arguments();
      if (test.symbol() == truth || test.symbol() == falsity) {
        environment.reducer().count();
        return parts.get(test.symbol() == truth ? 1 : 2).prepare(environment);
      }
      return call.symbol()
          .apply(test, parts.get(1).evaluate(environment), parts.get(2).evaluate(environment));
    }
  }
}
