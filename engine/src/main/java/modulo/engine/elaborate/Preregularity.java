package modulo.engine.elaborate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import modulo.engine.term.Interruption;
import modulo.engine.term.Kind;
import modulo.engine.term.Rank;
import modulo.engine.term.Role;
import modulo.engine.term.Sort;
import modulo.engine.term.Symbol;
import org.jspecify.annotations.Nullable;

/** Finds arguments for which the declarations of an operator give no least sort. */
final class Preregularity {
  private Preregularity() {}

  /** Says what is wrong with a symbol; null if each of its terms has a least sort. */
  static @Nullable String fault(Symbol symbol) {
    if (symbol.ranks().size() < 2
        || Role.isLiteral(symbol.role())
        || !symbol.attributes().polymorphic().isEmpty()
        || rangesFormChain(symbol.ranks())) {
      return null;
    }
    List<Rank> ranks = new ArrayList<>(symbol.ranks());
    for (Rank rank : symbol.isCommutative() ? symbol.ranks() : List.<Rank>of()) {
      List<Sort> domain = rank.domain();
      ranks.add(new Rank(List.of(domain.get(1), domain.get(0)), rank.range(), rank.attributes()));
    }
    BitSet all = new BitSet();
    all.set(0, ranks.size());
    // Each set of declarations that can still apply, with the sorts of arguments that lead to it.
    Map<BitSet, String> states = Map.of(all, "");
    for (int place = 0; place < symbol.arity(); place++) {
      states = step(states, ranks, place, symbol.domain().get(place));
    }
    for (Map.Entry<BitSet, String> state : states.entrySet()) {
      List<Sort> least = minimal(state.getKey(), ranks);
      if (least.size() > 1) {
        return (symbol.arity() == 0 ? "it" : "applied to" + state.getValue() + " it")
            + " has the sorts "
            + least.get(0)
            + " and "
            + least.get(1)
            + ", and neither is below the other";
      }
    }
    return null;
  }

  private static boolean rangesFormChain(List<Rank> ranks) {
    for (int i = 1; i < ranks.size(); i++) {
      Interruption.check();
      Sort one = ranks.get(i).range();
      for (int j = 0; j < i; j++) {
        Sort other = ranks.get(j).range();
        if (!one.contains(other) && !other.contains(one)) {
          return false;
        }
      }
    }
    return true;
  }

  private static Map<BitSet, String> step(
      Map<BitSet, String> states, List<Rank> ranks, int place, Kind kind) {
    Map<BitSet, String> next = new LinkedHashMap<>();
    for (Map.Entry<BitSet, String> state : states.entrySet()) {
      for (int sort = 1; sort < kind.size(); sort++) {
        Interruption.check();
        BitSet live = (BitSet) state.getKey().clone();
        for (int r = live.nextSetBit(0); r >= 0; r = live.nextSetBit(r + 1)) {
          live.set(r, ranks.get(r).domain().get(place).contains(sort));
        }
        if (live.cardinality() > 1 && !next.containsKey(live)) {
          next.put(live, state.getValue() + " " + kind.sort(sort));
        }
      }
    }
    return next;
  }

  private static List<Sort> minimal(BitSet live, List<Rank> ranks) {
    List<Sort> least = new ArrayList<>();
    for (int r = live.nextSetBit(0); r >= 0; r = live.nextSetBit(r + 1)) {
      Interruption.check();
      Sort range = ranks.get(r).range();
      boolean above = false;
      for (int i = least.size() - 1; i >= 0; i--) {
        if (range.contains(least.get(i))) {
          above = true;
        } else if (least.get(i).contains(range)) {
          least.remove(i);
        }
      }
      if (!above) {
        least.add(range);
      }
    }
    return least;
  }
}
