package modulo.engine;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import modulo.engine.search.Search;
import modulo.engine.search.StateGraph;
import modulo.engine.term.Variable;
import modulo.engine.theory.Statement;
import org.jspecify.annotations.Nullable;

/**
 * A state that a search has found, and one way in which it matches the pattern. For the sake of
 * {@link #path} it keeps the states of its search in memory; the terms that it gives do not.
 */
public final class Solution {
  /** A state on a path. */
  public static final class Step {
    private final @Nullable Statement rule;
    private final Term state;

    private Step(@Nullable Statement rule, Term state) {
      this.rule = rule;
      this.state = state;
    }

    /** The label of the rule that led here; nothing at the start, or if the rule has none. */
    public Optional<String> label() {
      return Optional.ofNullable(rule).map(taken -> taken.annotations().label());
    }

    /** The state. */
    public Term state() {
      return state;
    }

    @Override
    public String toString() {
      return label().map(label -> "[" + label + "] ").orElse("") + state;
    }
  }

  private final StateGraph graph;
  private final int number;
  private final Term state;
  private final Map<Variable, modulo.engine.term.Term> values;

  Solution(Theory theory, StateGraph graph, Search.Solution found) {
    this.graph = graph;
    number = found.state();
    state = new Term(theory, graph.state(number));
    values = new LinkedHashMap<>(found.substitution());
  }

  /** The state that matches. */
  public Term state() {
    return state;
  }

  /** The value of each variable of the pattern. */
  public Map<Term, Term> substitution() {
    Map<Term, Term> terms = new LinkedHashMap<>();
    values.forEach((variable, value) -> terms.put(term(variable), term(value)));
    return Collections.unmodifiableMap(terms);
  }

  /**
   * The value of one variable of the pattern.
   *
   * @param variable a name such as {@code X}, or {@code X:Nat} if two variables share it
   * @throws IllegalArgumentException if the pattern has no such variable
   */
  public Term get(String variable) {
    return term(requireNonNull(values.get(Term.named(variable, values.keySet()))));
  }

  /** A shortest path from the start to the state, with both ends. */
  public List<Step> path() {
    return state
        .theory()
        .calls
        .compute(
            "<path>",
            context ->
                graph.path(number).stream()
                    .map(stop -> new Step(stop.rule(), term(stop.term())))
                    .toList());
  }

  private Term term(modulo.engine.term.Term node) {
    return new Term(state.theory(), node);
  }

  @Override
  public String toString() {
    return substitution().toString();
  }
}
