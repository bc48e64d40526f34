package modulo.engine.term;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.VarHandle;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A term of an associative-commutative symbol: distinct elements in {@link TermOrder}, each with a
 * multiplicity. It is a pair of arrays while small and a {@link MultisetTree} when large. Work in
 * bulk leaves a large one in arrays too, until a few single updates have each copied them.
 */
public final class Multiset extends Associative {
  private static final int LARGE = 96;
  private static final int SCAN = 8;
  private static final int MAX_COPIES = 6;

  /** About how many nodes an update of a tree makes. */
  private static final int BULK = 12;

  private static final Term[] NONE = {};

  private final Term[] elements;

  /** Null if every multiplicity is 1. */
  private final int @Nullable [] counts;

  private final @Nullable MultisetTree tree;
  private final int length;

  /** The elements of the tree in order, once so many were asked for by index that this pays. */
  private volatile Term @Nullable [] listed;

  private byte reads;

  /** How often large arrays were copied for one update, here and on the way to this multiset. */
  private byte copies;

  /** The same multiset as a tree, once its arrays have been copied too often. */
  private @Nullable Multiset grown;

  private Multiset(
      Symbol symbol,
      Term[] elements,
      int @Nullable [] counts,
      int length,
      int hash,
      int shared,
      int uniform) {
    super(
        symbol,
        hash,
        uniform != SortTable.MIXED ? uniform : sortOf(symbol, elements, counts),
        shared,
        uniform);
    this.elements = elements;
    this.counts = length == elements.length ? null : counts;
    this.tree = null;
    this.length = length;
  }

  private Multiset(Symbol symbol, MultisetTree tree, int hash, int shared, int uniform) {
    super(symbol, hash, tree.sort, shared, uniform);
    this.elements = NONE;
    this.counts = null;
    this.tree = tree;
    this.length = tree.length;
  }

  private static int sortOf(Symbol symbol, Term[] elements, int @Nullable [] counts) {
    SortTable sorts = symbol.sorts();
    int sort = 0;
    for (int i = 0; i < elements.length; i++) {
      int next = counts == null ? elements[i].sort : sorts.ofCopies(elements[i].sort, counts[i]);
      sort = i == 0 ? next : sorts.of(sort, next);
    }
    return sort;
  }

  /** What one occurrence adds to the hash, which is a sum so that updates cost O(1). */
  private static int weight(Term element) {
    return scramble(element.hash + 1);
  }

  /** Any term of the symbol's kind, seen as a multiset: perhaps of one element, or of none. */
  public static Multiset view(Symbol symbol, Term term) {
    if (term.symbol == symbol) {
      return (Multiset) term;
    }
    int uniform = symbol.sorts().uniform(term);
    return symbol.isIdentity(term)
        ? new Multiset(symbol, NONE, null, 0, symbol.seed, -1, uniform)
        : new Multiset(
            symbol, new Term[] {term}, null, 1, symbol.seed + weight(term), term.traits, uniform);
  }

  /**
   * The term of two or more elements, which are distinct and in order. Keeps the arrays.
   *
   * @param counts null if each element occurs once
   */
  public static Term ofSorted(Symbol symbol, Term[] elements, int @Nullable [] counts) {
    SortTable sorts = symbol.sorts();
    int hash = symbol.seed;
    int length = 0;
    int shared = -1;
    int uniform = sorts.uniform(elements[0]);
    for (int i = 0; i < elements.length; i++) {
      int count = counts == null ? 1 : counts[i];
      hash += count * weight(elements[i]);
      length += count;
      shared &= elements[i].traits;
      uniform = meet(uniform, sorts.uniform(elements[i]));
    }
    return new Multiset(symbol, elements, counts, length, hash, shared, uniform);
  }

  static Term of(Symbol symbol, Term[] parts) {
    return parts.length == 0
        ? requireNonNull(symbol.identity())
        : of(symbol, parts, 0, parts.length);
  }

  private static Term of(Symbol symbol, Term[] parts, int from, int to) {
    int middle = (from + to) >>> 1;
    return to - from == 1
        ? parts[from]
        : union(symbol, of(symbol, parts, from, middle), of(symbol, parts, middle, to));
  }

