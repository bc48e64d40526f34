package modulo.engine.module;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import modulo.engine.mixfix.Syntax;
import modulo.engine.mixfix.repair.Repairs;
import modulo.engine.source.Mistake;
import modulo.engine.source.Span;
import modulo.engine.term.Interruption;
import modulo.engine.term.Kind;
import modulo.engine.term.NameOrder;
import modulo.engine.term.Rank;
import modulo.engine.term.Role;
import modulo.engine.term.Signature;
import modulo.engine.term.Sort;
import modulo.engine.term.SortGraph;
import org.jspecify.annotations.Nullable;

/**
 * Assembles a module in stages: imports, sorts and subsorts, then after {@link #closeSorts} its
 * operators and variables, and after {@link #build} their identities. A part that is refused with a
 * {@link Mistake} leaves the builder as it was.
 */
public final class ModuleBuilder {
  final String name;
  public final ModuleType type;
  public @Nullable Origin origin;
  public final List<Module.Parameter> parameters = new ArrayList<>();
  final List<Module.Import> imports = new ArrayList<>();
  public Set<Module> imported = new LinkedHashSet<>();
  final Map<String, @Nullable Span> sorts = new LinkedHashMap<>();
  final List<Module.Subsort> subsorts = new ArrayList<>();
  final List<Operator> operators = new ArrayList<>();
  final NameOrder names;
  private SortGraph graph = new SortGraph();
  private final Map<String, Sort> variables = new LinkedHashMap<>();
  private final List<Operator> polymorphs = new ArrayList<>();
  private @Nullable Signature signature;
  private @Nullable Module built;

  public ModuleBuilder(String name, ModuleType type, NameOrder names) {
    this.name = name;
    this.type = type;
    this.names = names;
  }

  /** Adds an import. A subsort cycle that it closes is refused, but the import stays. */
  public void addImport(Module.Import declaration) {
    imports.add(declaration);
    Mistake failure = include(declaration.module());
    if (failure != null) {
      throw failure;
    }
  }

  private @Nullable Mistake include(Module module) {
    Mistake failure = null;
    for (Module part : module.closure()) {
      Interruption.check();
      if (imported.add(part)) {
        for (String sort : part.sorts()) {
          graph.addSort(sort, part.spanOfSort(sort));
        }
        for (Module.Subsort pair : part.subsorts()) {
          failure =
              graph.addSubsort(pair.lower(), pair.upper())
                  ? failure
                  : cycle(pair.lower(), pair.upper());
        }
      }
    }
    return failure;
  }

  /** Adds a parameter, and imports the copy that {@code copies} makes of its theory. */
  public void addParameter(Module.Parameter parameter, BiFunction<String, Module, Module> copies) {
    if (!parameter.theory().isTheory()) {
      throw new Mistake(
          "`" + parameter.theory() + "` is no theory, so it cannot describe a parameter");
    }
    if (parameters.stream().anyMatch(other -> other.name().equals(parameter.name()))) {
      throw new Mistake("there are two parameters named `" + parameter.name() + "`");
    }
    parameters.add(parameter);
    addImport(
        new Module.Import("including", copies.apply(parameter.name(), parameter.theory()), null));
  }

  /** The parameters so far. */
  public List<Module.Parameter> parameters() {
    return Collections.unmodifiableList(parameters);
  }

  public void addSort(String sort, @Nullable Span span) {
    graph.addSort(sort, span);
    sorts.putIfAbsent(sort, span);
  }

  /** The sorts so far, imported ones included. */
  public Set<String> knownSorts() {
    return built == null ? graph.names() : built.signature().sortNames();
  }

  public void addSubsort(String lower, String upper) {
    for (String sort : List.of(lower, upper)) {
      if (!graph.hasSort(sort)) {
        throw new Mistake("no sort is named `" + sort + "`");
      }
    }
    if (!graph.addSubsort(lower, upper)) {
      throw cycle(lower, upper);
    }
    subsorts.add(new Module.Subsort(lower, upper));
  }

  private static Mistake cycle(String lower, String upper) {
    return new Mistake("`" + lower + " < " + upper + "` closes a cycle of subsorts");
  }

  /** Forms the kinds, and declares the imported operators. {@code clashes} hears of conflicts. */
  public Signature closeSorts(Consumer<Mistake> clashes) {
    signature = new Signature(graph, names);
    for (Module module : imported) {
      for (Operator operator : module.operators()) {
        try {
          declare(operator);
        } catch (Mistake clash) {
          clashes.accept(clash);
          Rank rank = operator.rank(signature, null);
          signature.declare(operator.name(), rank);
        }
      }
    }
    return signature;
  }

  /** Adds an operator, and returns it with {@code ditto} resolved. */
  public Operator addOperator(Operator written) {
    Operator operator = OperatorCheck.resolve(written, requireNonNull(signature));
    declare(operator);
    operators.add(operator);
    return operator;
  }

  private void declare(Operator operator) {
    Signature target = requireNonNull(signature);
    if (operator.isPolymorph()) {
      polymorphs.add(operator);
    } else {
      OperatorCheck.requireAgreement(operator, target);
      target.declare(operator.name(), operator.rank(target, null));
    }
  }

  public void addVariable(String variable, Sort sort) {
    variables.put(variable, sort);
  }

  /** Finishes the signature. The caller then sets its own operators' identities, and the body. */
  public Module build() {
    built = new Module(this, finish());
    // Whatever reads the body later may hold this builder, which must not hold the signature.
    signature = null;
    graph = new SortGraph();
    imported = Set.of();
    variables.clear();
    return built;
  }

  /** Goes again through the stages that built a module, whose mistakes have been reported. */
  Syntax repeat(Module module, Map<String, SortName> declared) {
    module.imports().forEach(each -> include(each.module()));
    module.sorts().forEach(sort -> graph.addSort(sort, module.spanOfSort(sort)));
    module.subsorts().forEach(pair -> graph.addSubsort(pair.lower(), pair.upper()));
    Signature target = closeSorts(clash -> {});
    module.operators().forEach(this::declare);
    declared.forEach((variable, sort) -> addVariable(variable, sort.in(target)));
    return finish();
  }

  private Syntax finish() {
    Signature target = requireNonNull(signature);
    for (Operator polymorph : polymorphs) {
      boolean bySort = polymorph.attributes().role().equals(Role.BRANCH);
      for (Kind kind : target.kinds()) {
        for (int i = bySort ? 1 : 0; i < (bySort ? kind.size() : 1); i++) {
          target.declare(polymorph.name(), polymorph.rank(target, kind.sort(i)));
        }
      }
    }
    target.close();
    for (Module module : imported) {
      module.excerpt().carryIdentities(target);
    }
    return new Syntax(target, new LinkedHashMap<>(variables), new Repairs());
  }

  /**
   * Gives each operator that {@code module} declares with an identity the image of that identity.
   */
  public static void carryIdentities(Module module, Translation translation) {
    // The translation starts from the whole signature, and not from that of a detached excerpt.
    module.flat();
    module.excerpt().carryIdentities(translation);
  }
}
