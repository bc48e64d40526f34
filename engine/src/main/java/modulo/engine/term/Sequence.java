package modulo.engine.term;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A term of an associative symbol that is not commutative: a window on an array that its slices
 * share. A long list also shares running hashes, so that a slice costs O(1), and has spare cells at
 * both ends, which the first list to grow that way claims.
 */
public final class Sequence extends Associative {
  private static final int SHORT = 12;
  private static final int BASE = 0x01000193;
  private static final int BASE_INVERSE =
      BigInteger.valueOf(BASE).modInverse(BigInteger.ONE.shiftLeft(32)).intValue();
  private static final int[][] POWERS = powers();
  private static final VarHandle CELL = MethodHandles.arrayElementVarHandle(Term[].class);

  private final Term[] cells;

  /** {@code running[i + 1] == running[i] * BASE + hash of cells[i]}. Null in a short list. */
  private final int @Nullable [] running;

  private final int from;
  private final int length;

  private Sequence(
      Symbol symbol,
      Term[] cells,
      int @Nullable [] running,
      int from,
      int length,
      int shared,
      int uniform) {
    super(
        symbol,
        symbol.seed + hashOf(cells, running, from, length),
        uniform != SortTable.MIXED ? uniform : sortOf(symbol, cells, from, length),
        shared,
        uniform);
    this.cells = cells;
    this.running = running;
    this.from = from;
    this.length = length;
  }

  private static int[][] powers() {
    int[][] powers = new int[4][256];
    int step = BASE;
    for (int[] row : powers) {
      row[0] = 1;
      for (int i = 1; i < row.length; i++) {
        row[i] = row[i - 1] * step;
      }
      step *= row[row.length - 1];
    }
    return powers;
  }

  private static int hashOf(Term[] cells, int @Nullable [] running, int from, int length) {
    if (running != null) {
      int power =
          POWERS[0][length & 255]
              * POWERS[1][(length >> 8) & 255]
              * POWERS[2][(length >> 16) & 255]
              * POWERS[3][length >> 24];
      return running[from + length] - running[from] * power;
    }
    int hash = 0;
    for (int i = from; i < from + length; i++) {
      hash = hash * BASE + weight(cells[i]);
    }
    return hash;
  }

  private static int weight(Term element) {
    return scramble(element.hash + 1);
  }

  private static int sortOf(Symbol symbol, Term[] cells, int from, int length) {
    SortTable sorts = symbol.sorts();
    int sort = length == 0 ? 0 : cells[from].sort;
    for (int i = from + 1; i < from + length; i++) {
      sort = sorts.of(sort, cells[i].sort);
    }
    return sort;
  }

  /** Any term of the symbol's kind, seen as a list: perhaps of one element, or of none. */
  public static Sequence view(Symbol symbol, Term term) {
    if (term.symbol == symbol) {
      return (Sequence) term;
    }
    int length = vanishes(symbol, term) ? 0 : 1;
    return new Sequence(
        symbol, new Term[] {term}, null, 0, length, term.traits, symbol.sorts().uniform(term));
  }

  private static boolean vanishes(Symbol symbol, Term term) {
    return symbol.leftIdentity() == symbol.rightIdentity() && symbol.isIdentity(term);
  }

  /** The view of the elements from {@code start} up to but excluding {@code end}. */
  public Sequence slice(int start, int end) {
    return end - start == length
        ? this
        : bequeath(
            new Sequence(symbol, cells, running, from + start, end - start, shared, uniform));
  }

