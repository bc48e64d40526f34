package modulo.engine.theory;

import java.util.ArrayList;
import java.util.List;
import modulo.engine.term.Interruption;
import modulo.engine.term.Rank;
import modulo.engine.term.Sort;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.term.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Tells which top symbols the instances of a pattern can have. Under an identity or idempotence an
 * instance can <em>collapse</em> to one of its arguments. The answers err only towards "can".
 */
public final class Tops {
  /** Tells whether a membership may put a term of a symbol in a sort. */
  interface Lowering {
    boolean allows(Symbol symbol, Sort sort);
  }

  private static final Lowering AS_SEALED = Symbol::mayBeLoweredInto;

  private Tops() {}

  /** Whether every instance has the pattern's own top symbol. */
  public static boolean isStable(Term pattern) {
    return isStable(pattern, AS_SEALED);
  }

  static boolean isStable(Term pattern, Lowering lowering) {
    Symbol symbol = pattern.symbol();
    return !(pattern instanceof Variable)
        && !symbol.isIdempotent()
        && (symbol.identity() == null || survivors(pattern, lowering).isEmpty());
  }

  public static boolean canHaveTop(Term pattern, Symbol top) {
    return canHaveTop(pattern, top, AS_SEALED);
  }

  static boolean canHaveTop(Term pattern, Symbol top, Lowering lowering) {
    Interruption.check();
    if (pattern instanceof Variable variable) {
      Sort sort = variable.declaredSort();
      boolean possible = top.range() == sort.kind() && lowering.allows(top, sort);
      for (Rank rank : top.ranks()) {
        possible |= sort.contains(rank.range());
      }
      return possible;
    }
    Symbol symbol = pattern.symbol();
    if (symbol == top) {
      return true;
    }
    if (symbol.isIdempotent()
        && canHaveTop(pattern.argument(0), top, lowering)
        && canHaveTop(pattern.argument(1), top, lowering)) {
      return true;
    }
    for (Term survivor : survivors(pattern, lowering)) {
      if (canHaveTop(survivor, top, lowering)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the pattern can match a given identity element. */
  public static boolean canMatch(Term pattern, @Nullable Term identity) {
    return canMatch(pattern, identity, AS_SEALED);
  }

  private static boolean canMatch(Term pattern, @Nullable Term identity, Lowering lowering) {
    if (identity == null) {
      return false;
    }
    if (pattern instanceof Variable variable) {
      return variable.declaredSort().contains(identity.sort())
          || lowering.allows(identity.symbol(), variable.declaredSort());
    }
    return pattern.variables().isEmpty()
        ? pattern.equals(identity)
        : canHaveTop(pattern, identity.symbol(), lowering);
  }

  /** What can be left when all other arguments are the identity. */
  public static List<Term> survivors(Term pattern) {
    return survivors(pattern, AS_SEALED);
  }

  private static List<Term> survivors(Term pattern, Lowering lowering) {
    Symbol symbol = pattern.symbol();
    Term identity = symbol.identity();
    if (identity == null) {
      return List.of();
    }
    List<Term> survivors = new ArrayList<>();
    List<Integer> solid = new ArrayList<>();
    for (int i = 0; i < pattern.size(); i++) {
      if (!canMatch(pattern.argument(i), identity, lowering)) {
        solid.add(i);
      }
    }
    for (int i = 0; solid.size() < 2 && i < pattern.size(); i++) {
      boolean placed =
          (i == 0 || symbol.leftIdentity() != null)
              && (i == pattern.size() - 1 || symbol.rightIdentity() != null);
      if (placed && pattern.multiplicity(i) == 1 && (solid.isEmpty() || solid.get(0) == i)) {
        survivors.add(pattern.argument(i));
      }
    }
    if (solid.isEmpty()) {
      survivors.add(identity);
    }
    return survivors;
  }
}
