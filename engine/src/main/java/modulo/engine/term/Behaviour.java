package modulo.engine.term;

import java.util.List;

/**
 * What the statements of a theory can do at the top of a symbol's terms. With this, terms are known
 * from birth to be in normal form, or to hold no redex of a rule.
 *
 * @param loweredInto the sorts that memberships may give
 */
public record Behaviour(Equations equations, boolean hasRules, List<Sort> loweredInto) {
  /** Which equations may apply, from the fewest to the most. */
  public enum Equations {
    NONE,
    /** Only those whose left side has this symbol at its top. */
    OWN,
    /** Also those whose left side is a variable, or can collapse to a term of this symbol. */
    FOREIGN
  }

  /** Whether this allows for all that the other does. */
  public boolean covers(Behaviour other) {
    return equations.compareTo(other.equations) >= 0
        && (hasRules || !other.hasRules)
        && loweredInto.containsAll(other.loweredInto);
  }
}
