package modulo.engine.rewrite;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import modulo.engine.term.Symbol;

/** What makes successive steps differ: the rule whose turn it is, and the values of counters. */
public final class Turns {
  private int[] rules = {};
  private final Map<Symbol, Long> counters = new HashMap<>();

  /** The index of the rule that a symbol tries first. */
  int first(Symbol owner) {
    return owner.index() < rules.length ? rules[owner.index()] : 0;
  }

  void passTo(Symbol owner, int rule) {
    if (owner.index() >= rules.length) {
      rules = Arrays.copyOf(rules, 2 * owner.index() + 1);
    }
    rules[owner.index()] = rule;
  }

  /** The next value of a built-in {@code counter}, from 0. */
  long count(Symbol counter) {
    return counters.merge(counter, 0L, (last, first) -> last + 1);
  }
}
