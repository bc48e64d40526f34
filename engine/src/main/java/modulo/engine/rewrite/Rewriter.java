package modulo.engine.rewrite;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import modulo.engine.reduce.Backend;
import modulo.engine.reduce.Clause;
import modulo.engine.reduce.Environment;
import modulo.engine.reduce.Program;
import modulo.engine.reduce.Reducer;
import modulo.engine.term.Role;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.theory.Statement;
import org.jspecify.annotations.Nullable;

/** Applies the rules of a program. One rewriter serves one command, as its reducer does. */
public final class Rewriter {
  /** Receives one-step rewrites. */
  public interface Sink {
    /** Returns true to end the enumeration. */
    boolean accept(Statement rule, Term next);
  }

  private final Reducer reducer;
  private final Program program;

  /** For each symbol, the rule whose turn it is. */
  private final int[] turns;

  private final Backend.Rule[][] compiled;

  /** What each built-in {@code counter} rewrote to last. */
  private final Map<Symbol, Long> counters = new HashMap<>();

  public Rewriter(Reducer reducer) {
    this.reducer = reducer;
    program = reducer.program();
    turns = new int[program.theory().signature().symbols().size()];
    compiled = new Backend.Rule[turns.length][];
  }

  public Reducer reducer() {
    return reducer;
  }

  /**
   * Offers the normal form of each one-step rewrite of a normal term, by position breadth first and
   * then by rule, until one is accepted. Returns whether one was.
   */
  public boolean successors(Term term, Sink sink) {
    List<Position> queue = new ArrayList<>();
    queue.add(Position.top(term));
    for (int at = 0; at < queue.size(); at++) {
      Position position = queue.get(at);
      Clause[] rules = program.rules(position.term().symbol());
      for (int i = 0; i < rules.length; i++) {
        Statement rule = rules[i].statement();
        Predicate<Term> offer =
            result -> sink.accept(rule, reducer.reduce(position.replace(result)));
        if (reducer.tracer() == null
            ? apply(i, position.term(), position.eager(), offer)
            : applyTraced(i, position, offer)) {
          return true;
        }
      }
      position.addChildren(queue);
    }
    return false;
  }

  private boolean applyTraced(int index, Position position, Predicate<Term> sink) {
    return reducer.within(
        position::replace,
        () ->
            apply(
                index,
                position.term(),
                position.eager(),
                result -> reducer.within(null, () -> sink.test(result))));
  }

  /** Rewrites the first redex in breadth-first order. Returns null if there is none. */
  public @Nullable Term step(Term term) {
    List<Position> queue = new ArrayList<>();
    queue.add(Position.top(term));
    for (int at = 0; at < queue.size(); at++) {
      Position position = queue.get(at);
      Term result =
          reducer.tracer() == null
              ? stepAtTop(position.term(), position.eager())
              : reducer.<@Nullable Term>within(
                  position::replace, () -> stepAtTop(position.term(), position.eager()));
      if (result != null) {
        return reducer.reduce(position.replace(result));
      }
      position.addChildren(queue);
    }
    return null;
  }

  /** Applies one rule at the top. The rules of a symbol take turns. Reduces the result if eager. */
  @Nullable Term stepAtTop(Term term, boolean eager) {
    if (term.symbol().role().equals(Role.COUNTER)) {
      reducer.count();
      return reducer.reduce(
          requireNonNull(term.symbol().range().numerals())
              .of(counters.merge(term.symbol(), 0L, (last, first) -> last + 1)));
    }
    return stepAtTop(term, eager, term.symbol(), rule -> true);
  }

  /**
   * As the other form, for some of the rules, whose turn is kept under the symbol {@code owner}.
   */
  @Nullable Term stepAtTop(Term term, boolean eager, Symbol owner, Predicate<Statement> eligible) {
    Clause[] rules = program.rules(term.symbol());
    Term[] found = new Term[1];
    for (int i = 0; i < rules.length; i++) {
      int rule = (turns[owner.index()] + i) % rules.length;
      if (eligible.test(rules[rule].statement())
          && apply(
              rule,
              term,
              eager,
              result -> {
                found[0] = result;
                return true;
              })) {
        turns[owner.index()] = rule + 1;
        break;
      }
    }
    return found[0];
  }

  private boolean apply(int index, Term subject, boolean eager, Predicate<Term> sink) {
    Symbol top = subject.symbol();
    Backend.Rule code = eager && subject.isNormal() ? code(top, index) : null;
    if (code != null) {
      return code.apply(subject, reducer, sink);
    }
    Clause rule = program.rules(top)[index];
    for (Environment solution = new Environment(rule, reducer, subject, List.of());
        solution.next(); ) {
      reducer.applied(rule.statement(), solution);
      if (sink.test(eager ? reducer.reduce(solution.prepare()) : solution.build())) {
        return true;
      }
    }
    return false;
  }

  private Backend.@Nullable Rule code(Symbol top, int index) {
    Backend.Rule[] known = compiled[top.index()];
    if (known == null && program.warm()) {
      Clause[] rules = program.rules(top);
      known = new Backend.Rule[rules.length];
      for (int i = 0; i < rules.length; i++) {
        known[i] = program.code(rules[i]);
      }
      compiled[top.index()] = known;
    }
    return known == null ? null : known[index];
  }
}