  /** Joins two terms, or a term and a view. */
  static Term union(Symbol symbol, Term left, Term right) {
    Multiset result;
    if (left.symbol == symbol && right.symbol == symbol) {
      result =
          left.size() < right.size()
              ? ((Multiset) right).plusAll((Multiset) left)
              : ((Multiset) left).plusAll((Multiset) right);
    } else {
      Term single = right.symbol == symbol ? left : right;
      Multiset host = view(symbol, right.symbol == symbol ? right : left);
      result = symbol.isIdentity(single) ? host : host.plus(single, 1);
    }
    return requireNonNull(result.toTerm());
  }

  private Multiset plus(Term element, int count) {
    return succeeding(forUpdate().with(element, count));
  }

  private Multiset with(Term element, int count) {
    int newHash = hash + count * weight(element);
    int newShared = shared & element.traits;
    int own = symbol.sorts().uniform(element);
    int newUniform = length == 0 ? own : meet(uniform, own);
    if (tree != null) {
      return new Multiset(
          symbol,
          MultisetTree.plus(tree, element, count, symbol.sorts()),
          newHash,
          newShared,
          newUniform);
    }
    int at = search(element);
    if (at >= 0) {
      int[] more = countsCopy();
      more[at] = Math.addExact(more[at], count);
      return new Multiset(symbol, elements, more, length + count, newHash, newShared, newUniform);
    }
    at = ~at;
    int after = elements.length - at;
    Term[] longer = new Term[elements.length + 1];
    System.arraycopy(elements, 0, longer, 0, at);
    System.arraycopy(elements, at, longer, at + 1, after);
    longer[at] = element;
    int[] more = null;
    if (counts != null || count > 1) {
      more = Arrays.copyOf(countsCopy(), longer.length);
      System.arraycopy(more, at, more, at + 1, after);
      more[at] = count;
    }
    return new Multiset(symbol, longer, more, length + count, newHash, newShared, newUniform);
  }

  private int[] countsCopy() {
    if (counts != null) {
      return counts.clone();
    }
    int[] ones = new int[elements.length];
    Arrays.fill(ones, 1);
    return ones;
  }

  /** Adds a multiset that is no larger than this one. */
  private Multiset plusAll(Multiset other) {
    boolean large = tree != null || elements.length >= LARGE;
    if (other.size() < 2 || (large && !isRebuiltFor(other.size()))) {
      Multiset result = this;
      for (int i = 0; i < other.size(); i++) {
        result = result.plus(other.argument(i), other.multiplicity(i));
      }
      return result;
    }
    return large ? flat().merge(other.flat()) : merge(other);
  }

  /** Joins arrays. A few elements are placed by search, and many by going through both in step. */
  private Multiset merge(Multiset other) {
    boolean inStep = elements.length >= LARGE;
    Term[] merged = new Term[size() + other.size()];
    int[] tally = new int[merged.length];
    int size = 0;
    int own = 0;
    for (int i = 0; i <= other.size(); i++) {
      int at =
          i == other.size()
              ? ~size()
              : inStep ? scan(other.argument(i), own) : search(other.argument(i), own);
      for (int end = at < 0 ? ~at : at; own < end; own++) {
        merged[size] = argument(own);
        tally[size++] = multiplicity(own);
      }
      if (i < other.size()) {
        merged[size] = other.argument(i);
        tally[size++] = Math.addExact(other.multiplicity(i), at < 0 ? 0 : multiplicity(own++));
      }
    }
    return new Multiset(
        symbol,
        size == merged.length ? merged : Arrays.copyOf(merged, size),
        tally,
        length + other.length,
        hash + other.hash - symbol.seed,
        shared & other.shared,
        meet(uniform, other.uniform));
  }

  /** The view of this multiset less {@code count} copies of the element at {@code index}. */
  public Multiset without(int index, int count) {
    if (tree == null) {
      return without(new int[] {index, count});
    }
    int newHash = hash - count * weight(argument(index));
    MultisetTree rest = requireNonNull(MultisetTree.minus(tree, index, count, symbol.sorts()));
    Multiset result = new Multiset(symbol, rest, newHash, shared, uniform);
    return bequeath(rest.size > LARGE / 2 ? result : result.flat());
  }

  /** The view of this multiset less the given pairs of index and count. Indices may repeat. */
  public Multiset without(int[] pairs) {
    boolean bulk = pairs.length > 2 * SCAN && isRebuiltFor(pairs.length / 2);
    return bulk ? flat().less(pairs) : succeeding(forUpdate().less(pairs));
  }

