package modulo.engine.term;

import org.jspecify.annotations.Nullable;

/**
 * Constructors that wait for their last-computed argument, so that recursion under a constructor
 * can run as a loop. Each open node links to the one outside it through its hole and keeps the
 * hole's place in its sort field. Nothing but the loop sees a node until {@link #close} fills it.
 */
public final class Spine {
  private Spine() {}

  /** Opens {@code symbol(hole)} inside {@code outer}, which is null for the outermost node. */
  public static Term open(Symbol symbol, @Nullable Term outer) {
    return new Unary(linkTo(outer, symbol), symbol, 0);
  }

  /** Opens {@code symbol(hole, other)} or {@code symbol(other, hole)}, for a hole of 0 or 1. */
  public static Term open(Term other, Symbol symbol, int hole, @Nullable Term outer) {
    Term link = linkTo(outer, symbol);
    return hole == 0 ? new Binary(link, other, symbol, 0) : new Binary(other, link, symbol, 1);
  }

  private static Term linkTo(@Nullable Term outer, Symbol symbol) {
    return outer == null ? new Constant(symbol, 0) : outer;
  }

  /** Fills the innermost hole with {@code value}, and so on outwards. Returns the whole term. */
  public static Term close(Term value, @Nullable Term innermost) {
    Term filled = value;
    Term node = innermost;
    while (node != null && !(node instanceof Constant)) {
      Symbol symbol = node.symbol;
      Term outer;
      if (node instanceof Binary pair) {
        if (pair.sort == 0) {
          outer = pair.first;
          pair.first = filled;
        } else {
          outer = pair.second;
          pair.second = filled;
        }
        pair.hash = Term.combine(Term.combine(symbol.seed, pair.first), pair.second);
        pair.sort = (short) symbol.sorts().of(pair.first, pair.second);
        pair.traits = (byte) (symbol.traits & pair.first.traits & pair.second.traits);
      } else {
        Unary single = (Unary) node;
        outer = single.first;
        single.first = filled;
        single.hash = Term.combine(symbol.seed, filled);
        single.sort = (short) symbol.sorts().of(filled);
        single.traits = (byte) (symbol.traits & filled.traits);
      }
      filled = node;
      node = outer;
    }
    return filled;
  }
}
