package modulo.engine.module;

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
import modulo.engine.theory.Statement;
import modulo.engine.theory.Strategy;
import org.jspecify.annotations.Nullable;

/** The named strategies of one module: its own, and with those of its imports. */
public final class ModuleStrategies {
  private final Module module;
  private List<Strategy.Rank> ranks = List.of();
  private Supplier<List<Strategy.Definition>> source = List::of;
  private @Nullable List<Strategy.Definition> definitions;
  private @Nullable StrategyNames names;
  private @Nullable Syntax syntax;
  private @Nullable Repertoire repertoire;

  ModuleStrategies(Module module) {
    this.module = module;
  }

  /** Sets the module's own declarations, and says how to get its own definitions. */
  public void set(List<Strategy.Rank> declared, Supplier<List<Strategy.Definition>> defined) {
    ranks = declared;
    source = defined;
  }

  public List<Strategy.Rank> ranks() {
    return ranks;
  }

  public List<Strategy.Definition> definitions() {
    if (definitions == null) {
      definitions = source.get();
    }
    return definitions;
  }

  /** The module's own definitions, and then those of its imports. */
  public List<Strategy.Definition> allDefinitions() {
    List<Strategy.Definition> all = new ArrayList<>(definitions());
    for (Module part : module.closure()) {
      Translation translation = new Translation(part.signature(), module.signature());
      (part == module ? List.<Strategy.Definition>of() : part.strategies().definitions())
          .forEach(each -> all.add(translation.definition(each)));
    }
    return all;
  }

  /** All the rule labels and declared strategies, imported ones included. */
  public StrategyNames names() {
    if (names == null) {
      Map<String, Set<Integer>> labels = new LinkedHashMap<>();
      List<Strategy.Rank> all = new ArrayList<>();
      for (Module part : module.closure()) {
        Translation translation = new Translation(part.signature(), module.signature());
        part.strategies().ranks.forEach(rank -> all.add(translation.rank(rank)));
        for (Statement statement :
            part.type().hasRules() ? part.statements() : List.<Statement>of()) {
          if (statement instanceof Statement.Rule && statement.annotations().label() != null) {
            labels
                .computeIfAbsent(statement.annotations().label(), unused -> new HashSet<>())
                .add(LabelledRules.premises(statement));
          }
        }
      }
      names = new StrategyNames(labels, all);
    }
    return names;
  }

  /** The module's syntax, with the strategy language added. */
  public Syntax syntax() {
    if (syntax == null) {
      syntax = module.syntax().withStrategies(names());
    }
    return syntax;
  }

  public Repertoire repertoire() {
    if (repertoire == null) {
      repertoire = new Repertoire(module.theory(), allDefinitions());
    }
    return repertoire;
  }
}
