package modulo.engine.match;

import java.util.Arrays;
import modulo.engine.term.Multiset;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * A variable that two elements of a multiset pattern share, which narrows the search for one of
 * them in a large multiset. Elements are still tried in their own order.
 *
 * @param top the symbol of the element that is sought
 * @param partner null if the variable is bound already, and is then the {@code argument} of the
 *     element that is sought: a hash join. Otherwise the variable is that element's first argument,
 *     and the {@code argument} of a later one with this symbol: a semi-join.
 * @param value the slot of the bound variable, or any slot that is filled
 */
public record Join(Symbol top, @Nullable Symbol partner, int argument, int value) {
  private static final int SMALL = 24;

  /** A semi-join pays if the partners are fewer than the elements by this factor. */
  private static final int FEWER = 6;

  /**
   * The indices worth trying, or null if all are.
   *
   * @param previous what this last gave during the same match, if anything
   */
  public @Nullable Candidates open(Multiset bag, Term bound, @Nullable Candidates previous) {
    if (bag.size() < SMALL) {
      return null;
    }
    if (partner != null) {
      return semiJoin(bag, partner);
    }
    HashIndex index =
        previous instanceof HashIndex known && known.bag == bag ? known : new HashIndex(bag);
    index.seek(bound);
    return index;
  }

  /**
   * Ascending indices into a multiset. They end with its size, or with an element of another
   * symbol.
   */
  public abstract static class Candidates {
    public abstract int next();
  }

  private @Nullable Candidates semiJoin(Multiset bag, Symbol other) {
    int from = bag.boundary(other, false);
    int to = bag.boundary(other, true);
    if ((long) (to - from) * FEWER > bag.boundary(top, true) - bag.boundary(top, false)) {
      return null;
    }
    int[] starts = new int[to - from];
    int count = 0;
    for (int i = from; i < to; i++) {
      Term key = bag.argument(i).argument(argument);
      int at = bag.first(top, key);
      if (at < bag.size() && Multiset.belongs(bag.argument(at), top, key)) {
        starts[count++] = at;
      }
    }
    Arrays.sort(starts, 0, count);
    return new Runs(bag, starts, count);
  }

  /** The runs of elements with one first argument that begin at some indices. */
  private final class Runs extends Candidates {
    private final Multiset bag;
    private final int[] starts;
    private final int count;
    private int run;
    private int at = -1;

    Runs(Multiset bag, int[] starts, int count) {
      this.bag = bag;
      this.starts = starts;
      this.count = count;
    }

    @Override
    public int next() {
      if (at >= 0
          && at + 1 < bag.size()
          && Multiset.belongs(bag.argument(at + 1), top, bag.argument(at).argument(0))) {
        return ++at;
      }
      while (run < count && starts[run] <= at) {
        run++;
      }
      at = run < count ? starts[run] : bag.size();
      return at;
    }
  }

  /** Scans for the first value that it is asked for, and builds its table for the second. */
  private final class HashIndex extends Candidates {
    final Multiset bag;
    private final int from;
    private int seeks;
    private int at;

    /** Chains by hash. A link is 1 more than an offset from {@code from}, and 0 ends a chain. */
    private int[] heads = {};

    private int[] links = {};

    HashIndex(Multiset bag) {
      this.bag = bag;
      from = bag.boundary(top, false);
    }

    void seek(Term bound) {
      if (++seeks == 2) {
        links = new int[bag.boundary(top, true) - from];
        heads = new int[4 * Integer.highestOneBit(links.length + 1)];
        for (int i = links.length - 1; i >= 0; i--) {
          int cell = cell(bag.argument(from + i).argument(argument));
          links[i] = heads[cell];
          heads[cell] = i + 1;
        }
      }
      at = seeks == 1 ? from : heads[cell(bound)];
    }

    private int cell(Term key) {
      return Term.scramble(key.hashCode()) & (heads.length - 1);
    }

    @Override
    public int next() {
      if (seeks == 1) {
        return at++;
      }
      if (at == 0) {
        return bag.size();
      }
      int offset = at - 1;
      at = links[offset];
      return from + offset;
    }
  }
}
