package modulo.strategies.ltl;

import static java.util.Objects.requireNonNull;

import java.lang.ref.SoftReference;
import java.util.List;
import modulo.engine.builtin.Values;
import modulo.engine.module.Module;
import modulo.engine.picture.Illustrator;
import modulo.engine.reduce.Builtin;
import modulo.engine.reduce.Reducer;
import modulo.engine.source.Mistake;
import modulo.engine.spi.Context;
import modulo.engine.spi.Help;
import modulo.engine.spi.Key;
import modulo.engine.spi.Plugin;
import modulo.engine.spi.Registry;
import modulo.engine.term.Kind;
import modulo.engine.term.Names;
import modulo.engine.term.Sort;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import org.jspecify.annotations.Nullable;

/** The built-in operators of {@code model-checker.theory}. */
public final class TemporalLogic implements Plugin {
  /**
   * The graph of the last check, for the next formula about the same start. A check takes it out
   * while it runs, so one that is nested or interrupted leaves no half-built graph here.
   */
  private static final Key<Kept> LAST = new Key<>(Kept.class, Key.Lifetime.CACHE);

  private static final Help PICTURE =
      Help.unlisted(
          "draw counterexample TERM to FILE .   the run that a call of `modelCheck` gives\n");

  private record Kept(SoftReference<Explored> graph) {}

  @Override
  public void install(Registry registry) {
    registry.builtins("ltl-", () -> TemporalLogic::builtin);
    Illustrator.install(
        registry,
        "counterexample",
        PICTURE.after("draw lts"),
        () -> (Illustrator.OfStates) (term, reducer, printer) -> Counterexample.of(term, printer));
  }

  private static @Nullable Builtin builtin(Symbol symbol, Module module, Context context) {
    return switch (symbol.role()) {
      case "ltl-check" ->
          guarded((call, reducer) -> check(call, module, reducer, context), 2, context);
      case "ltl-solve" -> guarded(TemporalLogic::solve, 1, context);
      default -> null;
    };
  }

  private static Builtin guarded(Builtin question, int arity, Context context) {
    return (term, reducer) -> {
      try {
        if (term.symbol().arity() != arity) {
          throw new Mistake("it is not declared as in `model-checker`");
        }
        requireFormula(term.argument(arity - 1), reducer);
        return question.apply(term, reducer);
      } catch (Mistake mistake) {
        String name = Names.unescape(term.symbol().name());
        context.warn("`" + name + "` stays unreduced: " + mistake.getMessage());
        return null;
      }
    };
  }

  private static void requireFormula(Term term, Reducer reducer) {
    Operators words = new Operators(reducer.program().theory().signature());
    Sort formula = words.making(":ltl-not", term.symbol().range()).ranks().get(0).range();
    if (!reducer.hasSort(term, formula)) {
      throw new Mistake("it needs a `" + formula + "`, and was given a `" + term.sort() + "`");
    }
  }

  private static Explored takeGraph(Term start, Reducer reducer, Context context) {
    Explored.Origin origin =
        new Explored.Origin(
            reducer.program(), context.catalog().generation(), reducer.reduce(start));
    Kept last = context.states().get(LAST);
    Explored known = last == null || reducer.isWatched() ? null : last.graph().get();
    context.states().put(LAST, null);
    return known != null && known.origin().equals(origin) ? known : new Explored(origin);
  }

  private static @Nullable Term check(Term call, Module module, Reducer reducer, Context context) {
    Operators words = new Operators(reducer.program().theory().signature());
    Formulas formulas = new Formulas();
    int negation = formulas.read(call.argument(1), false);
    Automaton automaton = new Tableau(formulas, reducer::poll).automaton(negation);
    Explored graph = takeGraph(call.argument(0), reducer, context);
    context.watchStates(graph.progress());
    KripkeStructure space =
        new KripkeStructure(graph, formulas, words, reducer, new Doubts(module, reducer, context));
    Lasso<Product.Step> run = new Product(space, automaton, reducer::poll).acceptedRun();
    context.states().put(LAST, new Kept(new SoftReference<>(graph)));
    Kind result = call.symbol().range();
    if (run == null) {
      return Values.truth(result, true);
    }
    Lasso<Term> steps = run.map(step -> space.transition(step.state(), step.next()));
    return write(steps, words.making(":ltl-counterexample", result), ":ltl-transitions", words);
  }

  private static @Nullable Term solve(Term call, Reducer reducer) {
    Operators words = new Operators(reducer.program().theory().signature());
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

  private static Term conjunction(Guard guard, Formulas formulas, Kind kind, Operators words) {
    Term all = null;
    for (int i = 0; i < guard.size(); i++) {
      Term atom = formulas.proposition(guard.proposition(i));
      Term literal = guard.isPositive(i) ? atom : words.making(":ltl-not", kind).apply(atom);
      all = all == null ? literal : words.making(":ltl-and", kind).apply(all, literal);
    }
    return all == null ? words.making(":ltl-true", kind).constant() : all;
  }

  private static Term write(Lasso<Term> run, Symbol pair, String listRole, Operators words) {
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
