package modulo.engine.match;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import modulo.engine.term.Multiset;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.term.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Enumerates what one part of a pattern can take from a multiset, by size and then in lexicographic
 * order. It leaves out elements that the part's sort excludes, and always takes those that no later
 * part can.
 */
final class SubMultisets implements Step.Splitter {
  private final Part part;
  private final boolean[] own;
  private final boolean[] others;
  private final boolean largestFirst;
  private final boolean takesAnything;

  /** The parts that share what is left are {@code later}, or null if anything may be left. */
  SubMultisets(Symbol symbol, Part part, @Nullable List<Part> later, boolean largestFirst) {
    this.part = part;
    this.largestFirst = largestFirst;
    own = sortsInside(symbol, part.pattern());
    others = new boolean[own.length];
    Arrays.fill(others, later == null);
    for (Part other : later == null ? List.<Part>of() : later) {
      boolean[] inside = sortsInside(symbol, other.pattern());
      for (int i = 0; i < others.length; i++) {
        others[i] |= inside[i];
      }
    }
    takesAnything = largestFirst && part.count() == 1 && part.canSpread();
  }

  /** The sorts that a piece of an instance of {@code pattern} can have. */
  static boolean[] sortsInside(Symbol symbol, Term pattern) {
    boolean[] inside = new boolean[symbol.range().size()];
    for (int i = 0; i < inside.length; i++) {
      inside[i] =
          !(pattern instanceof Variable variable)
              || symbol.mayBeLoweredInto(variable.declaredSort())
              || variable.declaredSort().contains(i);
    }
    boolean grown = true;
    while (grown) {
      grown = false;
      for (int a = 0; a < inside.length; a++) {
        for (int b = 0; !inside[a] && b < inside.length; b++) {
          inside[a] = inside[symbol.sorts().of(a, b)] || inside[symbol.sorts().of(b, a)];
          grown |= inside[a];
        }
      }
    }
    return inside;
  }

  /** Whether every part of a list or a multiset of the variable's sort has that sort too. */
  static boolean holdsAllParts(Symbol symbol, Variable variable) {
    boolean[] inside = sortsInside(symbol, variable);
    for (int i = 0; i < inside.length; i++) {
      if (inside[i] && !variable.declaredSort().contains(i)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public Splits split(Term subject) {
    return new Cursor((Multiset) subject);
  }

  private final class Cursor extends Splits {
    private final Multiset bag;

    /** The same elements, in the form that is quickest to read. */
    private Multiset source;

    /** Whether the first solution was given before any table was built. */
    private boolean gaveFirst;

    private int @Nullable [] indices;
    private int[] forced = {};
    private int[] room = {};

    /** How many optional copies of each candidate are taken, or left if the largest come first. */
    private int[] choice = {};

    private int size;
    private int lastSize;

    Cursor(Multiset bag) {
      this.bag = bag;
      source = bag;
    }

    @Override
    public boolean next() {
      if (indices == null) {
        if (takesAnything && !gaveFirst && bag.length() > 1 && own[bag.sortIndex()]) {
          gaveFirst = true;
          return found(bag, bag.select(new int[0]));
        }
        if (!gaveFirst && startsWithFirstElement()) {
          gaveFirst = true;
          return found(bag.select(new int[] {0, 1}), bag.without(0, 1));
        }
        if (!start() || (gaveFirst && !advance())) {
          return false;
        }
      } else if (!advance()) {
        return false;
      }
      return emit(requireNonNull(indices));
    }

    /** Whether the smallest part comes first, and no element has to be taken or passed over. */
    private boolean startsWithFirstElement() {
      return !largestFirst
          && part.count() == 1
          && part.least() == 1
          && bag.length() > 1
          && others[bag.sortIndex()]
          && own[bag.argument(0).sortIndex()];
    }

    private boolean start() {
      int copies = part.count();
      int[] candidates =
          new int[copies > 1 ? Math.min(bag.size(), bag.length() - bag.size()) : bag.size()];
      forced = new int[candidates.length];
      room = new int[candidates.length];
      int count = 0;
      long fixed = 0;
      long optional = 0;
      // With many candidates, one pass over a listing is quicker than a descent for each.
      source = 8L * candidates.length > bag.size() ? bag.flat() : bag;
      for (int i = skip(0); i < bag.size(); i = skip(i + 1)) {
        Term element = source.argument(i);
        if (own[element.sortIndex()] || !element.isSorted()) {
          boolean needed = !others[element.sortIndex()] && element.isSorted();
          (needed ? forced : room)[count] = source.multiplicity(i) / copies;
          fixed += forced[count];
          optional += room[count];
          candidates[count++] = i;
        }
      }
      indices = Arrays.copyOf(candidates, count);
      choice = new int[count];
      long fewest = Math.max(0, part.least() - fixed);
      long most = Math.min(optional, part.most() - fixed);
      size = (int) (largestFirst ? optional - most : fewest);
      lastSize = (int) (largestFirst ? optional - fewest : most);
      fill(0, size);
      return size <= lastSize;
    }

    private int skip(int index) {
      return part.count() > 1 ? source.nextRepeated(index) : index;
    }

    private void fill(int from, int amount) {
      int left = amount;
      for (int i = from; i < choice.length; i++) {
        choice[i] = Math.min(left, room[i]);
        left -= choice[i];
      }
    }

    private boolean advance() {
      int moved = 1;
      int spare = 0;
      for (int i = choice.length - 1; i >= 0; i--) {
        if (choice[i] > 0 && spare > 0) {
          choice[i]--;
          fill(i + 1, moved);
          return true;
        }
        moved += choice[i];
        spare += room[i] - choice[i];
      }
      fill(0, ++size);
      return size <= lastSize;
    }

    private boolean emit(int[] candidates) {
      int[] pairs = new int[2 * candidates.length];
      int filled = 0;
      for (int i = 0; i < candidates.length; i++) {
        int taken = forced[i] + (largestFirst ? room[i] - choice[i] : choice[i]);
        if (taken > 0) {
          pairs[filled++] = candidates[i];
          pairs[filled++] = taken;
        }
      }
      pairs = Arrays.copyOf(pairs, filled);
      Multiset taken = source.select(pairs);
      for (int i = 1; i < filled; i += 2) {
        pairs[i] *= part.count();
      }
      return found(taken, bag.without(pairs));
    }
  }
}
