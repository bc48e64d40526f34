package modulo.engine.elaborate;

import java.util.Arrays;
import java.util.function.Consumer;
import modulo.engine.source.Diagnostic;
import modulo.engine.source.Word;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.term.Written;
import modulo.engine.theory.Annotations;
import modulo.engine.theory.Statement;

/** Finds equations that change nothing, and so apply again to their own result without end. */
final class IdleEquation {
  private IdleEquation() {}

  /**
   * Warns of an executable equation whose sides are equal modulo the axioms. A condition is no way
   * out: if it holds once, it holds for the same term again.
   */
  static void check(Statement statement, Word place, Consumer<Diagnostic> problems) {
    if (!(statement instanceof Statement.Equation equation)
        || equation.annotations().has(Annotations.Mark.NONEXEC)
        || !equation.left().equals(Written.canonical(equation.right()))) {
      return;
    }
    String label = equation.annotations().label();
    problems.accept(
        Diagnostic.warning(
            place,
            "the two sides of "
                + (label == null ? "this equation" : "the equation [" + label + "]")
                + " are equal"
                + (hasAxioms(equation.left()) ? " modulo the axioms" : "")
                + ", so it loops whenever "
                + (equation.condition().isEmpty() ? "it applies" : "its condition holds"),
            "leave it out, or mark it `[nonexec]`"));
  }

  private static boolean hasAxioms(Term term) {
    return !term.isAtom()
        && (term.symbol().family() != Symbol.Family.FREE
            || Arrays.stream(term.arguments()).anyMatch(IdleEquation::hasAxioms));
  }
}
