package modulo.engine.term;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A term of an associative symbol that is not commutative: a window on an array that its slices
 * share. A long list has spare cells at both ends, which the first list to grow that way claims.
 * Later ones, such as a stack that is pushed after a pop, link a short window to the list instead.
 * So work at either end costs O(1).
 */
public final class Sequence extends Associative {
  private static final int SHORT = 12;
  private static final int LINKED_FROM = 48;
  private static final VarHandle CELL = MethodHandles.arrayElementVarHandle(Term[].class);

  /** The elements before or after a window that is only {@code width} long. */
  private static final class Link {
    final Sequence rest;
    final int width;
    final boolean restFirst;

    /** The whole list in one window, made when something far from the short window is wanted. */
    volatile @Nullable Sequence flat;

    Link(Sequence rest, int width, boolean restFirst) {
      this.rest = rest;
      this.width = width;
      this.restFirst = restFirst;
    }
  }

  /** What a list tells of its elements without a look at them. */
  private record Summary(int hash, int sort, int shared, int uniform) {}

  private final Term[] cells;
  private final int from;
  private final int length;
  private final @Nullable Link link;

  private Sequence(
      Symbol symbol, Term[] cells, int from, int length, @Nullable Link link, Summary summary) {
    super(
        symbol, symbol.seed + summary.hash(), summary.sort(), summary.shared(), summary.uniform());
    this.cells = cells;
    this.from = from;
    this.length = length;
    this.link = link;
  }

  private Summary summary() {
    return new Summary(hash - symbol.seed, sort, shared, uniform);
  }

  /** Any term of the symbol's kind, seen as a list: perhaps of one element, or of none. */
  public static Sequence view(Symbol symbol, Term term) {
    if (term.symbol == symbol) {
      return (Sequence) term;
    }
    int length = vanishes(symbol, term) ? 0 : 1;
    int uniform = symbol.sorts().uniform(term);
    Summary summary =
        new Summary(
            length * ListHash.of(term),
            uniform != SortTable.MIXED ? uniform : term.sort,
            term.traits,
            uniform);
    return new Sequence(symbol, new Term[] {term}, 0, length, null, summary);
  }

  private static boolean vanishes(Symbol symbol, Term term) {
    return symbol.leftIdentity() == symbol.rightIdentity() && symbol.isIdentity(term);
  }

  /**
   * The view of the elements from {@code start} up to but excluding {@code end}. It costs as much
   * as the elements that are kept or those that are dropped, whichever are fewer.
   */
  public Sequence slice(int start, int end) {
    int kept = end - start;
    if (kept == length) {
      return this;
    }
    int part =
        kept <= length - kept
            ? hashOf(start, end)
            : ListHash.between(
                hashOf(0, start),
                hash - symbol.seed,
                hashOf(end, length),
                length - start,
                length - end);
    return slice(start, end, part);
  }

  /** As the other form, given the {@link ListHash} of the slice. */
  private Sequence slice(int start, int end, int part) {
    Summary summary =
        new Summary(
            part, uniform != SortTable.MIXED ? uniform : sortOfSlice(start, end), shared, uniform);
    return bequeath(
        link == null
            ? new Sequence(symbol, cells, from + start, end - start, null, summary)
            : sliceLinked(link, start, end, summary));
  }

  /** The view of what stands before a suffix of this list. It costs O(1). */
  public Sequence before(Sequence suffix) {
    int end = length - suffix.length;
    return end == length
        ? this
        : slice(
            0,
            end,
            ListHash.between(
                0, hash - symbol.seed, suffix.hash - symbol.seed, length, suffix.length));
  }

  private Sequence sliceLinked(Link own, int start, int end, Summary summary) {
    int kept = end - start;
    int dropped = length - kept;
    if (own.flat != null || dropped > SHORT || (own.restFirst ? start > 0 : end < length)) {
      Sequence flat = flat(own);
      return new Sequence(symbol, flat.cells, flat.from + start, kept, null, summary);
    }
    if (dropped < own.width) {
      return new Sequence(
          symbol,
          cells,
          from + start,
          kept,
          new Link(own.rest, own.width - dropped, own.restFirst),
          summary);
    }
    Sequence rest = own.rest;
    Sequence part = own.restFirst ? rest.slice(0, end) : rest.slice(start - own.width, rest.length);
    return new Sequence(symbol, part.cells, part.from, kept, part.link, summary);
  }

