package modulo.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import modulo.engine.command.Result;
import modulo.engine.explain.Outline;
import modulo.engine.explain.Proof;
import modulo.engine.print.Printer;
import modulo.engine.search.StateGraph;
import modulo.engine.source.Diagnostic;
import modulo.engine.source.Word;
import modulo.engine.term.Term;
import modulo.engine.term.Variable;
import modulo.engine.term.Written;
import modulo.engine.theory.Statement;
import org.jspecify.annotations.Nullable;

/** Results and messages as JSON objects. Their fields are a promise, made in docs/json.md. */
final class JsonForm {
  private JsonForm() {}

  static JsonObject object(String type) {
    return fields("type", type);
  }

  static JsonObject of(Diagnostic diagnostic) {
    Word place = diagnostic.place();
    return fields(
        "type",
        "diagnostic",
        "severity",
        diagnostic.severity(),
        "file",
        place == null ? null : place.source().name(),
        "line",
        place == null ? null : place.line(),
        "column",
        place == null ? null : place.column(),
        "width",
        place == null ? null : place.width(),
        "message",
        diagnostic.message(),
        "help",
        array(diagnostic.help(), JsonPrimitive::new));
  }

  static JsonObject of(Result result) {
    if (result instanceof Result.Echo echo) {
      return fields("type", "echo", "text", echo.command());
    } else if (result instanceof Result.Value value) {
      return fields(
          "type",
          "result",
          "term",
          term(value.term(), value.printer()),
          "stats",
          stats(value.effort()));
    } else if (result instanceof Result.Parsed parsed) {
      Term term = parsed.term();
      return fields(
          "type",
          "parse",
          "term",
          fields("text", parsed.printer().print(term), "sort", term.sort().name()));
    } else if (result instanceof Result.Outcome outcome) {
      Result.Value value = outcome.value();
      return fields(
          "type", "strategy-solution",
          "number", outcome.number(),
          "term", term(value.term(), value.printer()),
          "stats", stats(value.effort()));
    } else if (result instanceof Result.Decision decision) {
      return fields(
          "type", "decision", "matches", decision.matches(), "stats", stats(decision.effort()));
    } else if (result instanceof Result.Match match) {
      return fields(
          "type",
          "match",
          "number",
          match.number(),
          "portion",
          match.portion() == null ? null : term(match.portion(), match.printer()),
          "substitution",
          substitution(match.substitution(), match.printer()));
    } else if (result instanceof Result.Explanation explanation) {
      return fields(
          "type", "explanation", "reasons", array(explanation.outlines(), JsonForm::outline));
    } else if (result instanceof Result.Derivation derivation) {
      return fields("type", "proof", "proof", proof(derivation.proof(), derivation.printer()));
    } else if (result instanceof Result.Text text) {
      return fields("type", "text", "text", text.text());
    }
    return ofSearch(result);
  }

  private static JsonObject ofSearch(Result result) {
    if (result instanceof Result.Solution solution) {
      return fields(
          "type", "solution",
          "number", solution.number(),
          "state", solution.state(),
          "states", solution.states(),
          "substitution", substitution(solution.substitution(), solution.printer()),
          "stats", stats(solution.effort()));
    } else if (result instanceof Result.Exhausted end) {
      return fields(
          "type",
          "exhausted",
          "solutions",
          end.solutions(),
          "states",
          end.states() == 0 ? null : end.states(),
          "stats",
          stats(end.effort()));
    } else if (result instanceof Result.Route route) {
      return fields(
          "type", "path", "steps", array(route.stops(), stop -> stop(stop, route.printer())));
    } else if (result instanceof Result.Node node) {
      return fields(
          "type", "state",
          "state", node.state(),
          "term", term(node.term(), node.printer()),
          "arcs",
              array(
                  node.arcs().entrySet(),
                  arc ->
                      fields(
                          "to",
                          arc.getKey(),
                          "rules",
                          array(arc.getValue(), rule -> rule(rule, node.printer())))));
    }
    return ofSolver(result);
  }

  private static JsonObject ofSolver(Result result) {
    if (result instanceof Result.Checked checked) {
      return fields("type", "verdict", "verdict", checked.verdict());
    } else if (result instanceof Result.Symbolic symbolic) {
      Printer printer = symbolic.printer();
      return fields(
          "type", "smt-solution",
          "number", symbolic.number(),
          "term", term(symbolic.solution().state(), printer),
          "substitution", substitution(symbolic.solution().substitution(), printer),
          "constraint", term(symbolic.solution().constraint(), printer),
          "decided", symbolic.solution().decided(),
          "stats", stats(symbolic.effort()));
    }
    JsonObject values = new JsonObject();
    ((Result.Model) result)
        .values()
        .forEach((variable, value) -> values.addProperty(variable.toString(), value));
    return fields("type", "model", "values", values);
  }

  private static JsonObject term(Term term, Printer printer) {
    Printer.Embedded meant = printer.embedded(term);
    return fields(
        "text",
        printer.printResult(term),
        "sort",
        term instanceof Written ? null : (meant == null ? term : meant.term()).sort().name());
  }

  private static JsonObject substitution(
      Map<Variable, ? extends @Nullable Term> values, Printer printer) {
    JsonObject object = new JsonObject();
    values.forEach(
        (variable, value) ->
            object.add(
                variable.toString(), value == null ? JsonNull.INSTANCE : term(value, printer)));
    return object;
  }

  private static @Nullable JsonObject stats(Result.@Nullable Effort effort) {
    return effort == null
        ? null
        : fields(
            "rewrites",
            effort.rewrites(),
            "nanoseconds",
            effort.timed() ? effort.nanoseconds() : null);
  }

  private static JsonElement rule(@Nullable Statement rule, Printer printer) {
    return rule == null
        ? JsonNull.INSTANCE
        : fields("label", rule.annotations().label(), "text", printer.print(rule));
  }

  private static JsonObject stop(StateGraph.Stop stop, Printer printer) {
    return fields(
        "rule",
        rule(stop.rule(), printer),
        "state",
        stop.number(),
        "term",
        term(stop.term(), printer));
  }

  private static JsonObject outline(Outline outline) {
    return fields("text", outline.text(), "details", array(outline.details(), JsonForm::outline));
  }

  private static JsonObject proof(Proof proof, Printer printer) {
    return fields(
        "rule", rule(proof.rule(), printer),
        "from", term(proof.from(), printer),
        "to", term(proof.to(), printer),
        "premises", array(proof.premises(), premise -> proof(premise, printer)));
  }

  private static <T> JsonArray array(Collection<T> items, Function<T, JsonElement> form) {
    JsonArray array = new JsonArray();
    items.forEach(item -> array.add(form.apply(item)));
    return array;
  }

  /** An object of names and values in turn. */
  private static JsonObject fields(@Nullable Object... pairs) {
    JsonObject object = new JsonObject();
    for (int i = 0; i < pairs.length; i += 2) {
      object.add(String.valueOf(pairs[i]), element(pairs[i + 1]));
    }
    return object;
  }

  private static JsonElement element(@Nullable Object value) {
    if (value instanceof Number number) {
      return new JsonPrimitive(number);
    } else if (value instanceof Boolean truth) {
      return new JsonPrimitive(truth);
    } else if (value instanceof String text) {
      return new JsonPrimitive(text);
    } else if (value instanceof Enum<?> choice) {
      return new JsonPrimitive(choice.name().toLowerCase(Locale.ROOT));
    }
    return value == null ? JsonNull.INSTANCE : (JsonElement) value;
  }
}
