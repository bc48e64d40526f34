package modulo.engine.reduce;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import modulo.engine.match.Extension;
import modulo.engine.match.Plan;
import modulo.engine.match.Planner;
import modulo.engine.match.Step;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.term.Variable;
import modulo.engine.theory.Conjunct;
import modulo.engine.theory.Statement;
import modulo.engine.theory.Tops;
import org.jspecify.annotations.Nullable;

/**
 * A pattern and a condition, planned as one list of steps, and the term to build from a solution.
 * The interpreter runs clauses, and the compiler translates them.
 */
public final class Clause {
  private final @Nullable Statement statement;
  private final Plan plan;
  private final @Nullable Extension extension;
  private final @Nullable Formula result;
  private final Map<Variable, Integer> slots = new LinkedHashMap<>();

  /** What a clause is planned from. */
  private record Source(
      @Nullable Statement statement,
      @Nullable Term pattern,
      List<Conjunct> condition,
      @Nullable Term result) {}

  /** Plans a statement for subjects whose symbol is {@code top}. */
  static Clause of(Statement statement, Symbol top, boolean traced) {
    Source source =
        new Source(statement, statement.left(), statement.condition(), statement.right());
    return new Clause(
        source, statement instanceof Statement.Membership ? null : top, List.of(), traced);
  }

  /**
   * Plans a query, whose solutions bind every variable.
   *
   * @param pattern what the subject must match, if there is a subject
   * @param top the symbol of the subjects if they may be matched in part
   * @param given the variables whose values are passed to the {@link Environment}
   */
  public static Clause query(
      @Nullable Term pattern,
      List<Conjunct> condition,
      @Nullable Term result,
      @Nullable Symbol top,
      List<Variable> given) {
    return new Clause(new Source(null, pattern, condition, result), top, given, false);
  }

  private Clause(Source source, @Nullable Symbol top, List<Variable> given, boolean traced) {
    statement = source.statement();
    Term pattern = source.pattern();
    List<Term> evaluated = new ArrayList<>();
    List<Term> patterns = new ArrayList<>(pattern == null ? List.of() : List.of(pattern));
    for (Conjunct conjunct : source.condition()) {
      evaluated.addAll(conjunct.inputs());
      if (conjunct.pattern() != null) {
        patterns.add(conjunct.pattern());
      }
    }
    if (source.result() != null) {
      evaluated.add(source.result());
    }
    Set<Variable> unused =
        statement == null || traced || statement.annotations().print() != null
            ? Set.of()
            : singletons(patterns, evaluated);
    Set<Variable> tested = new HashSet<>();
    for (Conjunct conjunct : source.condition()) {
      conjunct.inputs().forEach(input -> tested.addAll(input.variables()));
      tested.addAll(conjunct.pattern() == null ? Set.of() : conjunct.pattern().variables());
    }
    Planner planner =
        new Planner(
            unused::contains, variable -> source.statement() != null && !tested.contains(variable));
    if (statement instanceof Statement.Equation && !traced) {
      planner.wantFirstOnly();
    }
    for (Variable variable : given) {
      planner.bind(variable, planner.newSlots(1));
    }
    if (pattern != null
        && top != null
        && Extension.appliesTo(top)
        && pattern.symbol().range() == top.range()
        && (pattern instanceof Variable || Tops.canHaveTop(pattern, top))) {
      extension =
          pattern.symbol() == top || pattern instanceof Variable
              ? planner.matchPortion(pattern, top, 0)
              : planner.matchCollapsed(pattern, top, 0, Variable.anonymous(top.range()));
    } else {
      extension = null;
      if (pattern != null) {
        planner.match(pattern, 0);
      }
    }
    FormulaBuilder formulas = new FormulaBuilder(planner, evaluated, traced);
    planCondition(source, planner, formulas, traced ? statement : null);
    result = source.result() == null ? null : formulas.formula(source.result());
    plan = planner.finish();
    patterns.addAll(given);
    for (Term each : patterns) {
      for (Variable variable : each.variables()) {
        if (!unused.contains(variable)) {
          slots.put(variable, requireNonNull(planner.slotOf(variable)));
        }
      }
    }
  }

  private static Set<Variable> singletons(List<Term> patterns, List<Term> evaluated) {
    Set<Variable> once = new HashSet<>();
    Set<Variable> again = new HashSet<>();
    for (Term pattern : patterns) {
      pattern.forEachVariable(variable -> (once.contains(variable) ? again : once).add(variable));
    }
    for (Term term : evaluated) {
      again.addAll(term.variables());
    }
    once.removeAll(again);
    return once;
  }

  private static void planCondition(
      Source source, Planner planner, FormulaBuilder formulas, @Nullable Statement traced) {
    Set<Variable> bound = traced == null ? new HashSet<>() : traced.left().variables();
    for (int i = 0; i < source.condition().size(); i++) {
      Conjunct conjunct = source.condition().get(i);
      if (traced != null) {
        if (i == 0) {
          planner.add(new Announcement(traced, i, Announcement.Moment.TRIAL, Set.copyOf(bound)));
        }
        planner.add(new Announcement(traced, i, Announcement.Moment.BEFORE, Set.of()));
      }
      Formula input = formulas.formula(conjunct.inputs().get(0));
      if (conjunct instanceof Conjunct.Equality equality) {
        planner.add(new Premise.Equal(input, formulas.formula(equality.right())));
      } else {
        int slot = planner.newSlots(1);
        planner.add(
            conjunct instanceof Conjunct.Rewrite
                ? new Premise.Reach(input, slot)
                : new Premise.Evaluate(input, slot));
        if (conjunct instanceof Conjunct.SortTest test) {
          planner.add(new Step.HasSort(slot, test.sort()));
        } else {
          Term pattern = requireNonNull(conjunct.pattern());
          planner.match(pattern, slot);
          bound.addAll(pattern.variables());
        }
      }
      if (traced != null) {
        planner.add(new Announcement(traced, i, Announcement.Moment.AFTER, Set.copyOf(bound)));
      }
    }
  }

  /** The statement of a clause that is not a query. */
  public Statement statement() {
    return requireNonNull(statement);
  }

  boolean isQuery() {
    return statement == null;
  }

  public Plan plan() {
    return plan;
  }

  public @Nullable Extension extension() {
    return extension;
  }

  /** The right-hand side of a clause that has one. */
  public Formula result() {
    return requireNonNull(result);
  }

  Map<Variable, Integer> slots() {
    return slots;
  }
}