  private int hashOf(int start, int end) {
    int result = 0;
    for (int i = start; i < end; i++) {
      result = ListHash.join(result, ListHash.of(argument(i)), 1);
    }
    return result;
  }

  /** As {@link #sortOf(int, int)}, but spares the elements that this list's sort makes needless. */
  private int sortOfSlice(int start, int end) {
    if (end - start <= SHORT || sort == 0 || symbol.hasMemberships()) {
      return sortOf(start, end);
    }
    SortTable sorts = symbol.sorts();
    int result =
        end - start == length - 1
            ? sorts.ofRest(sort, argument(start == 1 ? 0 : end).sort, start == 1)
            : SortTable.MIXED;
    if (result == SortTable.MIXED) {
      result = argument(start).sort;
      for (int i = start + 1; i < end && !sorts.absorbs(result); i++) {
        result = sorts.of(result, argument(i).sort);
      }
    }
    return result;
  }

  private int sortOf(int start, int end) {
    SortTable sorts = symbol.sorts();
    int result = start == end ? 0 : argument(start).sort;
    for (int i = start + 1; i < end; i++) {
      result = sorts.of(result, argument(i).sort);
    }
    return result;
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
    int hash = 0;
    for (int i = 0; i < parts.length; i++) {
      Term part = parts[i];
      int length = lengthOf(symbol, part);
      if (length > longestLength) {
        longest = i;
        longestLength = length;
        before = total;
      }
      if (length > 0) {
        shared &= sharedOf(symbol, part);
        uniform = total == 0 ? uniformOf(symbol, part) : meet(uniform, uniformOf(symbol, part));
        hash =
            ListHash.join(
                hash, part.symbol == symbol ? part.hash - symbol.seed : ListHash.of(part), length);
        total += length;
      }
    }
    if (total == longestLength) {
      Term only = total == 0 ? requireNonNull(symbol.identity()) : parts[longest];
      return only.symbol == symbol ? requireNonNull(((Sequence) only).toTerm()) : only;
    }
    Summary summary =
        new Summary(
            hash, uniform != SortTable.MIXED ? uniform : sortOf(symbol, parts), shared, uniform);
    if (total > SHORT && longestLength > total / 2) {
      return ((Sequence) parts[longest]).grow(parts, longest, before, total, summary);
    }
    Term[] cells = new Term[total];
    copy(symbol, parts, -1, cells, 0);
    return new Sequence(symbol, cells, 0, total, null, summary);
  }

  /** As the other form, for the common case of a long list that gains one element at its end. */
  static Term concatenate(Symbol symbol, Term left, Term right) {
    if (left.symbol == symbol
        && right.symbol != symbol
        && symbol.leftIdentity() == symbol.rightIdentity()) {
      Sequence list = (Sequence) left;
      int end = list.from + list.length;
      if (list.length >= SHORT
          && list.link == null
          && end < list.cells.length
          && list.uniform != SortTable.MIXED
          && list.uniform == symbol.sorts().uniform(right)
          && !symbol.isIdentity(right)
          && CELL.compareAndSet(list.cells, end, (Term) null, right)) {
        int hash = ListHash.join(list.hash - symbol.seed, ListHash.of(right), 1);
        Summary summary = new Summary(hash, list.uniform, list.shared & right.traits, list.uniform);
        return new Sequence(symbol, list.cells, list.from, list.length + 1, null, summary);
      }
    }
    return concatenate(symbol, new Term[] {left, right});
  }

  /** The sort by the declarations. A view or a membership may have given a part another. */
  private static int sortOf(Symbol symbol, Term[] parts) {
    int result = -1;
    for (Term part : parts) {
      int length = lengthOf(symbol, part);
      if (length > 0) {
        boolean recount = part.symbol == symbol && (length == 1 || symbol.hasMemberships());
        int own = recount ? ((Sequence) part).sortOf(0, length) : part.sort;
        result = result < 0 ? own : symbol.sorts().of(result, own);
      }
    }
    return result;
  }

