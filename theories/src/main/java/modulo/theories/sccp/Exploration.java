package modulo.theories.sccp;

import java.util.ArrayList;
import java.util.List;
import modulo.engine.rewrite.Rewriter;
import modulo.engine.search.StateSpace;
import modulo.engine.term.Term;
import modulo.engine.theory.Statement;
import org.jspecify.annotations.Nullable;

/**
 * The states that can be reached from one, breadth first up to a bound. Interleavings can exhaust
 * the bound long before any of them ends, so one order of steps is then followed, for as many steps
 * as the bound. That loses no outcome of the six rules: stores only grow, so no step disables
 * another, and every order ends alike.
 */
final class Exploration {
  /**
   * A step costs more the larger its state is, so the bound also limits how far recursion may widen
   * a state: by one object for this many states.
   */
  private static final int STATES_PER_OBJECT = 50;

  private final Rewriter rewriter;
  private final int bound;
  private final long widest;
  private final StateSpace<Statement> space;
  private final List<Term> finals = new ArrayList<>();
  private @Nullable String limit;
  private boolean moved;

  /** The number of states within the limits. The space may hold one more, which broke them. */
  private int admitted = 1;

  Exploration(Term start, int bound, Rewriter rewriter) {
    this.rewriter = rewriter;
    this.bound = bound;
    widest = nodes(start) + bound / STATES_PER_OBJECT;
    space = StateSpace.ofRules(rewriter.reducer().program().theory());
    space.add(start);
    for (int i = 0; i < admitted && limit == null; i++) {
      moved = false;
      space.steps(i, rewriter).offer((rule, target, arrival) -> !admit(target));
      if (!moved) {
        finals.add(space.state(i));
      }
    }
    if (limit != null && finals.isEmpty()) {
      followOneOrder(start);
    }
  }

  List<Term> states() {
    List<Term> states = new ArrayList<>();
    for (int i = 0; i < admitted; i++) {
      states.add(space.state(i));
    }
    for (Term end : finals) {
      int number = space.find(end);
      if (number < 0 || number >= admitted) {
        states.add(end);
      }
    }
    return states;
  }

  List<Term> finals() {
    return finals;
  }

  /** The limit that was met, such as "500 states"; null if every state was visited. */
  @Nullable String limit() {
    return limit;
  }

  private boolean admit(int state) {
    moved = true;
    if (state < admitted) {
      return true;
    }
    if (isTooWide(space.state(state))) {
      limit = widest + " stores and processes in one state";
    } else if (admitted == bound) {
      limit = Report.states(bound);
    } else {
      admitted++;
    }
    return limit == null;
  }

  private void followOneOrder(Term start) {
    Term state = start;
    for (int steps = 0; steps <= bound && !isTooWide(state); steps++) {
      Term next = rewriter.step(state);
      if (next == null) {
        finals.add(state);

        return;
      }
      state = next;
    }
  }

  private boolean isTooWide(Term state) {
    return SccpNotation.is(state, "{_}") && state.argument(0).size() > widest;
  }

  /** Without recursion, no state has more objects than the first has nodes. */
  private static long nodes(Term term) {
    long count = 1;
    if (!term.isAtom() && !SccpNotation.is(term, "s_")) {
      for (Term argument : term.arguments()) {
        count += nodes(argument);
      }
    }
    return count;
  }
}
