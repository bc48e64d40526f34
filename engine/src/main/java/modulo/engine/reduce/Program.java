package modulo.engine.reduce;

import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.theory.Annotations;
import modulo.engine.theory.Statement;
import modulo.engine.theory.Theory;
import org.jspecify.annotations.Nullable;

/**
 * A theory made ready to run. Each symbol's statements are planned on first use, and compiled once
 * the theory is hot. It outlives commands, and so do its memo tables. Threads may share it. They
 * may race to plan or compile the same statement, with equal results.
 */
public final class Program {
  /** The number of interpreted steps that cost about as much as starting the compiler. */
  private static final int HOT = 4_000;

  private static final int HOT_LATER = 100_000;

  private final Theory theory;
  private final Builtin.Library builtins;
  private final Tuning tuning;
  private final Function<Program, Backend> compiler;
  private final boolean traced;
  private final Definition[] definitions;
  private final Clause[][] rules;
  private final Backend.@Nullable Rule[][] ruleCode;
  private final @Nullable Sieve[] sieves;

  /** How often each of a symbol's many rules has been tried. Null for a symbol with few. */
  private final int[][] trials;

  private @Nullable Program tracedTwin;
  private @Nullable Backend backend;
  private int kindsWithVariables;
  private int heat;

  public Program(
      Theory theory, Builtin.Library builtins, Tuning tuning, Function<Program, Backend> compiler) {
    this(theory, builtins, tuning, compiler, false);
  }

  private Program(
      Theory theory,
      Builtin.Library builtins,
      Tuning tuning,
      Function<Program, Backend> compiler,
      boolean traced) {
    this.theory = theory;
    this.builtins = builtins;
    this.tuning = tuning;
    this.compiler = compiler;
    this.traced = traced;
    definitions = new Definition[theory.signature().symbols().size()];
    rules = new Clause[definitions.length][];
    ruleCode = new Backend.Rule[definitions.length][];
    sieves = new Sieve[definitions.length];
    trials = new int[definitions.length][];
    heat = tuning.tier() == Tier.COMPILED ? HOT : 0;
  }

  /**
   * Puts off compiling. That pays once the JVM has compiled the interpreter, which new classes then
   * take a long time to overtake. Call it before the program runs.
   */
  public void preferInterpreting() {
    heat = tuning.tier() == Tier.ADAPTIVE ? HOT - HOT_LATER : heat;
  }

  public Tuning tuning() {
    return tuning;
  }

  public Theory theory() {
    return theory;
  }

  /** The same theory, planned so that a {@link Tracer} sees every step. */
  Program traced() {
    if (tracedTwin == null) {
      tracedTwin =
          new Program(theory, builtins, new Tuning(Tier.INTERPRETED, 1, false), compiler, true);
    }
    return tracedTwin;
  }

  Definition definition(Symbol symbol) {
    Definition definition = definitions[symbol.index()];
    return definition != null ? definition : define(symbol);
  }

  private synchronized Definition define(Symbol symbol) {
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
    Clause[] planned = rules[symbol.index()];
    if (planned == null) {
      List<Statement> executable = new ArrayList<>(theory.rules(symbol));
      executable.removeIf(rule -> rule.annotations().has(Annotations.Mark.NONEXEC));
      planned = Definition.plan(executable, symbol, traced);
      VarHandle.releaseFence();
      rules[symbol.index()] = planned;
    }
    return planned;
  }

  /** The indices of those of {@link #rules} that may apply at the top of a term; null for all. */
  public @Nullable BitSet candidateRules(Term subject) {
    Symbol top = subject.symbol();
    Clause[] clauses = rules(top);
    if (clauses.length < Sieve.MANY) {
      return null;
    }
    Sieve sieve = sieves[top.index()];
    if (sieve == null) {
      sieve = new Sieve(top, clauses, sieves.length);
      sieves[top.index()] = sieve;
    }
    return sieve.candidates(subject);
  }

  /** Counts one interpreted step, and tells whether the theory should now run compiled. */
  private boolean warm() {
    return heat >= HOT || (tuning.tier() == Tier.ADAPTIVE && ++heat >= HOT);
  }

  Backend.@Nullable Equations code(Symbol symbol, Definition definition) {
    if (!definition.offeredToBackend && warm()) {
      definition.code = backend().equations(symbol);
      definition.offeredToBackend = true;
    }
    return definition.code;
  }

  /** The compiled form of the one of {@link #rules} at an index; null while it is interpreted. */
  public Backend.@Nullable Rule code(Symbol top, int index) {
    Backend.@Nullable Rule[] known = ruleCode[top.index()];
    if (known == null && warm()) {
      Clause[] clauses = rules(top);
      known = new Backend.Rule[clauses.length];
      boolean singly = clauses.length >= Sieve.MANY && tuning.tier() == Tier.ADAPTIVE;
      for (int i = 0; !singly && i < clauses.length; i++) {
        known[i] = backend().rule(clauses[i]);
      }
      trials[top.index()] = singly ? new int[clauses.length] : null;
      ruleCode[top.index()] = known;
    }
    if (known != null && known[index] == null) {
      int[] tried = trials[top.index()];
      if (tried != null && tried[index] < HOT && ++tried[index] >= HOT) {
        known[index] = backend().rule(rules(top)[index]);
      }
    }
    return known == null ? null : known[index];
  }

  /** The backend calls back into this program, so it is never used under this lock. */
  private synchronized Backend backend() {
    if (backend == null) {
      kindsWithVariables = theory.signature().countKindsWithVariables();
      backend = compiler.apply(this);
    }
    return backend;
  }

  /** Compiled code omits sort checks in kinds that had no terms without a sort when it was made. */
  public void discardStaleCode() {
    if (backend != null && kindsWithVariables != theory.signature().countKindsWithVariables()) {
      discardCode();
    }
  }

  /**
   * Forgets compiled code, as is needed after an overflow that may have hit a class half loaded.
   */
  public synchronized void discardCode() {
    backend = null;
    Arrays.fill(ruleCode, null);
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
