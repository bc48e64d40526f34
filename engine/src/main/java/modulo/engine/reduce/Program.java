package modulo.engine.reduce;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import modulo.engine.term.Kind;
import modulo.engine.term.Symbol;
import modulo.engine.theory.Annotations;
import modulo.engine.theory.Statement;
import modulo.engine.theory.Theory;
import org.jspecify.annotations.Nullable;

/**
 * A theory made ready to run. Each symbol's statements are planned on first use, and compiled once
 * the theory is hot. It outlives commands, and so do its memo tables.
 */
public final class Program {
  /** The number of interpreted steps that cost about as much as starting the compiler. */
  private static final int HOT = 4_000;

  private final Theory theory;
  private final Builtin.Library builtins;
  private final Tier tier;
  private final Function<Program, Backend> compiler;
  private final boolean traced;
  private final Definition[] definitions;
  private final Clause[][] rules;
  private final Map<Clause, Backend.@Nullable Rule> ruleCode = new HashMap<>();
  private @Nullable Program tracedTwin;
  private @Nullable Backend backend;
  private Set<Kind> kindsWithVariables = Set.of();
  private int heat;

  public Program(
      Theory theory, Builtin.Library builtins, Tier tier, Function<Program, Backend> compiler) {
    this(theory, builtins, tier, compiler, false);
  }

  private Program(
      Theory theory,
      Builtin.Library builtins,
      Tier tier,
      Function<Program, Backend> compiler,
      boolean traced) {
    this.theory = theory;
    this.builtins = builtins;
    this.tier = tier;
    this.compiler = compiler;
    this.traced = traced;
    definitions = new Definition[theory.signature().symbols().size()];
    rules = new Clause[definitions.length][];
    heat = tier == Tier.COMPILED ? HOT : 0;
  }

  public Theory theory() {
    return theory;
  }

  /** The same theory, planned so that a {@link Tracer} sees every step. */
  Program traced() {
    if (tracedTwin == null) {
      tracedTwin = new Program(theory, builtins, Tier.INTERPRETED, compiler, true);
    }
    return tracedTwin;
  }

  Definition definition(Symbol symbol) {
    Definition definition = definitions[symbol.index()];
    if (definition == null) {
      definition = new Definition(symbol, theory, builtins, traced);
      definitions[symbol.index()] = definition;
    }
    return definition;
  }

  public List<Clause> equations(Symbol symbol) {
    return List.of(definition(symbol).equations);
  }

  /** The executable rules for subjects of one symbol. Do not change the array. */
  public Clause[] rules(Symbol symbol) {
    if (rules[symbol.index()] == null) {
      List<Statement> executable = new ArrayList<>(theory.rules(symbol));
      executable.removeIf(rule -> rule.annotations().has(Annotations.Mark.NONEXEC));
      rules[symbol.index()] = Definition.plan(executable, symbol, traced);
    }
    return rules[symbol.index()];
  }

  /** Counts one interpreted step, and tells whether the theory should now run compiled. */
  public boolean warm() {
    return heat == HOT || (tier == Tier.ADAPTIVE && ++heat == HOT);
  }

  Backend.@Nullable Equations code(Symbol symbol, Definition definition) {
    if (!definition.offeredToBackend && warm()) {
      definition.code = backend().equations(symbol);
      definition.offeredToBackend = true;
    }
    return definition.code;
  }

  /** The compiled form of one of {@link #rules}, for use once {@link #warm} is true. */
  public Backend.@Nullable Rule code(Clause rule) {
    if (!ruleCode.containsKey(rule)) {
      ruleCode.put(rule, backend().rule(rule));
    }
    return ruleCode.get(rule);
  }

  private Backend backend() {
    if (backend == null) {
      kindsWithVariables = theory.signature().kindsWithVariables();
      backend = compiler.apply(this);
    }
    return backend;
  }

  /** Compiled code omits sort checks in kinds that had no terms without a sort when it was made. */
  public void discardStaleCode() {
    if (backend != null && !kindsWithVariables.equals(theory.signature().kindsWithVariables())) {
      discardCode();
    }
  }

  /**
   * Forgets compiled code, as is needed after an overflow that may have hit a class half loaded.
   */
  public void discardCode() {
    backend = null;
    ruleCode.clear();
    for (Definition definition : definitions) {
      if (definition != null) {
        definition.code = null;
        definition.offeredToBackend = false;
      }
    }
  }

  public void clearMemo() {
    for (Definition definition : definitions) {
      if (definition != null && definition.memo != null) {
        definition.memo.clear();
      }
    }
    tracedTwin = null;
  }
}
