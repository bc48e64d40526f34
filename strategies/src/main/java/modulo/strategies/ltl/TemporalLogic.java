package modulo.strategies.ltl;

import static java.util.Objects.requireNonNull;

import java.util.List;
import modulo.engine.builtin.Values;
import modulo.engine.module.Host;
import modulo.engine.module.Plugin;
import modulo.engine.reduce.Builtin;
import modulo.engine.reduce.Reducer;
import modulo.engine.syntax.Mistake;
import modulo.engine.term.Kind;
import modulo.engine.term.Names;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.theory.Theory;
import org.jspecify.annotations.Nullable;

/** The built-in operators of {@code model-checker.theory}. */
public final class TemporalLogic implements Plugin {
  @Override
  public @Nullable Builtin builtin(Symbol symbol, Theory theory, Host host) {
    return switch (symbol.role()) {
      case "ltl-check" -> guarded(TemporalLogic::check, 2, host);
      case "ltl-solve" -> guarded(TemporalLogic::solve, 1, host);
      default -> null;
    };
  }

  private static Builtin guarded(Builtin question, int arity, Host host) {
    return (term, reducer) -> {
      try {
        if (term.symbol().arity() != arity) {
          throw new Mistake("it is not declared as in `model-checker`");
        }
        if (term.argument(arity - 1).sort().isKind()) {
          throw new Mistake("its formula has no sort");
        }
        return question.apply(term, reducer);
      } catch (Mistake mistake) {
        String name = Names.unescape(term.symbol().name());
        host.warn("`" + name + "` stays unreduced: " + mistake.getMessage());
        return null;
      }
    };
  }

  private static @Nullable Term check(Term call, Reducer reducer) {
    Vocabulary words = new Vocabulary(reducer.program().theory().signature());
    Formulas formulas = new Formulas();
    int negation = formulas.read(call.argument(1), false);
    Automaton automaton = new Tableau(formulas, reducer::poll).automaton(negation);
    StateSpace space = new StateSpace(call.argument(0), formulas, words, reducer);
    Lasso<Product.Step> run = new Product(space, automaton, reducer::poll).acceptedRun();
    Kind result = call.symbol().range();
    if (run == null) {
      return Values.truth(result, true);
    }
    Lasso<Term> steps = run.map(step -> space.transition(step.state(), step.next()));
    return write(steps, words.making(":ltl-counterexample", result), ":ltl-transitions", words);
  }

  private static @Nullable Term solve(Term call, Reducer reducer) {
    Vocabulary words = new Vocabulary(reducer.program().theory().signature());
    Formulas formulas = new Formulas();
    int formula = formulas.read(call.argument(0), true);
    Automaton automaton = new Tableau(formulas, reducer::poll).automaton(formula);
    Lasso<Product.Step> run = new Product(Structure.FREE, automaton, reducer::poll).acceptedRun();
    Kind result = call.symbol().range();
    if (run == null) {
      return Values.truth(result, false);
    }
    Kind kind = call.symbol().domain().get(0);
    Lasso<Term> letters = run.map(step -> conjunction(step.edge().guard(), formulas, kind, words));
    return write(letters, words.making(":ltl-model", result), ":ltl-letters", words);
  }

  private static Term conjunction(Guard guard, Formulas formulas, Kind kind, Vocabulary words) {
    Term all = null;
    for (int i = 0; i < guard.size(); i++) {
      Term atom = formulas.proposition(guard.proposition(i));
      Term literal = guard.isPositive(i) ? atom : words.making(":ltl-not", kind).apply(atom);
      all = all == null ? literal : words.making(":ltl-and", kind).apply(all, literal);
    }
    return all == null ? words.making(":ltl-true", kind).constant() : all;
  }

  private static Term write(Lasso<Term> run, Symbol pair, String listRole, Vocabulary words) {
    Symbol list = words.making(listRole, pair.domain().get(0));
    Lasso<Term> shortest = run.tightened();
    return pair.apply(join(list, shortest.prefix()), join(list, shortest.cycle()));
  }

  private static Term join(Symbol list, List<Term> items) {
    return items.isEmpty()
        ? requireNonNull(list.identity())
        : items.size() == 1 ? items.get(0) : list.apply(items.toArray(new Term[0]));
  }
}
