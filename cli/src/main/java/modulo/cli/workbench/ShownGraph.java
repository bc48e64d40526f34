package modulo.cli.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import modulo.engine.explain.Proof;
import modulo.engine.explain.Unfolding;
import modulo.engine.print.Printer;
import modulo.engine.source.Mistake;
import modulo.engine.term.Term;
import modulo.theories.sccp.Space;
import org.jspecify.annotations.Nullable;

/** An {@link Unfolding} as text for the page. Its methods run within {@code Shell.perform}. */
final class ShownGraph {
  private static final int MOST_STEPS = 400;
  private static final int PROOF_LINES = 300;
  private static final int PROOF_DEPTH = 60;

  /** A state. It has {@code spaces} if it is one of SCCP+E. */
  record State(int number, String sort, String term, boolean solution, @Nullable Space spaces) {}

  record Start(int graph, String module, State state) {}

  record Step(State target, int rule, String label) {}

  /** A proof, of which the last {@code omitted} premises are not shown. */
  record Inference(
      String label, String rule, String from, String to, List<Inference> premises, int omitted) {}

  final int number;
  private final Unfolding unfolding;
  private final Set<Integer> solutions;

  ShownGraph(int number, Unfolding unfolding, Set<Integer> solutions) {
    this.number = number;
    this.unfolding = unfolding;
    this.solutions = Set.copyOf(solutions);
  }

  Start start() {
    return new Start(number, unfolding.moduleName(), state(0));
  }

  /** Returns whether these are all the steps. */
  boolean unfold(int state, int limit, Consumer<Step> sink) {
    return unfolding.unfold(
        state,
        Math.max(1, Math.min(limit, MOST_STEPS)),
        step -> {
          String label = unfolding.rule(step.rule()).annotations().label();
          sink.accept(
              new Step(state(step.target()), step.rule(), Objects.requireNonNullElse(label, "")));
        });
  }

  Inference prove(int state, Unfolding.Step step) {
    return inference(unfolding.proof(state, step), unfolding.printer(), 0, new int[] {PROOF_LINES});
  }

  private State state(int state) {
    Term term = unfolding.state(state);
    return new State(
        state,
        term.sort().toString(),
        Output.clip(unfolding.printer().print(term)),
        solutions.contains(state),
        spaces(term));
  }

  private static @Nullable Space spaces(Term term) {
    try {
      return term.sort().name().equals("Sys") ? Space.of(term) : null;
    } catch (Mistake ofAnotherTheory) {
      return null;
    }
  }

  private static Inference inference(Proof proof, Printer printer, int depth, int[] linesLeft) {
    List<Inference> premises = new ArrayList<>();
    for (Proof premise : proof.premises()) {
      if (depth < PROOF_DEPTH && --linesLeft[0] > 0) {
        premises.add(inference(premise, printer, depth + 1, linesLeft));
      }
    }
    return new Inference(
        proof.label(),
        proof.rule() == null ? "" : Output.clip(printer.print(proof.rule())),
        Output.clip(printer.print(proof.from())),
        Output.clip(printer.print(proof.to())),
        premises,
        proof.premises().size() - premises.size());
  }
}
