package modulo.engine.spi;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import modulo.engine.print.Printer;
import modulo.engine.term.Term;
import modulo.engine.term.Variable;
import modulo.engine.term.Written;
import modulo.engine.theory.Statement;
import org.jspecify.annotations.Nullable;

/** The fields of a JSON object, in order. The forms of terms and the like are in docs/json.md. */
public final class Fields {
  private final Map<String, @Nullable Object> values = new LinkedHashMap<>();

  /** The whole object of a result. */
  public static Fields of(Result result) {
    Fields fields = new Fields().put("type", result.type());
    result.describe(fields);
    return fields;
  }

  /** Each value is null, a string, a number, a truth value, {@code Fields}, or a list of these. */
  public Map<String, @Nullable Object> values() {
    return Collections.unmodifiableMap(values);
  }

  private Fields set(String name, @Nullable Object value) {
    values.put(name, value);
    return this;
  }

  public Fields put(String name, @Nullable String text) {
    return set(name, text);
  }

  public Fields put(String name, @Nullable Number number) {
    return set(name, number);
  }

  public Fields put(String name, boolean truth) {
    return set(name, truth);
  }

  public Fields put(String name, @Nullable Fields object) {
    return set(name, object);
  }

  /** A constant, by its name in lower case. */
  public Fields put(String name, Enum<?> choice) {
    return set(name, choice.name().toLowerCase(Locale.ROOT));
  }

  public Fields texts(String name, List<String> texts) {
    return set(name, List.copyOf(texts));
  }

  public <T> Fields list(String name, Collection<T> items, Function<T, Fields> form) {
    return set(name, items.stream().map(form).toList());
  }

  public Fields term(String name, @Nullable Term term, Printer printer) {
    if (term == null) {
      return set(name, null);
    }
    Printer.Embedded meant = printer.embedded(term);
    String sort =
        term instanceof Written ? null : (meant == null ? term : meant.term()).sort().name();
    return put(name, new Fields().put("text", printer.printResult(term)).put("sort", sort));
  }

  public Fields substitution(Map<Variable, ? extends @Nullable Term> bindings, Printer printer) {
    Fields terms = new Fields();
    bindings.forEach((variable, value) -> terms.term(variable.toString(), value, printer));
    return put("substitution", terms);
  }

  public Fields stats(@Nullable Effort effort) {
    return put(
        "stats",
        effort == null
            ? null
            : new Fields()
                .put("rewrites", effort.rewrites())
                .put("nanoseconds", effort.timed() ? Long.valueOf(effort.nanoseconds()) : null));
  }

  /** The object of a rule. */
  public static Fields of(Statement rule, Printer printer) {
    return new Fields().put("label", rule.annotations().label()).put("text", printer.print(rule));
  }

  public Fields rule(@Nullable Statement rule, Printer printer) {
    return put("rule", rule == null ? null : of(rule, printer));
  }
}