  private Multiset less(int[] pairs) {
    if (tree != null) {
      Multiset rest = this;
      for (int i = 0; i < pairs.length; i += 2) {
        rest = rest.without(i == 0 ? pairs[0] : rest.indexOf(argument(pairs[i])), pairs[i + 1]);
      }
      return rest;
    }
    int newHash = hash;
    int newLength = length;
    for (int i = 0; i < pairs.length; i += 2) {
      newHash -= pairs[i + 1] * weight(elements[pairs[i]]);
      newLength -= pairs[i + 1];
    }
    if (counts == null && pairs.length <= 2 * SCAN) {
      Term[] rest = new Term[newLength];
      int filled = 0;
      int start = 0;
      while (filled < newLength) {
        int end = elements.length;
        for (int i = 0; i < pairs.length; i += 2) {
          end = pairs[i] >= start && pairs[i] < end ? pairs[i] : end;
        }
        System.arraycopy(elements, start, rest, filled, end - start);
        filled += end - start;
        start = end + 1;
      }
      return bequeath(new Multiset(symbol, rest, null, newLength, newHash, shared, uniform));
    }
    int[] left = countsCopy();
    for (int i = 0; i < pairs.length; i += 2) {
      left[pairs[i]] -= pairs[i + 1];
    }
    Term[] rest = new Term[elements.length];
    int size = 0;
    for (int i = 0; i < elements.length; i++) {
      if (left[i] > 0) {
        rest[size] = elements[i];
        left[size++] = left[i];
      }
    }
    return bequeath(
        new Multiset(
            symbol,
            size == rest.length ? elements : Arrays.copyOf(rest, size),
            left,
            newLength,
            newHash,
            shared,
            uniform));
  }

  /** The view that has just the given pairs of index and count, in ascending order of index. */
  public Multiset select(int[] pairs) {
    Term[] chosen = new Term[pairs.length / 2];
    int[] tally = new int[chosen.length];
    int newHash = symbol.seed;
    int newLength = 0;
    for (int i = 0; i < chosen.length; i++) {
      chosen[i] = argument(pairs[2 * i]);
      tally[i] = pairs[2 * i + 1];
      newHash += tally[i] * weight(chosen[i]);
      newLength += tally[i];
    }
    return bequeath(new Multiset(symbol, chosen, tally, newLength, newHash, shared, uniform));
  }

  /** The same multiset in arrays, which are quick to read and slow to update. */
  public Multiset flat() {
    if (tree == null) {
      return this;
    }
    Term[] all = new Term[tree.size];
    int[] tally = new int[all.length];
    MultisetTree.list(tree, all, tally, 0);
    return bequeath(new Multiset(symbol, all, tally, length, hash, shared, uniform));
  }

  /** This multiset in the form in which to make one update. */
  private Multiset forUpdate() {
    if (elements.length <= LARGE) {
      return this;
    }
    if (copies < MAX_COPIES) {
      copies++;
      return this;
    }
    Multiset known = grown;
    if (known == null) {
      MultisetTree root = requireNonNull(MultisetTree.of(this, 0, elements.length, symbol.sorts()));
      known = bequeath(new Multiset(symbol, root, hash, shared, uniform));
      VarHandle.releaseFence();
      grown = known;
    }
    return known;
  }

  private Multiset succeeding(Multiset result) {
    result.copies = copies;
    return result;
  }

  /** Whether so many updates of a large multiset cost more than building it again. */
  private boolean isRebuiltFor(int updates) {
    return (long) updates * BULK > size();
  }

  /** The index of {@code element}, or -1. */
  public int indexOf(Term element) {
    if (tree != null) {
      return MultisetTree.indexOf(tree, element);
    }
    if (elements.length > 2 * SCAN) {
      return Math.max(search(element), -1);
    }
    for (int i = 0; i < elements.length; i++) {
      if (equal(elements[i], element)) {
        return i;
      }
    }
    return -1;
  }

  private int search(Term element) {
    return search(element, 0);
  }

  /** As {@link #search}, for an element that belongs near {@code from}. */
  private int scan(Term element, int from) {
    for (int at = from; at < elements.length; at++) {
      int order = elements[at] == element ? 0 : TermOrder.compare(elements[at], element);
      if (order >= 0) {
        return order == 0 ? at : ~at;
      }
    }
    return ~elements.length;
  }

