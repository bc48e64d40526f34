package modulo.engine.match;

import java.util.List;
import modulo.engine.term.Multiset;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * Tries each element of a multiset of which {@code count} copies are still free.
 *
 * @param view the slot of the multiset
 * @param top the symbol that the element must have, if the pattern tells
 * @param key the slot of the element's first argument if {@code top} is given, and else of the
 *     element itself; {@link #NO_KEY} if that is not yet known
 * @param earlier the picks that were made from the same multiset before
 * @param index the frame's register for the index of the element
 * @param result the slot for the element
 */
public record Pick(
    int view, @Nullable Symbol top, int key, int count, List<Pick> earlier, int index, int result)
    implements Step {
  public static final int NO_KEY = -1;

  @Override
  public Outcome run(Frame frame, int next) {
    Multiset bag = (Multiset) frame.slots[view];
    Term known = key == NO_KEY ? null : frame.slots[key];
    if (top == null && known != null) {
      int at = bag.indexOf(known);
      return Outcome.proceedIf(at >= 0 && take(frame, bag, at, bag.argument(at)));
    }
    for (int at = advance(bag, top == null ? 0 : bag.first(top, known));
        at < bag.size();
        at = advance(bag, at + 1)) {
      Term element = bag.argument(at);
      if (top != null && !Multiset.belongs(element, top, known)) {
        break;
      }
      if (take(frame, bag, at, element) && frame.run(next)) {
        return Outcome.ACCEPTED;
      }
    }
    return Outcome.FAILED;
  }

  private int advance(Multiset bag, int at) {
    return count > 1 ? bag.nextRepeated(at) : at;
  }

  private boolean take(Frame frame, Multiset bag, int at, Term element) {
    int needed = count;
    for (int i = 0; i < earlier.size(); i++) {
      needed += frame.picks[earlier.get(i).index] == at ? earlier.get(i).count : 0;
    }
    frame.picks[index] = at;
    frame.slots[result] = element;
    return needed == 1 || needed <= bag.multiplicity(at);
  }
}
