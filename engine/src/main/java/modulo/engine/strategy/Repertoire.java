package modulo.engine.strategy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import modulo.engine.reduce.Clause;
import modulo.engine.rewrite.LabelledRules;
import modulo.engine.rewrite.Occurrences;
import modulo.engine.term.FreshVariables;
import modulo.engine.term.Substitution;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.term.Variable;
import modulo.engine.term.Written;
import modulo.engine.theory.Annotations;
import modulo.engine.theory.Conjunct;
import modulo.engine.theory.Statement;
import modulo.engine.theory.Strategy;
import modulo.engine.theory.Theory;

/**
 * The named strategies and labelled rules of a module, with the plans that have been made for them.
 */
public final class Repertoire {
  /** A clause that wants the values of some variables beforehand. */
  record Query(Clause clause, List<Variable> given) {
    Occurrences.Attempt attempt(Substitution bindings) {
      List<Term> values = new ArrayList<>(given.size());
      for (Variable variable : given) {
        values.add(bindings.get(variable));
      }
      return new Occurrences.Attempt(clause, values);
    }
  }

  /** A definition, whose clause is given the arguments of a call. */
  record Case(Clause clause, List<Variable> parameters, Strategy.Definition definition) {}

  private final Theory theory;
  private final List<Strategy.Definition> definitions;
  final LabelledRules rules;
  private final IdentityHashMap<Strategy.Call, List<Case>> cases = new IdentityHashMap<>();
  private final IdentityHashMap<Strategy.Match, Map<Symbol, Query>> matches =
      new IdentityHashMap<>();
  private final IdentityHashMap<Strategy, Strategy> loops = new IdentityHashMap<>();
  private final Map<List<Object>, Query> continuations = new HashMap<>();

  public Repertoire(Theory theory, List<Strategy.Definition> definitions) {
    this.theory = theory;
    this.definitions = definitions;
    rules = new LabelledRules(theory);
  }

  List<Case> cases(Strategy.Call call) {
    return cases.computeIfAbsent(
        call,
        unused ->
            definitions.stream()
                .filter(
                    each ->
                        each.head().name().equals(call.name())
                            && each.head().kinds().equals(call.kinds())
                            && !each.annotations().has(Annotations.Mark.NONEXEC))
                .map(this::plan)
                .toList());
  }

  /**
   * Each pattern of the head is matched, as a condition would be, against a variable of its own.
   */
  private Case plan(Strategy.Definition definition) {
    List<Variable> given = new ArrayList<>();
    List<Conjunct> condition = new ArrayList<>();
    FreshVariables fresh = new FreshVariables(theory.signature(), 1);
    for (Term pattern : definition.head().arguments()) {
      given.add(fresh.next(pattern.symbol().range().sort(1)));
      condition.add(new Conjunct.Binding(Written.canonical(pattern), given.get(given.size() - 1)));
    }
    condition.addAll(definition.condition());
    return new Case(Clause.query(null, condition, null, null, given), given, definition);
  }

  /**
   * The plan of a match for subjects with one symbol. Its bound variables are the same each time.
   */
  Query query(Strategy.Match match, Symbol top, Set<Variable> bound) {
    return matches
        .computeIfAbsent(match, unused -> new HashMap<>())
        .computeIfAbsent(
            top,
            unused -> {
              List<Variable> given = List.copyOf(bound);
              return new Query(
                  Clause.query(
                      match.pattern(),
                      match.condition(),
                      null,
                      match.place() == Strategy.Place.WHOLE ? null : top,
                      given),
                  given);
            });
  }

  /** The plan that matches what the rewrite condition at an index reached, up to the next one. */
  Query after(Statement rule, int index, Set<Variable> bound) {
    List<Variable> given = List.copyOf(bound);
    return continuations.computeIfAbsent(
        List.of(rule, index, given),
        unused ->
            new Query(
                Clause.query(
                    rule.condition().get(index).pattern(),
                    rule.condition().subList(index + 1, LabelledRules.nextRewrite(rule, index + 1)),
                    null,
                    null,
                    given),
                given));
  }

  /**
   * The {@code s *} that follows the first round of {@code s +}. It is the same object each time.
   */
  Strategy loop(Strategy.Compound plus) {
    return loops.computeIfAbsent(
        plus, unused -> new Strategy.Compound(Strategy.Combinator.STAR, plus.operands()));
  }
}
