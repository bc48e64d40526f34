package modulo.engine.match;

import static java.util.Objects.requireNonNull;

import modulo.engine.term.Sort;
import modulo.engine.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * One backtracking run of a list of steps, which gives its solutions one at a time. Each step
 * writes only its own slots, so backtracking has nothing to undo. Slot 0 holds the subject.
 */
public abstract class Frame {
  private static final int[] NO_PICKS = {};
  private static final int FRESH = -2;

  private final Plan plan;
  final Term[] slots;
  final int[] picks;
  private Object @Nullable [] memory;

  /** The step to retry for the next solution, or -1 if there is none. */
  private int resume = FRESH;

  protected Frame(Plan plan) {
    this.plan = plan;
    slots = new Term[plan.slotCount()];
    picks = plan.pickCount == 0 ? NO_PICKS : new int[plan.pickCount];
  }

  public final Term get(int slot) {
    return slots[slot];
  }

  public final void set(int slot, @Nullable Term term) {
    slots[slot] = term;
  }

  /** Keeps what a step needs in order to be retried. */
  public final void remember(int step, @Nullable Object state) {
    if (memory == null) {
      if (state == null) {
        return;
      }
      memory = new Object[plan.steps.length];
    }
    memory[step] = state;
  }

  /** What a step has kept, if anything. */
  final @Nullable Object peek(int step) {
    return memory == null ? null : memory[step];
  }

  public final Object recall(int step) {
    return requireNonNull(memory)[step];
  }

  /** Moves to the next solution, which the slots then hold. Returns false if there is none. */
  public final boolean next() {
    Step[] steps = plan.steps;
    boolean forwards = resume == FRESH;
    int at = forwards ? 0 : resume;
    while (at >= 0 && at < steps.length) {
      if (forwards) {
        forwards = steps[at].enter(this, at);
      } else {
        poll();
        forwards = ((Step.Choice) steps[at]).retry(this, at);
      }
      at = forwards ? at + 1 : plan.lastChoice[at];
    }
    resume = at < 0 ? at : plan.lastChoice[at];
    return at >= 0;
  }

  /** Whether the term has the sort, memberships considered. */
  protected abstract boolean hasSort(Term term, Sort sort);

  /** Called between alternatives, so that a long enumeration can be cancelled. */
  protected abstract void poll();
}
