package modulo.engine.match;

import modulo.engine.term.Sort;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import org.jspecify.annotations.Nullable;

/** One instruction of a {@link Plan}. The {@code int} components name slots of a {@link Frame}. */
public interface Step {
  /** How a step ends. A step with alternatives runs the later steps itself, once for each. */
  enum Outcome {
    PROCEED,
    FAILED,
    ACCEPTED;

    public static Outcome proceedIf(boolean test) {
      return test ? PROCEED : FAILED;
    }

    public static Outcome acceptedIf(boolean accepted) {
      return accepted ? ACCEPTED : FAILED;
    }
  }

  /** Runs this step, after which comes the one at index {@code next}. */
  Outcome run(Frame frame, int next);

  /** Tests for a free symbol, and puts its arguments in the slots from {@code first} on. */
  record Decompose(int subject, Symbol symbol, int first) implements Step {
    @Override
    public Outcome run(Frame frame, int next) {
      Term term = frame.slots[subject];
      if (term.symbol() != symbol) {
        return Outcome.FAILED;
      }
      for (int i = term.size() - 1; i >= 0; i--) {
        frame.slots[first + i] = term.argument(i);
      }
      return Outcome.PROCEED;
    }
  }

  /** Tests the sort of what a variable is to be bound to. */
  record HasSort(int subject, Sort sort) implements Step {
    @Override
    public Outcome run(Frame frame, int next) {
      Term term = frame.slots[subject];
      return Outcome.proceedIf(sort.contains(term.sortIndex()) || frame.hasSort(term, sort));
    }
  }

  /** Tests a later occurrence of a variable. */
  record Same(int subject, int other) implements Step {
    @Override
    public Outcome run(Frame frame, int next) {
      return Outcome.proceedIf(Term.equal(frame.slots[subject], frame.slots[other]));
    }
  }

  /** Tests for a ground term. */
  record Equals(int subject, Term ground) implements Step {
    @Override
    public Outcome run(Frame frame, int next) {
      return Outcome.proceedIf(Term.equal(frame.slots[subject], ground));
    }
  }

  /** Puts a ground term in a slot. */
  record Load(Term ground, int result) implements Step {
    @Override
    public Outcome run(Frame frame, int next) {
      frame.slots[result] = ground;
      return Outcome.PROCEED;
    }
  }

  /** A partial function on terms and views, which is null where it is undefined. */
  interface Operation {
    @Nullable Term apply(Term first, Term second);
  }

  /** Applies a partial function. */
  record Derive(Operation operation, int first, int second, int result) implements Step {
    @Override
    public Outcome run(Frame frame, int next) {
      Term term = operation.apply(frame.slots[first], frame.slots[second]);
      frame.slots[result] = term;
      return Outcome.proceedIf(term != null);
    }
  }

  /** The ways to divide a term in two. */
  interface Splitter {
    Splits split(Term subject);
  }

  /** Tries each way to divide a term, with the halves in slots {@code first} and the one after. */
  record Split(Splitter splitter, int subject, int first) implements Step {
    @Override
    public Outcome run(Frame frame, int next) {
      for (Splits splits = splitter.split(frame.slots[subject]); splits.next(); frame.poll()) {
        frame.slots[first] = splits.first();
        frame.slots[first + 1] = splits.second();
        if (frame.run(next)) {
          return Outcome.ACCEPTED;
        }
      }
      return Outcome.FAILED;
    }
  }
}
