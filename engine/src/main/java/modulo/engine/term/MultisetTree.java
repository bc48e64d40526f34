package modulo.engine.term;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * The elements of a large multiset: a persistent weight-balanced tree (Adams), addressed by index.
 * An update shares all but O(log n) nodes with the tree that it came from.
 */
final class MultisetTree {
  private static final int DELTA = 3;
  private static final int RATIO = 2;

  final Term element;
  final int count;
  private final @Nullable MultisetTree left;
  private final @Nullable MultisetTree right;

  /** The number of distinct elements in this subtree. */
  final int size;

  /** The sum of the multiplicities in this subtree. */
  final int length;

  /** The sort of the term that this subtree stands for. */
  final short sort;

  private final short ownSort;

  /** Whether every element of this subtree has been seen to be {@link Term#isStuck}. */
  private boolean stuck;

  /** The element's symbol and {@link #numberIn}, so that most comparisons never touch it. */
  private final Symbol top;

  private final int number;

  private MultisetTree(
      Term element,
      int count,
      int ownSort,
      Symbol top,
      int number,
      @Nullable MultisetTree left,
      @Nullable MultisetTree right,
      SortTable sorts) {
    this.element = element;
    this.count = count;
    this.ownSort = (short) ownSort;
    this.top = top;
    this.number = number;
    this.left = left;
    this.right = right;
    size = 1 + size(left) + size(right);
    length = count + (left == null ? 0 : left.length) + (right == null ? 0 : right.length);
    int partial = left == null ? ownSort : sorts.of(left.sort, ownSort);
    sort = (short) (right == null ? partial : sorts.of(partial, right.sort));
  }

  private static MultisetTree node(
      Term element,
      int count,
      @Nullable MultisetTree left,
      @Nullable MultisetTree right,
      SortTable sorts) {
    return new MultisetTree(
        element,
        count,
        sorts.ofCopies(element.sort, count),
        element.symbol,
        numberIn(element),
        left,
        right,
        sorts);
  }

  /** The positive int that a term is, or else that is its first argument; or 0. */
  private static int numberIn(Term term) {
    return positive(
        term instanceof Numeral || term.size() == 0 || term.symbol.family() != Symbol.Family.FREE
            ? term
            : term.argument(0));
  }

  private static int positive(@Nullable Term term) {
    return term instanceof SmallInt small && small.value > 0 && small.value <= Integer.MAX_VALUE
        ? (int) small.value
        : 0;
  }

  private int compareWith(Term other, int otherNumber) {
    boolean decided = top == other.symbol && number != otherNumber && number > 0 && otherNumber > 0;
    return decided ? otherNumber - number : TermOrder.compare(other, element);
  }

  private MultisetTree with(
      @Nullable MultisetTree newLeft, @Nullable MultisetTree newRight, SortTable sorts) {
    return new MultisetTree(element, count, ownSort, top, number, newLeft, newRight, sorts);
  }

  private static int size(@Nullable MultisetTree tree) {
    return tree == null ? 0 : tree.size;
  }

  static @Nullable MultisetTree of(Multiset source, int from, int to, SortTable sorts) {
    if (from == to) {
      return null;
    }
    int middle = (from + to) >>> 1;
    return node(
        source.argument(middle),
        source.multiplicity(middle),
        of(source, from, middle, sorts),
        of(source, middle + 1, to, sorts),
        sorts);
  }

  MultisetTree at(int index) {
    MultisetTree node = this;
    int rest = index;
    for (int before = size(node.left); rest != before; before = size(node.left)) {
      node = requireNonNull(rest < before ? node.left : node.right);
      rest = rest < before ? rest : rest - before - 1;
    }
    return node;
  }

  static int indexOf(MultisetTree root, Term element) {
    int skipped = 0;
    MultisetTree node = root;
    int number = numberIn(element);
    while (node != null) {
      int order = node.compareWith(element, number);
      if (order == 0) {
        return skipped + size(node.left);
      }
      skipped += order < 0 ? 0 : node.size - size(node.right);
      node = order < 0 ? node.left : node.right;
    }
    return -1;
  }

  static int first(MultisetTree root, Symbol top, @Nullable Term key) {
    int skipped = 0;
    MultisetTree node = root;
    int number = positive(key);
    while (node != null) {
      boolean decided = node.top == top && number > 0 && node.number > 0;
      if (decided ? node.number < number : Multiset.precedes(node.element, top, key)) {
        skipped += node.size - size(node.right);
        node = node.right;
      } else {
        node = node.left;
      }
    }
    return skipped;
  }

