package modulo.engine.command;

import java.util.List;
import java.util.Map;
import modulo.engine.explain.Outline;
import modulo.engine.explain.Proof;
import modulo.engine.print.Printer;
import modulo.engine.search.StateGraph;
import modulo.engine.smt.SymbolicSearch;
import modulo.engine.smt.Verdict;
import modulo.engine.term.Term;
import modulo.engine.term.Variable;
import modulo.engine.theory.Statement;
import org.jspecify.annotations.Nullable;

/** One piece of what a command gives. Terms come with the printer that is right for them. */
public sealed interface Result {
  /** The work done since a command began or was continued. */
  record Effort(long rewrites, long nanoseconds, boolean timed) {}

  /** A command begins, and this is how it was understood. */
  record Echo(String command) implements Result {}

  /**
   * The outcome of {@code reduce}, {@code rewrite} or {@code frewrite}.
   *
   * @param effort null, here and elsewhere, after {@code set show stats off}
   */
  record Value(Term term, @Nullable Effort effort, Printer printer) implements Result {}

  /** The outcome of {@code parse}. */
  record Parsed(Term term, Printer printer) implements Result {}

  /** A solution of a search, found when it knew of so many states. */
  record Solution(
      long number,
      int state,
      int states,
      Map<Variable, Term> substitution,
      @Nullable Effort effort,
      Printer printer)
      implements Result {}

  /** The outcome of {@code check}. */
  record Checked(Verdict verdict) implements Result {}

  /** A solution of {@code smt-search}. */
  record Symbolic(
      long number, SymbolicSearch.Solution solution, @Nullable Effort effort, Printer printer)
      implements Result {}

  /** Values that satisfy the last formula or constraint, as a user writes them. */
  record Model(Map<Variable, String> values, Printer printer) implements Result {}

  /** The outcome of {@code why}. */
  record Explanation(List<Outline> outlines) implements Result {}

  /** The outcome of {@code show proof}. */
  record Derivation(Proof proof, Printer printer) implements Result {}

  /** A solution of a strategy. */
  record Outcome(long number, Value value) implements Result {}

  /** A search or a strategy has no further solution. A strategy counts no states. */
  record Exhausted(long solutions, int states, @Nullable Effort effort) implements Result {}

  /** Matching has found its first matcher, or that there is none. */
  record Decision(boolean matches, @Nullable Effort effort) implements Result {}

  /** A matcher. Under extension it has a portion, unless it is of the whole subject. */
  record Match(
      long number,
      boolean extended,
      @Nullable Term portion,
      Map<Variable, Term> substitution,
      Printer printer)
      implements Result {}

  /** The way to a state of the last search. */
  record Route(List<StateGraph.Stop> stops, boolean withRules, Printer printer) implements Result {}

  /** A state of the last search, with the rules that lead from it to each other state. */
  record Node(int state, Term term, Map<Integer, List<Statement>> arcs, Printer printer)
      implements Result {}

  /** Plain text: a trace, a listing or an echoed comment. It carries its own line ends. */
  record Text(String text) implements Result {}
}
