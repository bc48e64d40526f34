package modulo.engine.match;

import modulo.engine.term.Symbol;
import modulo.engine.term.Term;

/**
 * Where a plan leaves the parts of its subject that lie outside the matched portion.
 *
 * @param before for a list, the slot of the view to the left; otherwise the same as {@code after}
 * @param after the slot of the view to the right, of the other elements of a multiset, or of a
 *     tower as high as the part above the portion
 */
public record Extension(Symbol symbol, int before, int after) {
  /** Whether a symbol's terms can be matched in part. */
  public static boolean appliesTo(Symbol symbol) {
    return symbol.isAssociative() || symbol.family() == Symbol.Family.ITERATED;
  }

  public boolean isWhole(Frame frame) {
    return isWhole(frame.get(before), frame.get(after));
  }

  public boolean isWhole(Term left, Term right) {
    return isEmpty(left) && isEmpty(right);
  }

  private boolean isEmpty(Term outside) {
    return symbol.isAssociative() ? outside.size() == 0 : outside.symbol() != symbol;
  }

  /** The subject with {@code replacement} in place of the matched portion, not yet reduced. */
  public Term plug(Term replacement, Term left, Term right) {
    if (isWhole(left, right)) {
      return replacement;
    }
    return switch (symbol.family()) {
      case SEQUENCE -> symbol.apply(left, replacement, right);
      case MULTISET -> symbol.apply(replacement, right);
      default -> right.withArgument(0, replacement);
    };
  }
}
