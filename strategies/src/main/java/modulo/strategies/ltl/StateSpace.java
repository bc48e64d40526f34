package modulo.strategies.ltl;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import modulo.engine.reduce.Reducer;
import modulo.engine.rewrite.Rewriter;
import modulo.engine.search.TermSet;
import modulo.engine.term.Kind;
import modulo.engine.term.Role;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.term.TextLiteral;
import modulo.engine.theory.Statement;

/** The terms that rules reach from a start. Successors and propositions are found on demand. */
final class StateSpace implements Structure {
  private final Formulas formulas;
  private final Vocabulary words;
  private final Reducer reducer;
  private final Rewriter rewriter;
  private final Symbol satisfies;
  private final Symbol transition;
  private final TermSet states = new TermSet();

  /** For each proposition, the states in which it has been evaluated, and those where it holds. */
  private final BitSet[] evaluated;

  private final BitSet[] holding;
  private int[][] successors = new int[16][];
  private int[] found = new int[16];
  private int foundCount;

  StateSpace(Term start, Formulas formulas, Vocabulary words, Reducer reducer) {
    this.formulas = formulas;
    this.words = words;
    this.reducer = reducer;
    rewriter = new Rewriter(reducer);
    satisfies = words.taking(":ltl-satisfies", start.symbol().range());
    transition = words.taking(":ltl-transition", start.symbol().range());
    evaluated = new BitSet[formulas.propositionCount()];
    holding = new BitSet[evaluated.length];
    Arrays.setAll(evaluated, unused -> new BitSet());
    Arrays.setAll(holding, unused -> new BitSet());
    states.add(reducer.reduce(start));
  }

  @Override
  public int[] successors(int state) {
    if (state >= successors.length) {
      successors = Arrays.copyOf(successors, 2 * state);
    }
    if (successors[state] == null) {
      foundCount = 0;
      rewriter.successors(states.get(state), (rule, next) -> note(next));
      successors[state] = foundCount == 0 ? new int[] {state} : Arrays.copyOf(found, foundCount);
    }
    return successors[state];
  }

  private boolean note(Term next) {
    if (foundCount == found.length) {
      found = Arrays.copyOf(found, 2 * foundCount);
    }
    found[foundCount++] = states.add(next);
    return false;
  }

  @Override
  public boolean admits(int state, Guard guard) {
    for (int i = 0; i < guard.size(); i++) {
      if (holds(state, guard.proposition(i)) != guard.isPositive(i)) {
        return false;
      }
    }
    return true;
  }

  private boolean holds(int state, int proposition) {
    if (!evaluated[proposition].get(state)) {
      evaluated[proposition].set(state);
      Term question = satisfies.apply(states.get(state), formulas.proposition(proposition));
      if (reducer.reduce(question).symbol().role().equals(Role.TRUE)) {
        holding[proposition].set(state);
      }
    }
    return holding[proposition].get(state);
  }

  /** The term for a step. Its rule is sought again, since few steps are ever shown. */
  Term transition(int state, int next) {
    Kind names = transition.domain().get(1);
    Term[] name = {words.making(":ltl-deadlock", names).constant()};
    rewriter.successors(
        states.get(state),
        (rule, result) -> {
          name[0] = name(rule, names);
          return result.equals(states.get(next));
        });
    return transition.apply(states.get(state), name[0]);
  }

  private Term name(Statement rule, Kind names) {
    String label = rule.annotations().label();
    return label == null
        ? words.making(":ltl-unlabeled", names).constant()
        : TextLiteral.qid(requireNonNull(names.withRole(Role.QID)), label);
  }
}
