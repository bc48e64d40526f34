package modulo.engine.match;

import modulo.engine.term.Sort;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import org.jspecify.annotations.Nullable;

/** One instruction of a {@link Plan}. The {@code int} components name slots of a {@link Frame}. */
public interface Step {
  /** Takes the first way through this step, whose index is {@code self}, if there is one. */
  boolean enter(Frame frame, int self);

  /** A step that may have further ways through it. */
  interface Choice extends Step {
    /** Takes the next way, if there is one. */
    boolean retry(Frame frame, int self);
  }

  /** Tests for a free symbol, and puts its arguments in the slots from {@code first} on. */
  record Decompose(int subject, Symbol symbol, int first) implements Step {
    @Override
    public boolean enter(Frame frame, int self) {
      Term term = frame.slots[subject];
      if (term.symbol() != symbol) {
        return false;
      }
      for (int i = term.size() - 1; i >= 0; i--) {
        frame.slots[first + i] = term.argument(i);
      }
      return true;
    }
  }

  /** Tests the sort of what a variable is to be bound to. */
  record HasSort(int subject, Sort sort) implements Step {
    @Override
    public boolean enter(Frame frame, int self) {
      Term term = frame.slots[subject];
      return sort.contains(term.sortIndex()) || frame.hasSort(term, sort);
    }
  }

  /** Tests a later occurrence of a variable. */
  record Same(int subject, int other) implements Step {
    @Override
    public boolean enter(Frame frame, int self) {
      return Term.equal(frame.slots[subject], frame.slots[other]);
    }
  }

  /** Tests for a ground term. */
  record Equals(int subject, Term ground) implements Step {
    @Override
    public boolean enter(Frame frame, int self) {
      return Term.equal(frame.slots[subject], ground);
    }
  }

  /** Puts a ground term in a slot. */
  record Load(Term ground, int result) implements Step {
    @Override
    public boolean enter(Frame frame, int self) {
      frame.slots[result] = ground;
      return true;
    }
  }

  /** A partial function on terms and views, which is null where it is undefined. */
  interface Operation {
    @Nullable Term apply(Term first, Term second);
  }

  /** Applies a partial function. */
  record Derive(Operation operation, int first, int second, int result) implements Step {
    @Override
    public boolean enter(Frame frame, int self) {
      Term term = operation.apply(frame.slots[first], frame.slots[second]);
      frame.slots[result] = term;
      return term != null;
    }
  }

  /** The ways to divide a term in two. */
  interface Splitter {
    Splits split(Term subject);

    /** A splitter that is planned with a guide may leave out the ways that it rules out. */
    default Splits split(Term subject, Term guide) {
      return split(subject);
    }
  }

  /** Tries each way to divide a term, with the halves in slots {@code first} and the one after. */
  record Split(Splitter splitter, int subject, int guide, int first) implements Choice {
    @Override
    public boolean enter(Frame frame, int self) {
      frame.remember(self, splitter.split(frame.slots[subject], frame.slots[guide]));
      return retry(frame, self);
    }

    @Override
    public boolean retry(Frame frame, int self) {
      Splits splits = (Splits) frame.recall(self);
      if (!splits.next()) {
        return false;
      }
      frame.slots[first] = splits.first();
      frame.slots[first + 1] = splits.second();
      return true;
    }
  }
}
