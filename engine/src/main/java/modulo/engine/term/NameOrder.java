package modulo.engine.term;

import java.util.HashMap;
import java.util.Map;

/**
 * The order in which a session first read each name. Variables of one sort are ordered by it, which
 * shows when they are printed under a commutative operator.
 */
public final class NameOrder {
  /** Short names in the order that Maude gives them before it has read any input. */
  private static final String KNOWN =
      "e E A B C s I J N M K Z Q R d X Y E' L A' L' r S S' P D R' V U H IL SS T O n LS RS TS TL T2 F";

  private final Map<String, Integer> ranks = new HashMap<>();

  public NameOrder() {
    for (String name : KNOWN.split(" ", -1)) {
      ranks.put(name, ranks.size());
    }
  }

  /** The rank of a name, which is the next free one if the name is new. */
  public synchronized int rank(String name) {
    Integer known = ranks.putIfAbsent(name, ranks.size());
    return known == null ? ranks.size() - 1 : known;
  }
}
