package modulo.strategies.lts;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.Multimaps;
import com.google.common.collect.SetMultimap;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Trace equivalence, by a subset construction that stops at the first difference. */
final class Traces {
  /** Where one trace can lead on each side. */
  private record Pair(Set<Integer> left, Set<Integer> right) {}

  /** Room for so many actions from a set of states, and as many targets of each. */
  private static final int EXPECTED = 12;

  private final LabelledSystem space;
  private final boolean weak;
  private final Runnable poll;

  Traces(LabelledSystem space, boolean weak, Runnable poll) {
    this.space = space;
    this.weak = weak;
    this.poll = poll;
  }

  boolean agree(int first, int second) {
    Pair start = new Pair(new HashSet<>(), new HashSet<>());
    enter(first, start.left());
    enter(second, start.right());
    Set<Pair> seen = new HashSet<>(Set.of(start));
    Deque<Pair> queue = new ArrayDeque<>(seen);
    while (!queue.isEmpty()) {
      poll.run();
      Pair pair = queue.remove();
      if (pair.left().equals(pair.right())) {
        continue;
      }
      Map<Integer, Set<Integer>> left = successors(pair.left());
      Map<Integer, Set<Integer>> right = successors(pair.right());
      if (!left.keySet().equals(right.keySet())) {
        return false;
      }
      left.forEach(
          (action, targets) -> {
            Pair next = new Pair(targets, requireNonNull(right.get(action)));
            if (seen.add(next)) {
              queue.add(next);
            }
          });
      space.checkBound(seen.size(), "sets of states");
    }
    return true;
  }

  private Map<Integer, Set<Integer>> successors(Set<Integer> states) {
    SetMultimap<Integer, Integer> byAction = HashMultimap.create(EXPECTED, EXPECTED);
    for (int state : states) {
      for (long edge : space.edges(state)) {
        if (!weak || Graph.action(edge) != Graph.SILENT) {
          enter(Graph.target(edge), byAction.get(Graph.action(edge)));
        }
      }
    }
    return Multimaps.asMap(byAction);
  }

  private void enter(int state, Set<Integer> states) {
    if (weak) {
      space.silentlyReaches(state, states, reached -> false);
    } else {
      states.add(state);
    }
  }
}
