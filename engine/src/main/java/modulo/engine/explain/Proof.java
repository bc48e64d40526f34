package modulo.engine.explain;

import java.util.List;
import java.util.Objects;
import modulo.engine.print.Printer;
import modulo.engine.term.Term;
import modulo.engine.theory.Statement;
import org.jspecify.annotations.Nullable;

/**
 * A derivation of {@code from => to}.
 *
 * @param rule the rule of a single step, which has a premise for each rewrite condition. If it is
 *     null, the premises are a sequence of steps: none, or two or more.
 */
public record Proof(Statement.@Nullable Rule rule, Term from, Term to, List<Proof> premises) {
  /** The label of the rule, or what stands in its place. */
  public String label() {
    if (rule == null) {
      return premises.isEmpty() ? "no step" : premises.size() + " steps";
    }
    return Objects.requireNonNullElse(rule.annotations().label(), "unlabeled rule");
  }

  /** The judgement that is derived. */
  public String conclusion(Printer printer) {
    return printer.print(from) + "  =>  " + printer.print(to);
  }

  public Outline outline(Printer printer) {
    return new Outline(
        (rule == null ? "(" + label() + ") " : "[" + label() + "] ") + conclusion(printer),
        premises.stream().map(premise -> premise.outline(printer)).toList());
  }
}
