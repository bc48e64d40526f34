package modulo.engine.term;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * The total order on terms, which is Maude's: by symbol, then by shape (exponent, length or value),
 * then by the arguments from left to right, each after its multiplicity. It works at any depth.
 */
public final class TermOrder {
  private static final int RECURSION_LIMIT = 400;

  /** Shared terms can take exponential time to compare, but only if they are deep. */
  private static final int UNCHECKED_DEPTH = 4;

  private TermOrder() {}

  public static int compare(Term a, Term b) {
    if (a.symbol != b.symbol) {
      return a.symbol.order - b.symbol.order;
    }
    if (a instanceof SmallInt x && b instanceof SmallInt y) {
      return Long.compare(Math.abs(x.value), Math.abs(y.value));
    }
    return a == b ? 0 : compare(a, b, 0);
  }

  private static int compare(Term left, Term right, int depth) {
    if (depth > UNCHECKED_DEPTH) {
      Interruption.check();
    }
    Term a = left;
    Term b = right;
    while (a != b) {
      if (a.symbol != b.symbol || (a instanceof SmallInt && b instanceof SmallInt)) {
        return compare(a, b);
      }
      if (depth > RECURSION_LIMIT) {
        return compareDeep(a, b);
      }
      int order;
      if (a instanceof Unary x && b instanceof Unary y) {
        a = x.first;
        b = y.first;
      } else if (a instanceof Binary x && b instanceof Binary y) {
        order = x.first == y.first ? 0 : compare(x.first, y.first, depth + 1);
        if (order != 0) {
          return order;
        }
        a = x.second;
        b = y.second;
      } else if (a instanceof Sequence x && b instanceof Sequence y) {
        return x.size() != y.size() ? x.size() - y.size() : compareLists(x, y, depth + 1);
      } else {
        order = compareTops(a, b);
        if (order != 0 || a.size() == 0) {
          return order;
        }
        return a instanceof Multiset x && b instanceof Multiset y
            ? compareElements(x, y, depth + 1)
            : compareArguments(a, b, depth + 1);
      }
    }
    return 0;
  }

  private static int compareElements(Multiset a, Multiset b, int depth) {
    int order = 0;
    for (int i = 0, n = a.size(); order == 0 && i < n; i++) {
      order = a.multiplicity(i) - b.multiplicity(i);
      if (order == 0 && a.argument(i) != b.argument(i)) {
        order = compare(a.argument(i), b.argument(i), depth);
      }
    }
    return order;
  }

  private static int compareLists(Sequence a, Sequence b, int depth) {
    int order = 0;
    for (int i = 0, n = a.size(); order == 0 && i < n; i++) {
      if (a.argument(i) != b.argument(i)) {
        order = compare(a.argument(i), b.argument(i), depth);
      }
    }
    return order;
  }

  private static int compareArguments(Term a, Term b, int depth) {
    int order = 0;
    for (int i = 0, n = a.size(); order == 0 && i < n; i++) {
      order = compare(a.argument(i), b.argument(i), depth);
    }
    return order;
  }

  private static int compareTops(Term a, Term b) {
    if (a.symbol != b.symbol) {
      return a.symbol.order - b.symbol.order;
    }
    if ((a instanceof Written) != (b instanceof Written)) {
      return a instanceof Written ? 1 : -1;
    }
    return a.compareShape(b);
  }

  private record Pending(Term a, Term b, int byMultiplicity) {}

  private static int compareDeep(Term left, Term right) {
    Deque<Pending> stack = new ArrayDeque<>();
    stack.push(new Pending(left, right, 0));
    while (!stack.isEmpty()) {
      Interruption.check();
      Pending next = stack.pop();
      Term a = next.a();
      Term b = next.b();
      int order = next.byMultiplicity() != 0 ? next.byMultiplicity() : compareTops(a, b);
      if (order != 0) {
        return order;
      }
      for (int i = a == b ? -1 : a.size() - 1; i >= 0; i--) {
        stack.push(
            new Pending(a.argument(i), b.argument(i), a.multiplicity(i) - b.multiplicity(i)));
      }
    }
    return 0;
  }
}