  /** The number of elements whose symbols come before the given place in the order. */
  static int boundary(MultisetTree root, int order) {
    int skipped = 0;
    MultisetTree node = root;
    while (node != null) {
      boolean before = node.top.order < order;
      skipped += before ? node.size - size(node.right) : 0;
      node = before ? node.right : node.left;
    }
    return skipped;
  }

  /** Copies the elements to an array, from an index on. */
  static void list(@Nullable MultisetTree node, Term[] into, int from) {
    if (node != null) {
      int own = from + size(node.left);
      list(node.left, into, from);
      into[own] = node.element;
      list(node.right, into, own + 1);
    }
  }

  /** Copies the elements and their multiplicities, and returns the index after the last. */
  static int list(@Nullable MultisetTree root, Term[] into, int[] counts, int from) {
    int at = from;
    for (MultisetTree node = root; node != null; node = node.right) {
      at = list(node.left, into, counts, at);
      into[at] = node.element;
      counts[at++] = node.count;
    }
    return at;
  }

  static int nextRepeated(@Nullable MultisetTree node, int start) {
    if (node == null || node.length == node.size || start >= node.size) {
      return size(node);
    }
    int own = size(node.left);
    int found = nextRepeated(node.left, start);
    if (found < own || (start <= own && node.count > 1)) {
      return found;
    }
    return own + 1 + nextRepeated(node.right, start - own - 1);
  }

  /** The least index from {@code start} on whose element is not known to be stuck, or the size. */
  static int nextLive(@Nullable MultisetTree node, int start) {
    if (node == null || node.stuck || start >= node.size) {
      return size(node);
    }
    int own = size(node.left);
    int found = nextLive(node.left, start);
    if (found < own || (start <= own && !node.element.isStuck())) {
      return found;
    }
    found = own + 1 + nextLive(node.right, start - own - 1);
    if (start <= 0 && found == node.size) {
      node.stuck = true;
    }
    return found;
  }

  static MultisetTree plus(@Nullable MultisetTree node, Term element, int count, SortTable sorts) {
    if (node == null) {
      return node(element, count, null, null, sorts);
    }
    int order = node.compareWith(element, numberIn(element));
    if (order == 0) {
      return node(node.element, Math.addExact(node.count, count), node.left, node.right, sorts);
    }
    return order < 0
        ? node.balance(plus(node.left, element, count, sorts), node.right, sorts)
        : node.balance(node.left, plus(node.right, element, count, sorts), sorts);
  }

  static @Nullable MultisetTree minus(MultisetTree node, int index, int count, SortTable sorts) {
    int own = size(node.left);
    if (index < own) {
      return node.balance(minus(requireNonNull(node.left), index, count, sorts), node.right, sorts);
    }
    if (index > own) {
      return node.balance(
          node.left, minus(requireNonNull(node.right), index - own - 1, count, sorts), sorts);
    }
    if (count < node.count) {
      return node(node.element, node.count - count, node.left, node.right, sorts);
    }
    if (node.left == null || node.right == null) {
      return node.left == null ? node.right : node.left;
    }
    MultisetTree next = node.right.at(0);
    return next.balance(node.left, minus(node.right, 0, next.count, sorts), sorts);
  }

  /** This node over new subtrees, whose weights are at most one element out of balance. */
  private MultisetTree balance(
      @Nullable MultisetTree low, @Nullable MultisetTree high, SortTable sorts) {
    if (high != null && high.size + 1 > DELTA * (size(low) + 1)) {
      MultisetTree inner = high.left;
      return inner == null || inner.size + 1 < RATIO * (size(high.right) + 1)
          ? high.with(with(low, inner, sorts), high.right, sorts)
          : inner.with(
              with(low, inner.left, sorts), high.with(inner.right, high.right, sorts), sorts);
    }
    if (low != null && low.size + 1 > DELTA * (size(high) + 1)) {
      MultisetTree inner = low.right;
      return inner == null || inner.size + 1 < RATIO * (size(low.left) + 1)
          ? low.with(low.left, with(inner, high, sorts), sorts)
          : inner.with(
              low.with(low.left, inner.left, sorts), with(inner.right, high, sorts), sorts);
    }
    return with(low, high, sorts);
  }
}
