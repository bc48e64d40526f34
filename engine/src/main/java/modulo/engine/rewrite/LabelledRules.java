package modulo.engine.rewrite;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import modulo.engine.reduce.Clause;
import modulo.engine.term.Substitution;
import modulo.engine.term.Symbol;
import modulo.engine.term.Variable;
import modulo.engine.theory.Annotations;
import modulo.engine.theory.Conjunct;
import modulo.engine.theory.Statement;
import modulo.engine.theory.Theory;
import org.jspecify.annotations.Nullable;

/**
 * Rules by their label, {@code nonexec} ones included, planned for a substitution that binds some
 * of their variables beforehand. Plans are kept, so make one of these for each theory.
 */
public final class LabelledRules {
  /** In place of a number of premises: any rule, whose rewrite conditions are solved by search. */
  public static final int BY_SEARCH = -1;

  /** A rule's clause, and which of the given variables it takes. */
  private record Planned(Clause clause, List<Variable> given) {}

  private final Theory theory;
  private final Map<List<@Nullable Object>, List<Planned>> plans = new HashMap<>();
  private final Map<Clause, Statement> rules = new HashMap<>();

  public LabelledRules(Theory theory) {
    this.theory = theory;
  }

  /**
   * What to try on subjects with the symbol {@code top}. A rule that would leave a variable unbound
   * is left out.
   *
   * @param label null for all executable rules
   * @param premises how many rewrite conditions a rule must have. If that is above 0, its clause
   *     stops before the first of them and has no result.
   * @param inPart whether a rule may match a portion of its subject
   */
  public List<Occurrences.Attempt> attempts(
      @Nullable String label, Substitution given, int premises, boolean inPart, Symbol top) {
    if (theory.rules(top).isEmpty()) {
      return List.of();
    }
    List<Planned> planned =
        plans.computeIfAbsent(
            Arrays.asList(label, List.copyOf(given.keySet()), premises, inPart, top),
            unused ->
                theory.rules(top).stream()
                    .filter(rule -> fits(rule, label, given.keySet(), premises))
                    .map(rule -> plan(rule, given.keySet(), premises, inPart ? top : null))
                    .toList());
    List<Occurrences.Attempt> attempts = new ArrayList<>();
    for (Planned each : planned) {
      attempts.add(
          new Occurrences.Attempt(
              each.clause(),
              given.isEmpty() ? List.of() : each.given().stream().map(given::get).toList()));
    }
    return attempts;
  }

  /** The rule that the clause of an attempt was planned from. */
  public Statement ruleOf(Clause clause) {
    return requireNonNull(rules.get(clause));
  }

  /** The number of rewrite conditions of a rule. */
  public static int premises(Statement rule) {
    return (int) rule.condition().stream().filter(Conjunct.Rewrite.class::isInstance).count();
  }

  /** The index of the first rewrite condition from an index on, or the length of the condition. */
  public static int nextRewrite(Statement rule, int from) {
    int index = from;
    while (index < rule.condition().size()
        && !(rule.condition().get(index) instanceof Conjunct.Rewrite)) {
      index++;
    }
    return index;
  }

  private static boolean fits(
      Statement rule, @Nullable String label, Set<Variable> given, int premises) {
    Set<Variable> bound = rule.left().variables();
    bound.addAll(given);
    return (label == null
            ? !rule.annotations().has(Annotations.Mark.NONEXEC)
            : label.equals(rule.annotations().label()))
        && (premises == BY_SEARCH || premises == premises(rule))
        && Statement.unbound(bound, rule.condition(), rule.right()) == null;
  }

  private Planned plan(Statement rule, Set<Variable> given, int premises, @Nullable Symbol top) {
    List<Variable> own = new ArrayList<>(given);
    own.retainAll(rule.variables());
    Clause clause =
        premises > 0
            ? Clause.query(
                rule.left(), rule.condition().subList(0, nextRewrite(rule, 0)), null, top, own)
            : Clause.query(rule.left(), rule.condition(), rule.right(), top, own);
    rules.put(clause, rule);
    return new Planned(clause, own);
  }
}
