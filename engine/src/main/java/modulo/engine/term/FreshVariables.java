package modulo.engine.term;

import java.util.Collection;

/**
 * A supply of variables with rising numbers, which print as {@code #1}, {@code #2} and so on. No
 * text denotes them, so they differ from all that a user writes, and they leave no name in the
 * session. Two supplies give equal variables for equal numbers and sorts.
 */
public final class FreshVariables {
  private final Signature signature;
  private long next;

  /** A supply whose numbers start at {@code first}. */
  public FreshVariables(Signature signature, long first) {
    this.signature = signature;
    next = first;
  }

  /** A supply whose variables neither occur in some terms, nor print as one of theirs. */
  public static FreshVariables avoiding(Signature signature, Collection<? extends Term> terms) {
    long highest = 0;
    for (Term term : terms) {
      for (Variable variable : term.variables()) {
        if (variable.isFresh() || variable.name().matches("#[0-9]{1,9}")) {
          highest = Math.max(highest, Long.parseLong(variable.name().substring(1)));
        }
      }
    }
    return new FreshVariables(signature, highest + 1);
  }

  public Variable next(Sort sort) {
    return signature.freshVariable(Math.toIntExact(next++), sort);
  }

  /**
   * An ordinary variable that takes the next number, such as {@code #3-X} for {@code X}. It is for
   * results that a user may write back in a later command, so it is equal to the one written so.
   */
  public Variable nextNamedAfter(Variable model) {
    return signature.variable("#" + next++ + "-" + model.name(), model.declaredSort());
  }

  /** The number before the next one. */
  public long last() {
    return next - 1;
  }
}