  /** Joins terms and views, of which at least one must be a term. */
  static Term concatenate(Symbol symbol, Term... parts) {
    if (symbol.leftIdentity() != symbol.rightIdentity()) {
      return concatenateOneSided(symbol, parts);
    }
    int total = 0;
    int longest = -1;
    int longestLength = 0;
    int before = 0;
    int shared = -1;
    int uniform = 0;
    for (int i = 0; i < parts.length; i++) {
      int length = lengthOf(symbol, parts[i]);
      if (length > longestLength) {
        longest = i;
        longestLength = length;
        before = total;
      }
      if (length > 0) {
        shared &= sharedOf(symbol, parts[i]);
        uniform =
            total == 0 ? uniformOf(symbol, parts[i]) : meet(uniform, uniformOf(symbol, parts[i]));
        total += length;
      }
    }
    if (total == longestLength) {
      Term only = total == 0 ? requireNonNull(symbol.identity()) : parts[longest];
      return only.symbol == symbol ? requireNonNull(((Sequence) only).toTerm()) : only;
    }
    if (total <= SHORT) {
      Term[] cells = new Term[total];
      copy(symbol, parts, -1, cells, 0);
      return new Sequence(symbol, cells, null, 0, total, shared, uniform);
    }
    if (parts[longest] instanceof Sequence host
        && host.symbol == symbol
        && host.running != null
        && host.claim(before, total - before - longestLength)) {
      int start = host.from - before;
      copy(symbol, parts, longest, host.cells, start);
      for (int i = host.from - 1; i >= start; i--) {
        host.running[i] = (host.running[i + 1] - weight(host.cells[i])) * BASE_INVERSE;
      }
      extendHashes(host.cells, host.running, host.from + host.length, start + total);
      return new Sequence(symbol, host.cells, host.running, start, total, shared, uniform);
    }
    int spare = longestLength > total / 2 ? total / 2 : 0;
    Term[] cells = new Term[total + 2 * spare];
    int[] running = new int[cells.length + 1];
    copy(symbol, parts, -1, cells, spare);
    extendHashes(cells, running, spare, spare + total);
    return new Sequence(symbol, cells, running, spare, total, shared, uniform);
  }

  private static void extendHashes(Term[] cells, int[] running, int start, int end) {
    for (int i = start; i < end; i++) {
      running[i + 1] = running[i] * BASE + weight(cells[i]);
    }
  }

  private static int lengthOf(Symbol symbol, Term part) {
    return part.symbol == symbol ? ((Sequence) part).length : vanishes(symbol, part) ? 0 : 1;
  }

  /** Copies the elements of the parts, but for the part {@code inPlace}, which is there already. */
  private static void copy(Symbol symbol, Term[] parts, int inPlace, Term[] cells, int start) {
    int at = start;
    for (int i = 0; i < parts.length; i++) {
      if (parts[i].symbol == symbol) {
        Sequence list = (Sequence) parts[i];
        if (i != inPlace) {
          System.arraycopy(list.cells, list.from, cells, at, list.length);
        }
        at += list.length;
      } else if (!vanishes(symbol, parts[i])) {
        cells[at++] = parts[i];
      }
    }
  }

  /** Takes the spare cells beside this window. Whoever fills the nearest one owns the rest. */
  private boolean claim(int before, int after) {
    return before <= from
        && from + length + after <= cells.length
        && (before == 0 || CELL.compareAndSet(cells, from - 1, (Term) null, cells[from]))
        && (after == 0 || CELL.compareAndSet(cells, from + length, (Term) null, cells[from]));
  }

  /** A left identity survives at the right end of a list, and a right identity at the left end. */
  private static Term concatenateOneSided(Symbol symbol, Term[] parts) {
    List<Term> all = new ArrayList<>();
    for (Term part : parts) {
      all.addAll(Arrays.asList(view(symbol, part).arguments()));
    }
    int survivor = symbol.leftIdentity() != null ? all.size() - 1 : 0;
    Term[] cells = new Term[all.size()];
    int length = 0;
    int shared = -1;
    for (int i = 0; i < all.size(); i++) {
      if (i == survivor || !symbol.isIdentity(all.get(i))) {
        cells[length++] = all.get(i);
        shared &= all.get(i).traits;
      }
    }
    return requireNonNull(
        new Sequence(symbol, cells, null, 0, length, shared, SortTable.MIXED).toTerm());
  }

  @Override
  public int length() {
    return length;
  }

  @Override
  public int size() {
    return length;
  }

  @Override
  public Term argument(int index) {
    return cells[from + index];
  }

  @Override
  Term copy() {
    return new Sequence(symbol, cells, running, from, length, shared, uniform);
  }
}