  /** Joins the parts, of which this is number {@code self} and follows so many elements. */
  private Sequence grow(Term[] parts, int self, int before, int total, Summary summary) {
    int added = total - length;
    if (link == null && claim(before, added - before)) {
      copy(symbol, parts, self, cells, from - before);
      return new Sequence(symbol, cells, from - before, total, null, summary);
    }
    boolean atEnd = before == 0;
    boolean roomTaken = link != null || (atEnd ? from + total <= cells.length : before <= from);
    if (length >= LINKED_FROM && added <= SHORT && (atEnd || before == added) && roomTaken) {
      return link(parts, self, atEnd, added, summary);
    }
    int spare = total / 2;
    Term[] larger = new Term[total + 2 * spare];
    copy(symbol, parts, -1, larger, spare);
    return new Sequence(symbol, larger, spare, total, null, summary);
  }

  /** Puts the other parts in a short window, together with this list's own if it has room. */
  private Sequence link(Term[] parts, int self, boolean atEnd, int added, Summary summary) {
    Link own = link != null && link.restFirst == atEnd && link.width + added <= SHORT ? link : null;
    int old = own == null ? 0 : own.width;
    Term[] window = new Term[old + added];
    System.arraycopy(cells, from, window, atEnd ? 0 : added, old);
    copy(symbol, parts, self, window, atEnd ? old - length : 0);
    Link longer = new Link(own == null ? this : own.rest, window.length, atEnd);
    return new Sequence(symbol, window, 0, length + added, longer, summary);
  }

  private static int lengthOf(Symbol symbol, Term part) {
    return part.symbol == symbol ? ((Sequence) part).length : vanishes(symbol, part) ? 0 : 1;
  }

  /** Copies the elements of the parts, but leaves a gap for the part {@code skipped}. */
  private static void copy(Symbol symbol, Term[] parts, int skipped, Term[] cells, int start) {
    int at = start;
    for (int i = 0; i < parts.length; i++) {
      if (parts[i].symbol == symbol) {
        Sequence list = (Sequence) parts[i];
        if (i != skipped) {
          list.copyTo(cells, at);
        }
        at += list.length;
      } else if (!vanishes(symbol, parts[i])) {
        cells[at++] = parts[i];
      }
    }
  }

  private void copyTo(Term[] target, int start) {
    Sequence list = this;
    int at = start;
    for (Link own = link; own != null; own = list.link) {
      System.arraycopy(
          list.cells, list.from, target, own.restFirst ? at + own.rest.length : at, own.width);
      at += own.restFirst ? 0 : own.width;
      list = own.rest;
    }
    if (list.length > SHORT) {
      System.arraycopy(list.cells, list.from, target, at, list.length);
    } else {
      for (int i = 0; i < list.length; i++) {
        target[at + i] = list.cells[list.from + i];
      }
    }
  }

  private Sequence flat(Link own) {
    Sequence flat = own.flat;
    if (flat == null) {
      int spare = length / 2;
      Term[] all = new Term[length + 2 * spare];
      copyTo(all, spare);
      flat = new Sequence(symbol, all, spare, length, null, summary());
      own.flat = flat;
    }
    return flat;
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
    Sequence bare = new Sequence(symbol, cells, 0, length, null, new Summary(0, 0, 0, 0));
    Summary summary =
        new Summary(bare.hashOf(0, length), bare.sortOf(0, length), shared, SortTable.MIXED);
    return requireNonNull(new Sequence(symbol, cells, 0, length, null, summary).toTerm());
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
    return link == null ? cells[from + index] : linkedArgument(link, index);
  }

  private Term linkedArgument(Link own, int index) {
    int distance = own.restFirst ? length - 1 - index : index;
    if (distance < own.width) {
      return cells[from + (own.restFirst ? index - own.rest.length : index)];
    }
    return distance <= 2 * SHORT && own.flat == null
        ? own.rest.argument(own.restFirst ? index : index - own.width)
        : flat(own).argument(index);
  }

  @Override
  Term copy() {
    return new Sequence(symbol, cells, from, length, link, summary());
  }
}
