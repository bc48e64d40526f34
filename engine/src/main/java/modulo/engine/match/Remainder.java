package modulo.engine.match;

import static java.util.Objects.requireNonNull;

import java.util.List;
import modulo.engine.term.Multiset;
import modulo.engine.term.Sort;
import org.jspecify.annotations.Nullable;

/**
 * Takes the picked elements out of a multiset.
 *
 * @param picks not empty
 * @param unused if given, nothing reads the result, which need only have this sort. Every part of a
 *     multiset of this sort has it too, so the result is seldom built.
 */
public record Remainder(List<Pick> picks, int result, @Nullable Sort unused) implements Step {
  public int view() {
    return picks.get(0).view();
  }

  @Override
  public boolean enter(Frame frame, int self) {
    Multiset bag = (Multiset) frame.slots[view()];
    if (unused != null && unused.contains(bag.sortIndex())) {
      return true;
    }
    int[] pairs = new int[2 * picks.size()];
    for (int i = 0; i < picks.size(); i++) {
      pairs[2 * i] = frame.picks[picks.get(i).index()];
      pairs[2 * i + 1] = picks.get(i).count();
    }
    Multiset rest = bag.without(pairs);
    frame.slots[result] = rest;
    return unused == null || frame.hasSort(requireNonNull(rest.toTerm()), unused);
  }
}
