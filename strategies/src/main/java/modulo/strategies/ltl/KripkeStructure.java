package modulo.strategies.ltl;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import modulo.engine.reduce.Reducer;
import modulo.engine.rewrite.Rewriter;
import modulo.engine.term.Kind;
import modulo.engine.term.Role;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.term.TextLiteral;
import modulo.engine.theory.Statement;

/** The terms that rules reach from a start. Successors and propositions are found on demand. */
final class KripkeStructure implements Structure {
  private final Formulas formulas;
  private final Operators words;
  private final Reducer reducer;
  private final Rewriter rewriter;
  private final Symbol satisfies;
  private final Symbol transition;
  private final Explored graph;
  private final Doubts doubts;

  /** For each proposition, the states in which it has been evaluated, and those where it holds. */
  private final BitSet[] evaluated;

  private final BitSet[] holding;

  KripkeStructure(
      Explored graph, Formulas formulas, Operators words, Reducer reducer, Doubts doubts) {
    this.doubts = doubts;
    this.graph = graph;
    this.formulas = formulas;
    this.words = words;
    this.reducer = reducer;
    rewriter = new Rewriter(reducer);
    satisfies = words.taking(":ltl-satisfies", graph.state(0).symbol().range());
    transition = words.taking(":ltl-transition", graph.state(0).symbol().range());
    evaluated = new BitSet[formulas.propositionCount()];
    holding = new BitSet[evaluated.length];
    Arrays.setAll(evaluated, unused -> new BitSet());
    Arrays.setAll(holding, unused -> new BitSet());
    for (int i = 0; i < evaluated.length; i++) {
      doubts.checkEquations(satisfies, formulas.proposition(i));
    }
  }

  @Override
  public int[] successors(int state) {
    return graph.successors(state, rewriter);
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
      Term question = satisfies.apply(graph.state(state), formulas.proposition(proposition));
      Term result = reducer.reduce(question);
      if (result.symbol().role().equals(Role.TRUE)) {
        holding[proposition].set(state);
      } else {
        if (!result.symbol().role().equals(Role.FALSE)) {
          doubts.checkResult(question, result);
        }
        doubts.checkConditions(question);
      }
    }
    return holding[proposition].get(state);
  }

  /** The term for a step. Its rule is sought again, since few steps are ever shown. */
  Term transition(int state, int next) {
    Kind names = transition.domain().get(1);
    Term[] name = {words.making(":ltl-deadlock", names).constant()};
    rewriter.successors(
        graph.state(state),
        (rule, result) -> {
          name[0] = name(rule, names);
          return result.equals(graph.state(next));
        });
    return transition.apply(graph.state(state), name[0]);
  }

  private Term name(Statement rule, Kind names) {
    String label = rule.annotations().label();
    return label == null
        ? words.making(":ltl-unlabeled", names).constant()
        : TextLiteral.qid(requireNonNull(names.withRole(Role.QID)), label);
  }
}
