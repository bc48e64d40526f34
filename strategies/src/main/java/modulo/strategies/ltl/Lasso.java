package modulo.strategies.ltl;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** An infinite sequence: a prefix, and then a cycle, never empty, that repeats. */
record Lasso<T>(List<T> prefix, List<T> cycle) {
  <R> Lasso<R> map(Function<T, R> function) {
    return new Lasso<>(
        prefix.stream().map(function).toList(), cycle.stream().map(function).toList());
  }

  /** The same sequence with the shortest cycle and the shortest prefix. */
  Lasso<T> tightened() {
    int size = cycle.size();
    int period = 1;
    while (size % period != 0
        || !cycle.subList(period, size).equals(cycle.subList(0, size - period))) {
      period++;
    }
    List<T> loop = new ArrayList<>(cycle.subList(0, period));
    int kept = prefix.size();
    while (kept > 0
        && prefix.get(kept - 1).equals(loop.get(Math.floorMod(kept - 1 - prefix.size(), period)))) {
      kept--;
    }
    Collections.rotate(loop, prefix.size() - kept);
    return new Lasso<>(prefix.subList(0, kept), loop);
  }
}
