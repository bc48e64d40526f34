package modulo.engine.match;

import java.util.ArrayList;
import java.util.List;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.term.Variable;
import modulo.engine.theory.Tops;
import org.jspecify.annotations.Nullable;

/**
 * An argument of an associative pattern, with how many of the subject's elements it can take.
 *
 * @param count how often it occurs, under a commutative symbol
 * @param canVanish it can match the identity
 * @param canSpread it can match two or more elements
 */
record Part(Term pattern, int count, boolean canVanish, boolean canSpread) {
  /** The arguments of a pattern. A variable is taken as the only argument of {@code symbol}. */
  static List<Part> of(Term pattern, Symbol symbol) {
    if (pattern instanceof Variable) {
      return new ArrayList<>(List.of(new Part(pattern, 1, false, true)));
    }
    List<Part> parts = new ArrayList<>();
    for (int i = 0; i < pattern.size(); i++) {
      Term argument = pattern.argument(i);
      boolean placed =
          (i < pattern.size() - 1 && symbol.leftIdentity() != null)
              || (i > 0 && symbol.rightIdentity() != null)
              || symbol.isCommutative();
      parts.add(
          new Part(
              argument,
              pattern.multiplicity(i),
              placed && Tops.canMatch(argument, symbol.identity()),
              Tops.canHaveTop(argument, symbol)));
    }
    return parts;
  }

  /** Whether it takes exactly one element. */
  boolean isRigid() {
    return !canVanish && !canSpread;
  }

  int least() {
    return canVanish ? 0 : 1;
  }

  int most() {
    return canSpread ? Integer.MAX_VALUE : 1;
  }

  /** The symbol of the element that it takes, if that is certain. */
  @Nullable Symbol top() {
    return isRigid() && Tops.isStable(pattern) ? pattern.symbol() : null;
  }

  /** The fewest elements that the parts take together. */
  static int least(List<Part> parts) {
    int least = 0;
    for (Part part : parts) {
      least += part.least() * part.count;
    }
    return least;
  }

  /** The number of parts whose extent is still open. */
  static int open(List<Part> parts, Planner planner) {
    int open = 0;
    for (Part part : parts) {
      open += part.isRigid() || planner.isKnown(part.pattern) ? 0 : 1;
    }
    return open;
  }
}
