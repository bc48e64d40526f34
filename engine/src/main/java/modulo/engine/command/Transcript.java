package modulo.engine.command;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import modulo.engine.print.Printer;
import modulo.engine.search.StateGraph;
import modulo.engine.smt.SymbolicSearch;
import modulo.engine.term.Term;
import modulo.engine.term.Variable;
import modulo.engine.term.Written;
import modulo.engine.theory.Statement;
import org.jspecify.annotations.Nullable;

/** Lays out results as Maude 3.5 does. */
public final class Transcript {
  private static final String RULE = "=".repeat(42);
  private static final long NANOS_PER_MILLI = 1_000_000;

  private Transcript() {}

  /** The text of a result, with its line ends. */
  public static String render(Result result) {
    StringBuilder out = new StringBuilder();
    if (result instanceof Result.Echo echo) {
      out.append(RULE).append('\n').append(echo.command()).append('\n');
    } else if (result instanceof Result.Value value) {
      effort("", value.effort(), out);
      Printer.Embedded meant = value.printer().embedded(value.term());
      out.append("result ")
          .append(
              value.term() instanceof Written
                  ? "(sort not calculated)"
                  : (meant == null ? value.term() : meant.term()).sort());
      out.append(": ").append(value.printer().printResult(value.term())).append('\n');
    } else if (result instanceof Result.Parsed parsed) {
      out.append(parsed.term().sort())
          .append(": ")
          .append(parsed.printer().print(parsed.term()))
          .append('\n');
    } else if (result instanceof Result.Solution solution) {
      out.append("\nSolution ")
          .append(solution.number())
          .append(" (state ")
          .append(solution.state())
          .append(")\n");
      effort("states: " + solution.states() + "  ", solution.effort(), out);
      substitution(solution.substitution(), solution.printer(), out);
    } else if (result instanceof Result.Exhausted end) {
      out.append(end.solutions() == 0 ? "\nNo solution.\n" : "\nNo more solutions.\n");
      effort(end.states() == 0 ? "" : "states: " + end.states() + "  ", end.effort(), out);
    } else if (result instanceof Result.Outcome outcome) {
      out.append("\nSolution ")
          .append(outcome.number())
          .append('\n')
          .append(render(outcome.value()));
    } else if (result instanceof Result.Checked checked) {
      out.append("Result from sat solver is: ")
          .append(checked.verdict().name().toLowerCase(Locale.ROOT))
          .append('\n');
    } else if (result instanceof Result.Symbolic symbolic) {
      symbolic(symbolic, out);
    } else if (result instanceof Result.Model model) {
      out.append(model.values().isEmpty() ? "empty model\n" : "");
      model
          .values()
          .forEach(
              (variable, value) ->
                  out.append(model.printer().print(variable))
                      .append(" --> ")
                      .append(value)
                      .append('\n'));
    } else if (result instanceof Result.Explanation explanation) {
      explanation.outlines().forEach(outline -> out.append(outline.render()));
    } else if (result instanceof Result.Derivation derivation) {
      out.append(derivation.proof().outline(derivation.printer()).render());
    } else if (result instanceof Result.Decision decision) {
      decision(decision, out);
    } else if (result instanceof Result.Match match) {
      match(match, out);
    } else if (result instanceof Result.Route route) {
      route(route, out);
    } else if (result instanceof Result.Node node) {
      node(node, out);
    } else {
      out.append(((Result.Text) result).text());
    }
    return out.toString();
  }

  private static void effort(String prefix, Result.@Nullable Effort effort, StringBuilder out) {
    if (effort == null) {
      return;
    }
    out.append(prefix).append("rewrites: ").append(effort.rewrites());
    if (effort.timed()) {
      long millis = effort.nanoseconds() / NANOS_PER_MILLI;
      out.append(" in ")
          .append(time(effort))
          .append(" (")
          .append(millis == 0 ? "~" : effort.rewrites() * 1000 / millis)
          .append(" rewrites/second)");
    }
    out.append('\n');
  }

  /** Both figures are elapsed time; the layout is kept for programs that read Maude's. */
  private static String time(Result.Effort effort) {
    long millis = effort.nanoseconds() / NANOS_PER_MILLI;
    return millis + "ms cpu (" + millis + "ms real)";
  }

  private static void symbolic(Result.Symbolic symbolic, StringBuilder out) {
    SymbolicSearch.Solution solution = symbolic.solution();
    Printer printer = symbolic.printer();
    out.append("\nSolution ")
        .append(symbolic.number())
        .append(solution.decided() ? "\n" : " (undecided)\n");
    effort("", symbolic.effort(), out);
    out.append("state: ").append(printer.printResult(solution.state())).append('\n');
    substitution(solution.substitution(), printer, out);
    out.append("where ").append(printer.printResult(solution.constraint())).append('\n');
  }

  private static void decision(Result.Decision decision, StringBuilder out) {
    if (decision.effort() != null && decision.effort().timed()) {
      out.append("Decision time: ").append(time(decision.effort())).append('\n');
    }
    out.append(decision.matches() ? "" : "No match.\n");
  }

  private static void match(Result.Match match, StringBuilder out) {
    out.append("\nMatcher ").append(match.number()).append('\n');
    if (match.extended()) {
      out.append("Matched portion = ")
          .append(match.portion() == null ? "(whole)" : match.printer().print(match.portion()))
          .append('\n');
    }
    substitution(match.substitution(), match.printer(), out);
  }

  static void substitution(
      Map<Variable, ? extends @Nullable Term> bindings, Printer printer, StringBuilder out) {
    if (bindings.isEmpty()) {
      out.append("empty substitution\n");
    }
    for (Map.Entry<Variable, ? extends @Nullable Term> binding : bindings.entrySet()) {
      Term value = binding.getValue();
      out.append(printer.print(binding.getKey()))
          .append(" --> ")
          .append(value == null ? "(unbound)" : printer.printResult(value))
          .append('\n');
    }
  }

  private static void state(int number, Term term, Printer printer, StringBuilder out) {
    out.append("state ")
        .append(number)
        .append(", ")
        .append(term.sort())
        .append(": ")
        .append(printer.printResult(term))
        .append('\n');
  }

  private static void route(Result.Route route, StringBuilder out) {
    for (StateGraph.Stop stop : route.stops()) {
      Statement rule = stop.rule();
      if (rule != null && route.withRules()) {
        out.append("===[ ").append(route.printer().print(rule)).append(" ]===>\n");
      } else if (rule != null) {
        out.append(
            rule.annotations().label() == null
                ? "--->\n"
                : "--- " + rule.annotations().label() + " --->\n");
      }
      state(stop.number(), stop.term(), route.printer(), out);
    }
  }

  private static void node(Result.Node node, StringBuilder out) {
    out.append(node.state() == 0 ? "" : "\n");
    state(node.state(), node.term(), node.printer(), out);
    int number = 0;
    for (Map.Entry<Integer, List<Statement>> arc : node.arcs().entrySet()) {
      out.append("arc ").append(number++).append(" ===> state ").append(arc.getKey());
      for (Statement rule : arc.getValue()) {
        out.append(" (").append(node.printer().print(rule)).append(')');
      }
      out.append('\n');
    }
  }
}
