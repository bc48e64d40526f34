package modulo.engine.rewrite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import modulo.engine.reduce.Clause;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.term.Variable;
import modulo.engine.theory.Statement;
import modulo.engine.theory.Theory;

/**
 * Rules by their label, {@code nonexec} ones included, planned for a substitution that binds some
 * of their variables beforehand. Plans are kept, so make one of these for each theory.
 */
public final class LabelledRules {
  private final Theory theory;
  private final Map<List<Object>, List<Planned>> plans = new HashMap<>();

  /** A rule's clause, and which of the given variables it takes. */
  private record Planned(Clause clause, List<Variable> given) {}

  public LabelledRules(Theory theory) {
    this.theory = theory;
  }

  /**
   * What to try on subjects with the symbol {@code top}. A rule that would leave a variable unbound
   * is left out.
   *
   * @param inPart whether a rule may match a portion of its subject
   */
  public List<Occurrences.Attempt> attempts(
      String label, Map<Variable, Term> given, boolean inPart, Symbol top) {
    if (theory.rules(top).isEmpty()) {
      return List.of();
    }
    List<Planned> planned =
        plans.computeIfAbsent(
            List.of(label, List.copyOf(given.keySet()), inPart, top),
            unused -> plan(label, given.keySet(), inPart, top));
    List<Occurrences.Attempt> attempts = new ArrayList<>();
    for (Planned each : planned) {
      attempts.add(
          new Occurrences.Attempt(
              each.clause(),
              given.isEmpty() ? List.of() : each.given().stream().map(given::get).toList()));
    }
    return attempts;
  }

  private List<Planned> plan(String label, Set<Variable> given, boolean inPart, Symbol top) {
    List<Planned> planned = new ArrayList<>();
    for (Statement rule : theory.rules(top)) {
      if (label.equals(rule.annotations().label())) {
        List<Variable> own = new ArrayList<>(given);
        own.retainAll(rule.variables());
        Set<Variable> bound = rule.left().variables();
        bound.addAll(own);
        if (Statement.unbound(bound, rule.condition(), rule.right()) == null) {
          planned.add(
              new Planned(
                  Clause.query(
                      rule.left(), rule.condition(), rule.right(), inPart ? top : null, own),
                  own));
        }
      }
    }
    return planned;
  }
}
