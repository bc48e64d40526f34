package modulo.engine.compile;

import java.util.HashSet;
import java.util.Set;
import modulo.engine.term.Interruption;
import modulo.engine.term.Kind;
import modulo.engine.term.Rank;
import modulo.engine.term.Role;
import modulo.engine.term.Signature;
import modulo.engine.term.Sort;
import modulo.engine.term.Symbol;
import org.jspecify.annotations.Nullable;

/** Finds the kinds in which every term has a sort, and so the sort checks that cannot fail. */
final class Totality {
  private final Set<Kind> partial;

  Totality(Signature signature) {
    partial = new HashSet<>(signature.kindsWithVariables());
    boolean grown = true;
    while (grown) {
      Interruption.check();
      grown = false;
      for (Symbol symbol : signature.symbols()) {
        if (!partial.contains(symbol.range())
            && !symbol.role().equals(Role.VARIABLE)
            && !isTotal(symbol)) {
          partial.add(symbol.range());
          grown = true;
        }
      }
    }
  }

  private boolean isTotal(Symbol symbol) {
    for (Rank rank : symbol.ranks()) {
      if (!rank.range().isKind() && alwaysApplies(rank)) {
        return true;
      }
    }
    return false;
  }

  private boolean alwaysApplies(Rank rank) {
    for (Sort sort : rank.domain()) {
      if (!covers(sort)) {
        return false;
      }
    }
    return true;
  }

  /** Whether every term of the sort's kind has the sort. */
  boolean covers(Sort sort) {
    Kind kind = sort.kind();
    return sort.isKind()
        || (sort.index() == 1 && kind.top().subsorts().size() == 1 && !partial.contains(kind));
  }

  /** The sort that all terms of a symbol have, if the declarations give them the same one. */
  @Nullable Sort fixedSort(Symbol symbol) {
    Rank rank = symbol.ranks().get(0);
    return symbol.ranks().size() == 1 && alwaysApplies(rank) ? rank.range() : null;
  }
}
