package modulo.engine.module.algebra;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import modulo.engine.module.Module;
import modulo.engine.module.ModuleBuilder;
import modulo.engine.module.ModuleType;
import modulo.engine.module.Origin;
import modulo.engine.module.Shelf;
import modulo.engine.module.Translation;
import modulo.engine.syntax.ModuleExpression;
import modulo.engine.term.Interruption;
import modulo.engine.term.NameOrder;
import modulo.engine.term.Symbol;
import modulo.engine.theory.Strategy;

/**
 * Sums, renamings and instances of modules. Each is made once for the same operands, so a module
 * that is reached along two paths is the same module. The cache is keyed by the operands themselves
 * and not their names, so what a redefinition outdates is never asked for again, and can be
 * forgotten.
 */
public final class Algebra {
  private final NameOrder names;
  private final Shelf shelf;
  private final Map<List<Object>, Module> modules = new LinkedHashMap<>();
  private final Map<List<Object>, View> views = new HashMap<>();

  public Algebra(NameOrder names, Shelf shelf) {
    this.shelf = shelf;
    this.names = names;
  }

  /** The modules that have been made so far. */
  public Collection<Module> made() {
    return Collections.unmodifiableCollection(modules.values());
  }

  /** Drops all that was made from a module or a view, directly or not. */
  public void forget(Object operand) {
    List<Object> dropped = new ArrayList<>();
    for (Map<List<Object>, ?> made : List.of(modules, views)) {
      made.entrySet()
          .removeIf(entry -> mentions(entry.getKey(), operand) && dropped.add(entry.getValue()));
    }
    dropped.forEach(this::forget);
  }

  private static boolean mentions(Object key, Object operand) {
    return key == operand
        || (key instanceof List<?> parts
            && parts.stream().anyMatch(part -> mentions(part, operand)));
  }

  private Module once(List<Object> key, Supplier<Module> maker) {
    Interruption.check();
    Module module = modules.get(key);
    if (module == null) {
      module = maker.get();
      modules.put(key, module);
      shelf.add(module);
    }
    return module;
  }

  private ModuleBuilder builder(String name, ModuleType type, Origin origin) {
    ModuleBuilder builder = new ModuleBuilder(name, type, names);
    builder.origin = origin;
    return builder;
  }

  private static void include(ModuleBuilder builder, Module module) {
    builder.addImport(new Module.Import("including", module, null));
  }

  /** The copy of a theory for a parameter, in which its sort {@code Elt} is {@code X$Elt}. */
  public Module parameter(String name, Module theory) {
    return once(
        List.of("::", name, theory),
        () -> {
          ModuleBuilder builder =
              builder(
                  name + " :: " + theory, theory.type(), new Recipe.ParameterCopy(name, theory));
          for (Module.Import each : theory.imports()) {
            include(
                builder, each.module().isTheory() ? parameter(name, each.module()) : each.module());
          }
          return new Copy(theory) {
            @Override
            String sort(String sort) {
              return Instantiation.qualified(name + "$", theory, sort);
            }

            @Override
            String operator(Symbol symbol) {
              return Instantiation.qualified(name + "$", theory, symbol);
            }
          }.finish(builder);
        });
  }

  public Module sum(List<Module> summands) {
    List<Module> parts = new ArrayList<>(new LinkedHashSet<>(summands));
    parts.sort(Comparator.comparingInt(part -> names.rank(part.name())));
    if (parts.size() == 1) {
      return parts.get(0);
    }
    return once(
        List.of("+", parts),
        () -> {
          ModuleType type =
              parts.stream().map(Module::type).reduce(ModuleType.FUNCTIONAL, ModuleType::join);
          ModuleBuilder builder =
              builder(ModuleExpression.join(parts, " + "), type, new Recipe.Sum(parts));
          for (Module part : parts) {
            type.requireImportable(part);
            include(builder, part);
          }
          builder.closeSorts(
              clash -> {
                throw clash;
              });
          return builder.build();
        });
  }

  /** Renames a module, and those of its imports that the renaming touches. */
  public Module rename(Module module, Renaming renaming) {
    return rename(module, renaming, module);
  }

  private Module rename(Module module, Renaming outer, Module whole) {
    Renaming renaming = outer.restrictedTo(module, whole);
    if (renaming.isEmpty() || module.isParameter()) {
      return module;
    }
    return once(
        List.of("*", module, renaming.toString()),
        () -> {
          String name =
              (module.origin() instanceof Recipe.Sum ? "(" + module + ")" : module.name())
                  + " * "
                  + renaming;
          ModuleBuilder builder =
              builder(name, module.type(), new Recipe.Renamed(module, renaming));
          builder.parameters.addAll(module.parameters());
          for (Module.Import each : module.imports()) {
            include(builder, rename(each.module(), renaming, module));
          }
          Module renamed = renaming.copy(module).finish(builder);
          renaming.requireRolesKept(module, renamed);
          return renamed;
        });
  }

  /** The arguments must fit the parameters. */
  public Module instantiate(Module generic, List<Argument> arguments) {
    return once(
        List.of("{}", generic, keys(arguments)),
        () -> {
          String name =
              generic.origin() instanceof Recipe.Renamed ? "(" + generic + ")" : generic.name();
          ModuleBuilder builder =
              builder(
                  name + braces(arguments, ", "),
                  generic.type(),
                  new Recipe.Instance(generic, arguments));
          builder.parameters.addAll(staying(generic.parameters(), arguments));
          Map<String, Argument> bindings = bind(generic.parameters(), arguments);
          for (Module.Import each : generic.imports()) {
            include(builder, substitute(each.module(), bindings));
            for (Module part :
                each.module().isParameter() ? each.module().closure() : List.<Module>of()) {
              if (!part.isParameter() && !builder.imported.contains(part)) {
                include(builder, part);
              }
            }
          }
          return new Instantiation(generic, bindings).finish(builder);
        });
  }

