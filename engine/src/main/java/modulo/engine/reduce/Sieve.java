package modulo.engine.reduce;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.ListMultimap;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import modulo.engine.term.Multiset;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.term.Variable;
import modulo.engine.theory.Tops;

/**
 * Picks out, among many statements for one symbol, those that a subject could match. Each statement
 * is filed under one symbol that its left side needs as an argument: the one that fewest others
 * need.
 */
final class Sieve {
  /** Fewer statements are as quickly tried in turn. */
  static final int MANY = 24;

  /** An argument with a symbol. Its place is 0 if the order of arguments does not count. */
  private record Need(int place, Symbol symbol) {}

  private final boolean placed;
  private final int count;
  private final BitSet unfiled = new BitSet();

  /** The indices of the statements, by place and then by the index of a symbol. */
  private final int[][][] filed;

  Sieve(Symbol top, Clause[] clauses, int symbols) {
    placed = top.family() == Symbol.Family.FREE;
    count = clauses.length;
    List<Set<Need>> needs = new ArrayList<>();
    HashMultiset<Need> demand = HashMultiset.create();
    for (Clause clause : clauses) {
      needs.add(needs(top, clause.statement().left()));
      demand.addAll(needs.get(needs.size() - 1));
    }
    ListMultimap<Need, Integer> chosen = ArrayListMultimap.create();
    for (int i = 0; i < count; i++) {
      if (needs.get(i).isEmpty()) {
        unfiled.set(i);
      } else {
        chosen.put(Collections.min(needs.get(i), Comparator.comparingInt(demand::count)), i);
      }
    }
    filed = new int[placed ? top.arity() : 1][symbols][];
    chosen
        .asMap()
        .forEach(
            (need, indices) -> filed[need.place()][need.symbol().index()] = Ints.toArray(indices));
  }

  private Set<Need> needs(Symbol top, Term left) {
    Set<Need> needs = new LinkedHashSet<>();
    boolean plain = left.symbol() == top && (placed || top.family() == Symbol.Family.MULTISET);
    for (int i = 0; plain && i < left.size(); i++) {
      Term argument = left.argument(i);
      if (!(argument instanceof Variable) && Tops.isStable(argument)) {
        needs.add(new Need(placed ? i : 0, argument.symbol()));
      }
    }
    return needs;
  }

  /** The indices of the statements that are worth trying on a subject. */
  BitSet candidates(Term subject) {
    BitSet found = new BitSet(count);
    found.or(unfiled);
    for (int i = 0; i < subject.size(); ) {
      Symbol symbol = subject.argument(i).symbol();
      int[][] bySymbol = filed[placed ? i : 0];
      int[] indices =
          symbol.index() >= 0 && symbol.index() < bySymbol.length ? bySymbol[symbol.index()] : null;
      for (int at = 0; indices != null && at < indices.length; at++) {
        found.set(indices[at]);
      }
      i =
          subject instanceof Multiset bag
                  && i + 1 < bag.size()
                  && bag.argument(i + 1).symbol() == symbol
              ? bag.boundary(symbol, true)
              : i + 1;
    }
    return found;
  }
}
