package modulo.engine.reduce;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import modulo.engine.match.Planner;
import modulo.engine.term.Constant;
import modulo.engine.term.Kind;
import modulo.engine.term.Role;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.term.Variable;
import modulo.engine.term.Written;

/** Turns the terms of one statement into formulas, and finds the subterms that they share. */
final class FormulaBuilder {
  private final Planner planner;
  private final boolean traced;
  private final Map<Term, Integer> occurrences = new HashMap<>();
  private final Map<Term, Expression> shared = new HashMap<>();
  private List<Integer> fresh = new ArrayList<>();

  /** Each of {@code terms} must then be passed to {@link #formula}, in the order of evaluation. */
  FormulaBuilder(Planner planner, List<Term> terms, boolean traced) {
    this.planner = planner;
    this.traced = traced;
    for (Term term : terms) {
      count(term, 1);
    }
  }

  private void count(Term term, int times) {
    Integer before = occurrences.get(term);
    occurrences.put(term, before == null ? times : before + times);
    for (int i = 0; before == null && !term.isAtom() && i < term.size(); i++) {
      count(term.argument(i), term.multiplicity(i));
    }
  }

  Formula formula(Term term) {
    fresh = new ArrayList<>();
    Expression expression = expression(term);
    return new Formula(expression, List.copyOf(fresh));
  }

  private Expression expression(Term term) {
    Expression known = shared.get(term);
    if (known != null) {
      return known;
    }
    Integer slot = planner.slotOf(term);
    if (slot != null && (term instanceof Variable || !term.isAtom())) {
      return new Expression.Slot(slot);
    }
    Expression result =
        term.isAtom() && !(term instanceof Constant)
            ? new Expression.Value(term.renewed())
            : application(term);
    if (occurrences.getOrDefault(term, 1) > 1 && !(result instanceof Expression.Value)) {
      fresh.add(planner.newSlots(1));
      result = new Expression.Shared(fresh.get(fresh.size() - 1), result);
      shared.put(term, result);
    }
    return result;
  }

  private Expression application(Term term) {
    Symbol symbol = term.symbol();
    List<Expression> arguments = new ArrayList<>();
    addArguments(term, arguments);
    Expression.Call call =
        new Expression.Call(symbol, Written.exponent(term), List.copyOf(arguments));
    if (symbol.role().equals(Role.BRANCH) && !traced) {
      Kind bool = symbol.domain().get(0);
      return new Expression.Branch(call, bool.withRole(Role.TRUE), bool.withRole(Role.FALSE));
    }
    Term[] values = new Term[arguments.size()];
    for (int i = 0; i < values.length; i++) {
      if (!(arguments.get(i) instanceof Expression.Value value) || !value.term().isNormal()) {
        return call;
      }
      values[i] = value.term();
    }
    return symbol.isInert() ? new Expression.Value(call.apply(values)) : call;
  }

  /** Grouping cannot matter under an inert symbol, so its nested uses become one. */
  private void addArguments(Term term, List<Expression> arguments) {
    Symbol symbol = term.symbol();
    for (Term argument : term.arguments()) {
      if (argument.symbol() == symbol
          && symbol.isAssociative()
          && symbol.isInert()
          && planner.slotOf(argument) == null) {
        addArguments(argument, arguments);
      } else {
        arguments.add(expression(argument));
      }
    }
  }
}