  /** As the other form, for a parameterised view. */
  public View instantiate(View generic, List<Argument> arguments) {
    List<Object> key = List.of(generic, keys(arguments));
    Interruption.check();
    View view = views.get(key);
    if (view == null) {
      Map<String, Argument> bindings = bind(generic.parameters, arguments);
      Module to = substitute(generic.to(), bindings);
      View made =
          new View(
              generic.name() + braces(arguments, ","),
              staying(generic.parameters, arguments),
              generic.from(),
              to,
              new View.Derivation(generic, arguments));
      Instantiation instance = new Instantiation(generic.to(), bindings);
      Translation translation = instance.translation(to.signature());
      generic
          .from()
          .signature()
          .sortNames()
          .forEach(sort -> made.sorts.put(sort, instance.sort(generic.sort(sort))));
      generic.operators.forEach(
          (symbol, image) ->
              made.operators.put(
                  symbol, new View.Image(image.variables(), translation.written(image.term()))));
      generic.strategies.forEach(
          (name, image) ->
              made.strategies.put(name, (Strategy.Inlined) translation.strategy(image)));
      views.put(key, made);
      view = made;
    }
    return view;
  }

  private static List<Object> keys(List<Argument> arguments) {
    List<Object> keys = new ArrayList<>();
    for (Argument argument : arguments) {
      keys.add(
          argument instanceof Argument.Passed passed
              ? List.of(passed.name(), passed.theory())
              : argument);
    }
    return keys;
  }

  private static String braces(List<Argument> arguments, String separator) {
    return arguments.stream().map(Argument::name).collect(Collectors.joining(separator, "{", "}"));
  }

  private static Map<String, Argument> bind(
      List<Module.Parameter> parameters, List<Argument> arguments) {
    Map<String, Argument> bindings = new HashMap<>();
    for (int i = 0; i < arguments.size(); i++) {
      bindings.put(parameters.get(i).name(), arguments.get(i));
    }
    return bindings;
  }

  /** The parameters that go to theory views, with their new theories. */
  private static List<Module.Parameter> staying(
      List<Module.Parameter> parameters, List<Argument> arguments) {
    List<Module.Parameter> staying = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      View view = arguments.get(i).asTheoryView();
      if (view != null) {
        staying.add(new Module.Parameter(parameters.get(i).name(), view.to(), null));
      }
    }
    return staying;
  }

  /** What an import of a parameterised module becomes in an instance. */
  private Module substitute(Module module, Map<String, Argument> bindings) {
    Origin origin = module.origin();
    if (origin == null || !Instantiation.dependsOn(module, bindings.keySet())) {
      return module;
    }
    if (origin instanceof Recipe.ParameterCopy copy) {
      Argument argument = requireNonNull(bindings.get(copy.name()));
      if (argument instanceof View view) {
        return view.asTheoryView() == null ? view.to() : parameter(copy.name(), view.to());
      }
      return parameter(argument.name(), ((Argument.Passed) argument).theory());
    }
    if (origin instanceof Recipe.Sum sum) {
      return sum(sum.parts().stream().map(part -> substitute(part, bindings)).toList());
    }
    if (origin instanceof Recipe.Renamed renamed) {
      Instantiation instance = new Instantiation(renamed.original(), bindings);
      return rename(
          substitute(renamed.original(), bindings),
          renamed.renaming().instantiated(instance, instance::structured));
    }
    Recipe.Instance instance = (Recipe.Instance) origin;
    Module generic =
        substitute(instance.generic(), without(bindings, instance.generic().parameters()));
    List<Argument> again = new ArrayList<>();
    Module result = instantiate(generic, substitute(instance.arguments(), bindings, again));
    return again.isEmpty() ? result : instantiate(result, again);
  }

  /** A module's own parameters hide those of the same name around it. */
  private static Map<String, Argument> without(
      Map<String, Argument> bindings, List<Module.Parameter> hidden) {
    Map<String, Argument> rest = new HashMap<>(bindings);
    hidden.forEach(parameter -> rest.remove(parameter.name()));
    return rest;
  }

  /** A parameter that goes to a theory view must be passed {@code again}, to the new instance. */
  private List<Argument> substitute(
      List<Argument> arguments, Map<String, Argument> bindings, List<Argument> again) {
    List<Argument> result = new ArrayList<>();
    for (Argument argument : arguments) {
      Argument image =
          argument instanceof View view
              ? substitute(view, bindings)
              : bindings.getOrDefault(argument.name(), argument);
      View theoryView = image.asTheoryView();
      if (theoryView != null && argument instanceof Argument.Passed) {
        again.add(new Argument.Passed(argument.name(), theoryView.to()));
      }
      result.add(image);
    }
    return result;
  }

  private View substitute(View view, Map<String, Argument> bindings) {
    View.Derivation derivation = view.derivation;
    if (derivation == null) {
      return view;
    }
    List<Argument> again = new ArrayList<>();
    View generic =
        substitute(derivation.generic(), without(bindings, derivation.generic().parameters));
    View result = instantiate(generic, substitute(derivation.arguments(), bindings, again));
    return again.isEmpty() ? result : instantiate(result, again);
  }
}
