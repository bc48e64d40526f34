package modulo.engine.module.algebra;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import modulo.engine.module.Module;
import modulo.engine.module.Operator;
import modulo.engine.module.Translation;
import modulo.engine.term.Attributes;
import modulo.engine.term.Kind;
import modulo.engine.term.Names;
import modulo.engine.term.Signature;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.term.Variable;
import modulo.engine.term.Written;
import modulo.engine.theory.Strategy;
import org.jspecify.annotations.Nullable;

/** The changes that giving arguments to some parameters makes in a module that uses them. */
final class Instantiation extends Copy {
  /** How an operator of a parameter's theory is replaced, and the names of the view's target. */
  private record Replacement(View.Image image, Copy target) {}

  /** How a strategy of a parameter's theory is replaced, and the names of the view's target. */
  private record StrategyReplacement(Strategy.Inlined image, Copy target) {}

  private final Map<List<Object>, StrategyReplacement> strategies = new HashMap<>();
  private final Map<String, Argument> arguments;
  private final Map<String, String> sorts = new HashMap<>();
  private final Map<String, String> polymorphs = new HashMap<>();
  private final Map<Symbol, Replacement> replacements = new HashMap<>();

  Instantiation(Module original, Map<String, Argument> arguments) {
    super(original);
    this.arguments = arguments;
    for (Module part : original.closure()) {
      if (part.origin() instanceof Recipe.ParameterCopy copy
          && arguments.containsKey(copy.name())) {
        replace(part, copy, arguments.get(copy.name()));
      } else if (part == original || dependsOn(part, arguments.keySet())) {
        part.sorts().forEach(sort -> sorts.putIfAbsent(sort, structured(sort)));
      }
    }
  }

  /** Whether a module includes the theory of one of the named parameters. */
  static boolean dependsOn(Module module, Set<String> parameters) {
    for (Module part : module.closure()) {
      if (part.origin() instanceof Recipe.ParameterCopy copy && parameters.contains(copy.name())) {
        return true;
      }
    }
    return false;
  }

  /** The name of a theory's sort in a parameter's copy of it. Sorts from modules keep theirs. */
  static String qualified(String prefix, Module theory, String sort) {
    for (Module part : theory.closure()) {
      if (part.isTheory() && part.sorts().contains(sort)) {
        return prefix + sort;
      }
    }
    return sort;
  }

  /** As the other form, for an operator. Only a theory's {@code pconst} gets the prefix. */
  static String qualified(String prefix, Module theory, Symbol symbol) {
    for (Module part : isParameterised(symbol) ? theory.closure() : List.<Module>of()) {
      if (part.isTheory()
          && part.operators().stream().anyMatch(each -> each.name().equals(symbol.name()))) {
        return prefix + symbol.name();
      }
    }
    return symbol.name();
  }

  private static boolean isParameterised(Symbol symbol) {
    return symbol.attributes().has(Attributes.Flag.PCONST);
  }

  /** The name that {@code X$c} or {@code c{X}} has in the instance. */
  private String constant(String name) {
    int dollar = name.indexOf('$');
    return dollar > 0 && arguments.get(name.substring(0, dollar)) instanceof Argument.Passed passed
        ? passed.name() + name.substring(dollar)
        : Names.escape(structured(Names.unescape(name)));
  }

  private void replace(Module part, Recipe.ParameterCopy copy, Argument argument) {
    String prefix = copy.name() + "$";
    for (String sort : copy.theory().sorts()) {
      sorts.put(
          prefix + sort,
          argument instanceof View view
              ? qualified(prefix, view.to(), view.sort(sort))
              : argument.name() + "$" + sort);
    }
    for (int i = 0; argument instanceof View view && i < part.strategies().ranks().size(); i++) {
      Strategy.Rank declared =
          new Translation(copy.theory().signature(), view.from().signature())
              .rank(copy.theory().strategies().ranks().get(i));
      Strategy.Rank used =
          new Translation(part.signature(), original.signature())
              .rank(part.strategies().ranks().get(i));
      strategies.put(
          List.of(used.name(), used.kinds()),
          new StrategyReplacement(
              requireNonNull(view.strategies.get(List.of(declared.name(), declared.kinds()))),
              target(view, prefix)));
    }
    for (int i = 0; argument instanceof View view && i < part.operators().size(); i++) {
      Operator declared = copy.theory().operators().get(i);
      if (declared.isPolymorph()) {
        polymorphs.put(declared.name(), view.polymorph(declared.name()));
        continue;
      }
      View.Image image = view.operators.get(declared.symbol(view.from().signature()));
      if (image != null) {
        replacements.put(
            requireNonNull(part.operators().get(i).symbol(original.signature())),
            new Replacement(image, target(view, prefix)));
      }
    }
  }

