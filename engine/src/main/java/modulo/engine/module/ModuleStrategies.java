package modulo.engine.module;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import modulo.engine.mixfix.StrategyNames;
import modulo.engine.mixfix.Syntax;
import modulo.engine.rewrite.LabelledRules;
import modulo.engine.strategy.Repertoire;
import modulo.engine.term.Signature;
import modulo.engine.theory.Statement;
import modulo.engine.theory.Strategy;

/** The named strategies of one module: its own, and with those of its imports. */
public final class ModuleStrategies {
  private final Module module;
  private Supplier<List<Strategy.Definition>> source = List::of;

  ModuleStrategies(Module module) {
    this.module = module;
  }

  /** Sets the module's own declarations, and says how to get its own definitions. */
  public void set(List<Strategy.Rank> declared, Supplier<List<Strategy.Definition>> defined) {
    module.flat().ranks = declared;
    source = defined;
  }

  public List<Strategy.Rank> ranks() {
    return module.type().hasStrategies() ? module.flat().ranks : List.of();
  }

  public List<Strategy.Definition> definitions() {
    Flattening flat = module.flat();
    if (flat.definitions == null) {
      List<Strategy.Definition> read = source.get();
      module.flat().definitions = read;
      source = List::of;
    }
    return requireNonNull(flat.definitions);
  }

  private List<Strategy.Definition> definitionsIn(Signature target) {
    if (!module.type().hasStrategies()) {
      return List.of();
    }
    Excerpt own = module.excerpt();
    if (own.definitions() == null) {
      definitions();
      own = module.excerpt();
    }
    return own.carry(requireNonNull(own.definitions()), target, Translation::definition);
  }

  /** The module's own definitions, and then those of its imports. */
  public List<Strategy.Definition> allDefinitions() {
    Signature signature = module.signature();
    List<Strategy.Definition> all = new ArrayList<>(definitions());
    for (Module part : module.closure()) {
      if (part != module) {
        all.addAll(part.strategies().definitionsIn(signature));
      }
    }
    return all;
  }

  /** All the rule labels and declared strategies, imported ones included. */
  public StrategyNames names() {
    Flattening flat = module.flat();
    if (flat.strategyNames == null) {
      Map<String, Set<Integer>> labels = new LinkedHashMap<>();
      List<Strategy.Rank> all = new ArrayList<>();
      for (Module part : flat.closure) {
        Excerpt own = part.excerpt();
        all.addAll(own.carry(own.ranks(), flat.syntax.signature(), Translation::rank));
        for (Statement statement :
            part.type().hasRules() ? part.outlinedStatements() : List.<Statement>of()) {
          if (statement instanceof Statement.Rule && statement.annotations().label() != null) {
            labels
                .computeIfAbsent(statement.annotations().label(), unused -> new HashSet<>())
                .add(LabelledRules.premises(statement));
          }
        }
      }
      flat.strategyNames = new StrategyNames(labels, all);
    }
    return flat.strategyNames;
  }

  /** The module's syntax, with the strategy language added. */
  public Syntax syntax() {
    Flattening flat = module.flat();
    if (flat.strategySyntax == null) {
      flat.strategySyntax = flat.syntax.withStrategies(names());
    }
    return flat.strategySyntax;
  }

  public Repertoire repertoire() {
    Flattening flat = module.flat();
    if (flat.repertoire == null) {
      flat.repertoire = new Repertoire(module.theory(), allDefinitions());
    }
    return flat.repertoire;
  }
}
