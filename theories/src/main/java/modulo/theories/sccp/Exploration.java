package modulo.theories.sccp;

import java.util.ArrayList;
import java.util.List;
import modulo.engine.rewrite.Rewriter;
import modulo.engine.search.TermSet;
import modulo.engine.term.Term;

/**
 * The states that can be reached from one, breadth first up to a bound. Interleavings can exhaust
 * the bound long before any of them ends, so one order of steps is then followed, for as many steps
 * as the bound. That loses no outcome of the six rules: stores only grow, so no step disables
 * another, and every order ends alike.
 *
 * @param complete whether these are all the states
 */
record Exploration(List<Term> states, List<Term> finals, boolean complete) {
  static Exploration from(Term start, int bound, Rewriter rewriter) {
    TermSet seen = new TermSet();
    seen.add(start);
    List<Term> finals = new ArrayList<>();
    boolean cut = false;
    for (int i = 0; i < seen.size() && !cut; i++) {
      boolean[] moves = {false};
      cut =
          rewriter.successors(
              seen.get(i),
              (rule, next) -> {
                moves[0] = true;
                if (seen.size() == bound) {
                  return seen.find(next) < 0;
                }
                seen.add(next);
                return false;
              });
      if (!moves[0]) {
        finals.add(seen.get(i));
      }
    }
    Term state = start;
    for (int steps = 0; cut && finals.isEmpty() && steps <= bound; steps++) {
      Term next = rewriter.step(state);
      if (next == null) {
        finals.add(state);
        seen.add(state);
      } else {
        state = next;
      }
    }
    List<Term> states = new ArrayList<>();
    for (int i = 0; i < seen.size(); i++) {
      states.add(seen.get(i));
    }
    return new Exploration(states, finals, !cut);
  }
}