  /**
   * A structured name with arguments for the parameters in its braces. A parameter that goes to a
   * theory view stays, in braces of its own: {@code List{X}} becomes {@code List{V}{X}}.
   */
  String structured(String name) {
    StringBuilder result = new StringBuilder();
    StringJoiner staying = new StringJoiner(",", "{", "}").setEmptyValue("");
    int depth = 0;
    int start = 0;
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      depth -= c == '}' ? 1 : 0;
      if (depth == 0 ? c == '}' : depth == 1 && c == ',') {
        String entry = name.substring(start, i);
        Argument argument = arguments.get(entry);
        result.append(argument == null ? structured(entry) : argument.name());
        if (argument != null && argument.asTheoryView() != null) {
          staying.add(entry);
        }
      }
      if (depth == 0 || (depth == 1 && c == ',')) {
        result.append(c);
        start = i + 1;
      }
      if (depth == 0 && c == '}') {
        result.append(staying);
        staying = new StringJoiner(",", "{", "}").setEmptyValue("");
      }
      depth += c == '{' ? 1 : 0;
    }
    return result.toString();
  }

  @Override
  String sort(String name) {
    return sorts.getOrDefault(name, name);
  }

  @Override
  String operator(Symbol symbol) {
    Replacement replacement = replacements.get(symbol);
    Symbol image = replacement == null ? null : replacement.image().operator();
    if (image != null) {
      return requireNonNull(replacement).target().nameOf(image);
    }
    if (!symbol.attributes().polymorphic().isEmpty()) {
      return polymorphs.getOrDefault(symbol.name(), symbol.name());
    }
    return isParameterised(symbol) ? constant(symbol.name()) : symbol.name();
  }

  @Override
  Attributes attributes(Symbol symbol, Attributes attributes) {
    Replacement replacement = replacements.get(symbol);
    Symbol image = replacement == null ? null : replacement.image().operator();
    return image == null ? attributes : image.attributes();
  }

  /** The names that the view's target has in the instance. */
  private static Copy target(View view, String prefix) {
    return new Copy(view.to()) {
      @Override
      String sort(String name) {
        return qualified(prefix, original, name);
      }

      @Override
      String operator(Symbol symbol) {
        return qualified(prefix, original, symbol);
      }
    };
  }

  @Override
  @Nullable Term expand(Term application, Term[] values, Signature signature) {
    Replacement replacement = replacements.get(application.symbol());
    if (replacement == null) {
      return null;
    }
    Term template = replacement.target().translation(signature).written(replacement.image().term());
    List<String> variables = replacement.image().variables();
    if (values.length > variables.size()) {
      Term nested = values[values.length - 1];
      for (int i = values.length - 2; i >= 0; i--) {
        nested = fill(template, variables, values[i], nested);
      }
      return nested;
    }
    Term result = fill(template, variables, values);
    for (int i = Written.exponent(application).intValueExact(); i > 1; i--) {
      result = fill(template, variables, result);
    }
    return result;
  }

  @Override
  String strategy(String name, List<Kind> kinds) {
    StrategyReplacement replacement = strategies.get(List.of(name, kinds));
    return replacement != null
            && replacement.image().body() instanceof Strategy.Call call
            && call.arguments().equals(replacement.image().parameters())
        ? call.name()
        : name;
  }

  @Override
  @Nullable Strategy inline(Strategy.Call call, List<Term> values, Signature signature) {
    StrategyReplacement replacement = strategies.get(List.of(call.name(), call.kinds()));
    if (replacement == null) {
      return null;
    }
    Strategy.Inlined image =
        (Strategy.Inlined)
            replacement.target().translation(signature).strategy(replacement.image());
    return new Strategy.Inlined(image.parameters(), values, image.body());
  }

  private static Term fill(Term template, List<String> variables, Term... values) {
    if (template instanceof Variable variable) {
      return values[variables.indexOf(variable.name())];
    }
    if (!(template instanceof Written)) {
      return template;
    }
    Term[] parts = template.arguments();
    for (int i = 0; i < parts.length; i++) {
      parts[i] = fill(parts[i], variables, values);
    }
    return new Written(template.symbol(), Written.exponent(template), parts);
  }
}
