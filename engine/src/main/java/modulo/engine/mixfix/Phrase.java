package modulo.engine.mixfix;

import java.util.List;
import modulo.engine.source.Word;
import modulo.engine.term.Term;
import modulo.engine.theory.Conjunct;

/**
 * Two terms around a sign, and perhaps a condition: the body of a statement or of a command.
 *
 * @param right a term, the sort of a membership, or a strategy
 */
public record Phrase(Term left, Word sign, Object right, List<Conjunct> condition) {
  public Term rightTerm() {
    return (Term) right;
  }
}
