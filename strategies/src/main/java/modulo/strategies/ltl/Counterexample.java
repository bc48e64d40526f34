package modulo.strategies.ltl;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import modulo.engine.match.Step;
import modulo.engine.picture.Label;
import modulo.engine.picture.Mark;
import modulo.engine.picture.StateSystem;
import modulo.engine.print.Printer;
import modulo.engine.source.Mistake;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;

/**
 * A result of {@code modelCheck} as states to draw, numbered by their places in the run.
 *
 * @param run the transitions of the prefix, and then those of the cycle
 * @param chosen where the cycle begins
 */
record Counterexample(List<Term> run, int chosen, Printer printer) implements StateSystem {
  static StateSystem of(Term result, Printer printer) {
    if (!is(result, "counterexample")) {
      throw new Mistake(
          null,
          "there is no counterexample: the term reduces to `"
              + String.join(" ", Label.ofNode(List.of(printer.print(result))).lines())
              + "`",
          "draw a call of `modelCheck` whose formula fails");
    }
    List<Term> run = new ArrayList<>(transitions(result.argument(0)));
    int prefix = run.size();
    run.addAll(transitions(result.argument(1)));
    if (run.size() == prefix || !run.stream().allMatch(step -> is(step, "transition"))) {
      throw new Mistake("a counterexample needs a cycle, and steps of the form `{STATE, RULE}`");
    }
    return new Counterexample(run, prefix, printer);
  }

  private static boolean is(Term term, String role) {
    return term.symbol().role().equals(":ltl-" + role);
  }

  private static List<Term> transitions(Term list) {
    Symbol join = list.symbol().range().withRole(":ltl-transitions");
    return list.symbol() == join
        ? List.of(list.arguments())
        : join != null && list.equals(join.identity()) ? List.of() : List.of(list);
  }

  @Override
  public String title() {
    return "Counterexample: a run whose cycle repeats for ever";
  }

  @Override
  public int size() {
    return run.size();
  }

  @Override
  public String text(int state) {
    return printer.printInContext(run.get(state).argument(0));
  }

  @Override
  public List<Step> steps(int state) {
    String rule = printer.printInContext(run.get(state).argument(1)).replaceFirst("^'", "");
    return List.of(new Step(rule, rule.equals("tau"), state + 1 < size() ? state + 1 : chosen));
  }

  @Override
  public int parent(int state) {
    return state - 1;
  }

  @Override
  public BitSet marked(Mark mark) {
    BitSet states = new BitSet();
    boolean stuck = is(run.get(chosen).argument(1), "deadlock");
    states.set(chosen, size(), mark == Mark.CYCLE || (mark == Mark.DEADLOCK && stuck));
    return states;
  }
}
