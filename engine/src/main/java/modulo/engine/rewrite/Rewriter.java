package modulo.engine.rewrite;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import modulo.engine.reduce.Backend;
import modulo.engine.reduce.Bookmark;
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

  private Turns turns = new Turns();

  public Rewriter(Reducer reducer) {
    this.reducer = reducer;
    program = reducer.program();
  }

  public Reducer reducer() {
    return reducer;
  }

  /** Goes on with the turns that another rewriter of the same program has left. */
  public void takeOver(Turns others) {
    turns = others;
  }

  /**
   * Offers the {@link Successors} of a normal term until one is accepted. Returns whether one was.
   */
  public boolean successors(Term term, Sink sink) {
    return new Successors(this, term).offer(sink);
  }

  /**
   * Rewrites the first redex in breadth-first order. Returns null if there is none. The subterms
   * that it finds stuck are marked, so that later steps pass over them.
   */
  public @Nullable Term step(Term term) {
    Position top = Position.top(term);
    Term result = stepAt(top);
    if (result != null) {
      return result;
    }
    List<Position> failed = new ArrayList<>();
    failed.add(top);
    for (int at = 0; result == null && at < failed.size(); at++) {
      Position parent = failed.get(at);
      int index = -1;
      while (result == null
          && (index = Position.nextCandidate(parent.term(), index + 1, reducer))
              < parent.term().size()) {
        Position position = parent.child(index);
        result = stepAt(position);
        if (result == null) {
          failed.add(position);
        }
      }
    }
    for (int at = failed.size() - 1; at > 0; at--) {
      failed.get(at).term().markStuckAtTop();
    }
    return result;
  }

  private @Nullable Term stepAt(Position position) {
    Term result =
        reducer.tracer() == null
            ? stepAtTop(position.term(), position.eager())
            : reducer.<@Nullable Term>within(
                position::replace, () -> stepAtTop(position.term(), position.eager()));
    return result == null ? null : reducer.reduce(position.replace(result));
  }

  /** Applies one rule at the top. The rules of a symbol take turns. Reduces the result if eager. */
  @Nullable Term stepAtTop(Term term, boolean eager) {
    if (term.symbol().role().equals(Role.COUNTER)) {
      reducer.count();
      return reducer.reduce(
          requireNonNull(term.symbol().range().numerals()).of(turns.count(term.symbol())));
    }
    return stepAtTop(term, eager, term.symbol(), rule -> true);
  }

  /**
   * As the other form, for some of the rules, whose turn is kept under the symbol {@code owner}.
   */
  @Nullable Term stepAtTop(Term term, boolean eager, Symbol owner, Predicate<Statement> eligible) {
    Clause[] rules = program.rules(term.symbol());
    if (rules.length == 0) {
      return null;
    }
    int first = turns.first(owner);
    Term[] found = new Term[1];
    BitSet candidates = program.candidateRules(term);
    for (int i = 0; i < rules.length; i++) {
      int rule = (first + i) % rules.length;
      if (candidates != null && !candidates.get(rule)) {
        int next = candidates.nextSetBit(rule);
        i += (next < 0 ? rules.length : next) - rule - 1;
      } else if (eligible.test(rules[rule].statement())
          && apply(
              rule,
              term,
              eager,
              result -> {
                found[0] = result;
                return true;
              },
              null)) {
        turns.passTo(owner, rule + 1);
        break;
      }
    }
    return found[0];
  }

  /**
   * Applies the rule with an index among those of the subject's symbol; see {@link Backend.Rule}.
   */
  boolean apply(
      int index, Term subject, boolean eager, Predicate<Term> sink, @Nullable Bookmark bookmark) {
    Symbol top = subject.symbol();
    Backend.Rule code = eager && subject.isNormal() ? program.code(top, index) : null;
    if (code != null
        && !(reducer.isWatched() && reducer.reports(program.rules(top)[index].statement()))) {
      return code.apply(subject, reducer, sink, bookmark);
    }
    Environment solution = new Environment(program.rules(top)[index], reducer, subject, List.of());
    boolean accepted = interpret(solution, eager, sink);
    if (accepted && bookmark != null) {
      bookmark.set((term, own, later, mark) -> interpret(solution, eager, later));
    }
    return accepted;
  }

  private boolean interpret(Environment solution, boolean eager, Predicate<Term> sink) {
    while (solution.next()) {
      reducer.applied(solution.clause().statement(), solution);
      if (sink.test(eager ? reducer.reduce(solution.prepare()) : solution.build())) {
        return true;
      }
    }
    return false;
  }
}
