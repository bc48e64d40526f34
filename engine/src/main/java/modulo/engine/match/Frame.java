package modulo.engine.match;

import modulo.engine.term.Sort;
import modulo.engine.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * One backtracking run of a list of steps. Each step writes only its own slots, so backtracking has
 * nothing to undo. Slot 0 holds the subject.
 */
public abstract class Frame {
  private static final int[] NO_PICKS = {};

  private final Step[] steps;
  final Term[] slots;
  final int[] picks;

  protected Frame(Plan plan) {
    steps = plan.steps;
    slots = new Term[plan.slotCount()];
    picks = plan.pickCount == 0 ? NO_PICKS : new int[plan.pickCount];
  }

  public final Term get(int slot) {
    return slots[slot];
  }

  public final void set(int slot, @Nullable Term term) {
    slots[slot] = term;
  }

  /** Offers each solution of the steps from {@code start} on. Returns whether one was accepted. */
  public final boolean run(int start) {
    for (int i = start; i < steps.length; i++) {
      Step.Outcome outcome = steps[i].run(this, i + 1);
      if (outcome != Step.Outcome.PROCEED) {
        return outcome == Step.Outcome.ACCEPTED;
      }
    }
    return accept();
  }

  /** Sees a solution in the slots, and returns true to end the run there. */
  protected abstract boolean accept();

  /** Whether the term has the sort, memberships considered. */
  protected abstract boolean hasSort(Term term, Sort sort);

  /** Called between alternatives, so that a long enumeration can be cancelled. */
  protected abstract void poll();
}
