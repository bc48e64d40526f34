package modulo.engine.term;

import java.lang.invoke.VarHandle;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The least sort of a symbol's terms, as an automaton over the sorts of the arguments. Its states
 * are the sets of declarations that still apply.
 */
public final class SortTable {
  /** Stands for no common sort in {@link #uniform}. */
  static final int MIXED = -1;

  private final Symbol symbol;
  private final List<Rank> ranks = new ArrayList<>();
  private final int[] table;
  private final int[] uniform;
  private boolean @Nullable [] absorbing;

  SortTable(Symbol symbol) {
    this.symbol = symbol;
    for (Rank rank : symbol.ranks) {
      ranks.add(rank);
      if (symbol.isCommutative()) {
        List<Sort> domain = rank.domain();
        ranks.add(new Rank(List.of(domain.get(1), domain.get(0)), rank.range(), rank.attributes()));
      }
    }
    BitSet all = new BitSet();
    all.set(0, ranks.size());
    table = symbol.arity() == 0 ? new int[] {least(all)} : automaton(all);
    uniform = symbol.isAssociative() ? uniformSorts() : new int[0];
  }

  private int[] automaton(BitSet all) {
    List<Integer> cells = new ArrayList<>();
    Set<BitSet> states = Set.of(all);
    int arity = symbol.arity();
    for (int place = 0; place < arity; place++) {
      int width = symbol.domain().get(place).size();
      int nextLevel = cells.size() + states.size() * width;
      Map<BitSet, Integer> next = new LinkedHashMap<>();
      for (BitSet state : states) {
        for (int sort = 0; sort < width; sort++) {
          Interruption.check();
          BitSet live = new BitSet();
          for (int r = state.nextSetBit(0); r >= 0; r = state.nextSetBit(r + 1)) {
            live.set(r, ranks.get(r).domain().get(place).contains(sort));
          }
          if (place == arity - 1) {
            cells.add(least(live));
          } else {
            next.putIfAbsent(live, nextLevel + next.size() * symbol.domain().get(place + 1).size());
            cells.add(next.get(live));
          }
        }
      }
      states = next.keySet();
    }
    int[] result = new int[cells.size()];
    for (int i = 0; i < result.length; i++) {
      result[i] = cells.get(i);
    }
    return result;
  }

  private int least(BitSet live) {
    Sort best = symbol.range().top();
    for (int r = live.nextSetBit(0); r >= 0; r = live.nextSetBit(r + 1)) {
      if (best.contains(ranks.get(r).range())) {
        best = ranks.get(r).range();
      }
    }
    return best.index();
  }

  private int[] uniformSorts() {
    int size = symbol.range().size();
    int[] result = new int[size];
    for (int a = 0; a < size; a++) {
      Interruption.check();
      int pair = of(a, a);
      boolean closed = of(pair, a) == pair && of(a, pair) == pair && of(pair, pair) == pair;
      for (int b = 0; closed && b < size; b++) {
        closed = of(b, b) != pair || (of(a, b) == pair && of(b, a) == pair);
      }
      result[a] = closed ? pair : MIXED;
    }
    return result;
  }

  /**
   * For an associative symbol: a sort that every list of two or more elements has if all of them
   * give that same answer here, or {@link #MIXED}. Parts of such a list need no sort computation.
   */
  int uniform(Term element) {
    return uniform[element.sort];
  }

  /**
   * For an associative symbol: whether a list of this sort keeps it whatever follows, as long as
   * the whole has a sort.
   */
  boolean absorbs(int sort) {
    boolean[] known = absorbing;
    if (known == null) {
      known = new boolean[uniform.length];
      Arrays.fill(known, spoils(0));
      for (int next = 1; next < known.length; next++) {
        boolean excluded = spoils(next);
        for (int list = 0; !excluded && list < known.length; list++) {
          known[list] &= of(list, next) == list;
        }
      }
      VarHandle.releaseFence();
      absorbing = known;
    }
    return known[sort];
  }

  /** Whether no list that has an element of this sort has a sort. */
  private boolean spoils(int sort) {
    for (int other = 0; other < uniform.length; other++) {
      if (of(sort, other) != 0 || of(other, sort) != 0) {
        return false;
      }
    }
    return true;
  }

  /**
   * For an associative symbol: the sort of a list of two or more, if the sort of the whole that it
   * makes with one more element tells it; otherwise {@link #MIXED}.
   */
  int ofRest(int whole, int element, boolean elementFirst) {
    int found = MIXED;
    for (int i = -1; i < ranks.size(); i++) {
      int rest = i < 0 ? 0 : ranks.get(i).range().index();
      if (rest != found && (elementFirst ? of(element, rest) : of(rest, element)) == whole) {
        if (found != MIXED) {
          return MIXED;
        }
        found = rest;
      }
    }
    return found;
  }

  int constant() {
    return table[0];
  }

  public int of(int sort) {
    return table[sort];
  }

  public int of(int left, int right) {
    return table[table[left] + right];
  }

  public int of(Term argument) {
    return table[argument.sort];
  }

  public int of(Term left, Term right) {
    return table[table[left.sort] + right.sort];
  }

  public int of(Term first, Term second, Term third) {
    return table[table[table[first.sort] + second.sort] + third.sort];
  }

  public int of(Term[] arguments) {
    int state = 0;
    for (Term argument : arguments) {
      state = table[state + argument.sort];
    }
    return state;
  }

  /** The sort of {@code count} copies of one argument under an associative symbol. */
  int ofCopies(int sort, int count) {
    if (count == 1) {
      return sort;
    }
    int half = ofCopies(sort, count / 2);
    return count % 2 == 0 ? of(half, half) : of(of(half, half), sort);
  }

  /** The sort after {@code count} applications of a unary symbol, which may cycle. */
  int iterate(int sort, BigInteger count) {
    int size = symbol.range().size();
    int lead = count.bitLength() < Integer.SIZE ? Math.min(count.intValue(), size) : size;
    int current = sort;
    for (int i = 0; i < lead; i++) {
      current = table[current];
    }
    if (lead < size || table[current] == current) {
      return current;
    }
    int period = 1;
    for (int next = table[current]; next != current; next = table[next]) {
      period++;
    }
    int rest = count.subtract(BigInteger.valueOf(lead)).mod(BigInteger.valueOf(period)).intValue();
    return iterate(current, BigInteger.valueOf(rest));
  }
}
