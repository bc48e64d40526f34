package modulo.engine.match;

import modulo.engine.term.Sequence;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import org.jspecify.annotations.Nullable;

/** The prefixes of a list, within bounds on their length, after which a {@link Landmark} fits. */
final class Prefixes extends Splits {
  /**
   * What is known of an element that must follow a prefix.
   *
   * @param distance how many elements lie between
   * @param top its symbol, if that is known
   * @param place the argument of it that must equal the guide, or {@link #WHOLE} or {@link
   *     #NOWHERE}
   */
  record Landmark(int distance, @Nullable Symbol top, int place) {
    static final int WHOLE = -1;
    static final int NOWHERE = -2;
    static final Landmark NONE = new Landmark(0, null, NOWHERE);

    boolean fits(Sequence list, int length, Term guide) {
      if (top == null && place == NOWHERE) {
        return true;
      }
      Term element = list.argument(length + distance);
      return (top == null || element.symbol() == top)
          && (place == NOWHERE
              || Term.equal(place == WHOLE ? element : element.argument(place), guide));
    }
  }

  private final Sequence list;
  private final int step;
  private final Landmark landmark;
  private final Term guide;
  private Sequence suffix;
  private int length;
  private int remaining;

  Prefixes(
      Sequence list, int least, int most, boolean longestFirst, Landmark landmark, Term guide) {
    this.list = list;
    suffix = list;
    this.landmark = landmark;
    this.guide = guide;
    step = longestFirst ? -1 : 1;
    length = (longestFirst ? most : least) - step;
    remaining = most - least + 1;
  }

  @Override
  public boolean next() {
    int at = length;
    for (int left = remaining; left > 0; left--) {
      at += step;
      if (landmark.fits(list, at, guide)) {
        length = at;
        remaining = left - 1;
        int start = list.size() - suffix.size();
        suffix =
            start <= at ? suffix.slice(at - start, suffix.size()) : list.slice(at, list.size());
        return found(list.before(suffix), suffix);
      }
    }
    remaining = 0;
    return false;
  }
}
