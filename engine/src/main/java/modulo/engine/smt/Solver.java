package modulo.engine.smt;

import java.util.Map;
import modulo.engine.term.Term;
import modulo.engine.term.Variable;

/** Decides formulas of the sort {@code Boolean}. One thread asks at a time. */
interface Solver {
  /**
   * A verdict.
   *
   * @param model a value for each variable, as a user writes it, if that was asked for and there is
   *     one
   */
  record Answer(Verdict verdict, Map<Variable, String> model) {}

  /**
   * Spends about so many milliseconds at most.
   *
   * @throws NoConstraint if some subterm is not of the solver's language
   */
  Answer solve(Term formula, int milliseconds, boolean withModel);

  /** Makes the query in hand end undecided. Any thread may call this. */
  void interrupt();

  /** Frees what lies outside the heap. */
  default void close() {}
}
