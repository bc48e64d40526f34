package modulo.engine.reduce;

import java.util.Map;
import modulo.engine.term.Term;
import modulo.engine.term.Variable;
import modulo.engine.theory.Conjunct;
import modulo.engine.theory.Statement;
import modulo.engine.theory.Strategy;
import org.jspecify.annotations.Nullable;

/**
 * Sees the work of the interpreter, step by step. A substitution maps unbound variables to null.
 */
public interface Tracer {
  /**
   * Whether all steps are wanted. If not, this is told only of the rules that have a {@code print}
   * attribute, and the rest runs at full speed.
   */
  boolean wantsEveryStep();

  /** The condition of a statement is about to be solved. Returns a number for this trial. */
  int trial(Statement statement, Map<Variable, @Nullable Term> substitution);

  void trialEnded(int trial, boolean success);

  /** A conjunct is tried, or tried again for another solution. */
  void solving(int trial, Conjunct conjunct, boolean again);

  /** A conjunct has a solution, or has no more if the substitution is null. */
  void solved(int trial, Conjunct conjunct, @Nullable Map<Variable, @Nullable Term> substitution);

  /** A statement applies. For a membership, {@code result} is the subject with its new sort. */
  void applied(
      Statement statement, Map<Variable, @Nullable Term> substitution, Term subject, Term result);

  /** A definition of a strategy applies to a call, whose arguments have been reduced. */
  void called(
      Strategy.Definition definition,
      Strategy.Call call,
      Map<Variable, @Nullable Term> substitution);

  /** A term is rewritten by built-in code, or by its entry in a memo table. */
  void computed(Term subject, Term result, boolean fromMemo);

  /** Where the interpreter notes what lies around its work. */
  Surroundings surroundings();
}
