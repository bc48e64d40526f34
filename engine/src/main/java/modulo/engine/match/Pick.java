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
 * @param join what narrows the search for an element that has a symbol but no key
 */
public record Pick(
    int view,
    @Nullable Symbol top,
    int key,
    int count,
    List<Pick> earlier,
    int index,
    int result,
    @Nullable Join join)
    implements Step.Choice {
  public static final int NO_KEY = -1;

  @Override
  public boolean enter(Frame frame, int self) {
    Multiset bag = (Multiset) frame.slots[view];
    if (top == null && key != NO_KEY) {
      int at = bag.indexOf(frame.slots[key]);
      return at >= 0 && take(frame, bag, at, bag.argument(at));
    }
    if (join != null) {
      frame.remember(
          self, join.open(bag, frame.slots[join.value()], (Join.Candidates) frame.peek(self)));
    }
    frame.picks[index] =
        (top == null ? 0 : bag.first(top, key == NO_KEY ? null : frame.slots[key])) - 1;
    return scan(frame, self);
  }

  @Override
  public boolean retry(Frame frame, int self) {
    return (top != null || key == NO_KEY) && scan(frame, self);
  }

  private boolean scan(Frame frame, int self) {
    Multiset bag = (Multiset) frame.slots[view];
    Join.Candidates narrowed = join == null ? null : (Join.Candidates) frame.peek(self);
    for (int at = advance(bag, narrowed, frame.picks[index]);
        at < bag.size();
        at = advance(bag, narrowed, at)) {
      Term element = bag.argument(at);
      if (top != null && !Multiset.belongs(element, top, key == NO_KEY ? null : frame.slots[key])) {
        break;
      }
      if (take(frame, bag, at, element)) {
        return true;
      }
    }
    return false;
  }

  private int advance(Multiset bag, Join.@Nullable Candidates narrowed, int at) {
    return narrowed != null ? narrowed.next() : count > 1 ? bag.nextRepeated(at + 1) : at + 1;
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