  /** The index of an element in the arrays, or the complement of the place where it belongs. */
  private int search(Term element, int from) {
    int low = from;
    int high = elements.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      int order = TermOrder.compare(elements[middle], element);
      if (order == 0) {
        return middle;
      }
      low = order < 0 ? middle + 1 : low;
      high = order < 0 ? high : middle;
    }
    return ~low;
  }

  /**
   * Where the run of elements begins that have the symbol {@code top} and, unless it is null, the
   * first argument {@code key}. If there is no such element, the result is any other index up to
   * the size.
   */
  public int first(Symbol top, @Nullable Term key) {
    if (tree != null) {
      return MultisetTree.first(tree, top, key);
    }
    int low = 0;
    int high = elements.length;
    if (high > 0
        && elements[high - 1].symbol == top
        && (high == 1 || elements[high - 2].symbol != top)) {
      return high - 1;
    }
    while (high - low > SCAN) {
      int middle = (low + high) >>> 1;
      if (precedes(elements[middle], top, key)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    while (low < high && !belongs(elements[low], top, key)) {
      low++;
    }
    return low;
  }

  /** Where the elements with the symbol {@code top} begin or end, or would if there were some. */
  public int boundary(Symbol top, boolean end) {
    int order = end ? top.order + 1 : top.order;
    if (tree != null) {
      return MultisetTree.boundary(tree, order);
    }
    int low = 0;
    int high = elements.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (elements[middle].symbol.order < order) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Whether an element is in the run that {@link #first} finds. */
  public static boolean belongs(Term element, Symbol top, @Nullable Term key) {
    return element.symbol == top && (key == null || equal(element.argument(0), key));
  }

  static boolean precedes(Term element, Symbol top, @Nullable Term key) {
    return element.symbol != top
        ? element.symbol.order < top.order
        : key != null && TermOrder.compare(element.argument(0), key) < 0;
  }

  /** The least index from {@code start} on whose element occurs more than once, or the size. */
  public int nextRepeated(int start) {
    if (length == size()) {
      return length;
    }
    if (tree != null) {
      return MultisetTree.nextRepeated(tree, start);
    }
    int index = start;
    while (index < elements.length && multiplicity(index) == 1) {
      index++;
    }
    return index;
  }

  @Override
  public int nextLive(int start) {
    return tree == null || (shared & STUCK) != 0 || symbol.evaluation().isFrozen(0)
        ? super.nextLive(start)
        : MultisetTree.nextLive(tree, start);
  }

  @Override
  public int length() {
    return length;
  }

  @Override
  public int size() {
    return tree == null ? elements.length : tree.size;
  }

  @Override
  public Term argument(int index) {
    return tree == null ? elements[index] : fromTree(tree, index);
  }

  /** The counter runs to 64, and steps once in every {@code size / 256} indices of a scan. */
  private Term fromTree(MultisetTree root, int index) {
    Term[] all = listed;
    if (all != null) {
      return all[index];
    }
    if ((index & (Integer.highestOneBit(root.size | 256) / 256 - 1)) == 0 && ++reads == 64) {
      all = new Term[root.size];
      MultisetTree.list(root, all, 0);
      listed = all;
    }
    return root.at(index).element;
  }

  @Override
  public int multiplicity(int index) {
    if (tree == null) {
      return counts == null ? 1 : counts[index];
    }
    return tree.size == length ? 1 : tree.at(index).count;
  }

  @Override
  public Term[] arguments() {
    Interruption.check();
    Term[] all = new Term[length];
    for (int i = 0, at = 0; at < length; i++) {
      int end = at + multiplicity(i);
      Arrays.fill(all, at, end, argument(i));
      at = end;
    }
    return all;
  }

  @Override
  public Term withArgument(int index, Term argument) {
    boolean simple =
        tree == null
            && elements.length <= LARGE
            && counts == null
            && argument.symbol != symbol
            && !symbol.isIdentity(argument);
    int at = simple ? search(argument) : 0;
    return at < 0 ? exchange(index, argument, ~at) : union(symbol, without(index, 1), argument);
  }

  /** Drops one element and adds a new one that belongs at {@code place}, with a single copy. */
  private Multiset exchange(int index, Term element, int place) {
    Term[] others = elements.clone();
    int at = index;
    for (; at > place; at--) {
      others[at] = others[at - 1];
    }
    for (; at < place - 1; at++) {
      others[at] = others[at + 1];
    }
    others[at] = element;
    return new Multiset(
        symbol,
        others,
        null,
        length,
        hash - weight(elements[index]) + weight(element),
        shared & element.traits,
        meet(uniform, symbol.sorts().uniform(element)));
  }

  @Override
  Term copy() {
    return tree != null
        ? new Multiset(symbol, tree, hash, shared, uniform)
        : new Multiset(symbol, elements, counts, length, hash, shared, uniform);
  }
}
