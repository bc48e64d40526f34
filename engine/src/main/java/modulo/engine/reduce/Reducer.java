package modulo.engine.reduce;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import modulo.engine.term.SmallInt;
import modulo.engine.term.Sort;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.term.Written;
import modulo.engine.theory.Annotations;
import modulo.engine.theory.Statement;
import modulo.engine.theory.Tops;
import org.jspecify.annotations.Nullable;

/**
 * Reduces terms to normal form with the equations and memberships of a {@link Program}. One reducer
 * serves one command on one thread, and counts its rewrites.
 */
public final class Reducer {
  private static final int POLL_INTERVAL = 512;

  /** Attempts are sampled only where they far outnumber rewrites. */
  private static final int TRIAL_INTERVAL = 16 * POLL_INTERVAL;

  private final Program program;
  private final Cancellation cancellation;
  private final @Nullable Tracer tracer;
  private final @Nullable Tracer ruleTracer;
  private final boolean hasMemberships;
  private @Nullable Reachability reachability;
  private @Nullable Term parked;
  private long rewrites;
  private long nextPoll;
  private int trialsLeft = TRIAL_INTERVAL;
  private boolean wantsRule;
  private int noise;

  public Reducer(Program program, Cancellation cancellation, @Nullable Tracer tracer) {
    this.tracer = tracer != null && tracer.wantsEveryStep() ? tracer : null;
    ruleTracer = this.tracer == null ? tracer : null;
    this.program = this.tracer == null ? program : program.traced();
    this.cancellation = cancellation;
    hasMemberships = program.theory().hasMemberships();
    program.discardStaleCode();
  }

  public Program program() {
    return program;
  }

  /** The tracer, if it wants every step. */
  public @Nullable Tracer tracer() {
    return tracer;
  }

  /** Whether steps by rules are reported, so that none may be skipped or taken out of turn. */
  public boolean isWatched() {
    return tracer != null || ruleTracer != null;
  }

  /** Whether the steps by this statement must pass through {@link #applied}. */
  public boolean reports(Statement statement) {
    return tracer != null || (ruleTracer != null && statement.annotations().print() != null);
  }

  /** Does work, and lets the tracer know of its context; see {@link Surroundings#within}. */
  public <T extends @Nullable Object> T within(
      @Nullable UnaryOperator<Term> context, Supplier<T> work) {
    return tracer == null ? work.get() : tracer.surroundings().within(context, work);
  }

  public void setReachability(Reachability solver) {
    reachability = solver;
  }

  public Reachability reachability() {
    return requireNonNull(reachability);
  }

  public long rewrites() {
    return rewrites;
  }

  /** Counts one rewrite. Every loop passes here, so this is where a cancellation takes effect. */
  public void count() {
    if (++rewrites > nextPoll) {
      poll();
    }
  }

  /** As {@link #count()}, for a rewrite by an equation or a membership, which it may sample. */
  public void count(Statement statement) {
    if (++rewrites > nextPoll) {
      sample(statement);
    }
  }

  /** Counts a rewrite by a rule. Rules are sampled apart, or their equations would drown them. */
  public void countRule(Statement rule) {
    if (wantsRule) {
      wantsRule = false;
      samples().add(rule);
    }
    count(rule);
  }

  /** The first samples come sooner, since there may be few rewrites, each of them slow. */
  private void sample(Statement statement) {
    samples().add(statement);
    wantsRule = true;
    trialsLeft = TRIAL_INTERVAL;
    nextPoll = rewrites + jittered((int) Math.min(POLL_INTERVAL, rewrites / 16));
    cancellation.waitWhilePaused();
    poll();
  }

  /** A number up to the given one. A fixed interval would see only one statement of a cycle. */
  private int jittered(int interval) {
    noise = noise * 1_664_525 + 1_013_904_223;
    return interval - ((interval * (noise >>> 24)) >> 9);
  }

  public Samples samples() {
    return cancellation.samples();
  }

  /** Polls between the matches of a statement, or before a part of its condition. */
  public void poll(Statement tried) {
    if (--trialsLeft < 0 || cancellation.reason() != null) {
      sampleTrial(tried);
    }
  }

  private void sampleTrial(Statement tried) {
    if (trialsLeft < 0 || samples().isEmpty()) {
      samples().add(tried);
      trialsLeft = jittered(TRIAL_INTERVAL);
    }
    poll();
  }

  /** Counts rewrites that cannot be a loop by themselves. */
  public void count(long more) {
    rewrites += more;
  }

  public void poll() {
    cancellation.check();
  }

  /** The normal form of a term as parsed. A subterm that occurs twice in it is reduced once. */
  public Term evaluate(Term input) {
    Clause clause = Clause.query(null, List.of(), Written.grouped(input), null, List.of());
    return clause.result().evaluate(new Environment(clause, this));
  }

  public Term reduce(Term term) {
    return term.isNormal() ? term : normalize(term);
  }

  private Term normalize(Term start) {
    Term term = start;
    while (!term.isNormal()) {
      Symbol symbol = term.symbol();
      Definition definition = program.definition(symbol);
      if (definition.standard && !term.hasNormalArguments()) {
        term = reduceArguments(term);
        if (term.symbol() != symbol || term.isNormal()) {
          continue;
        }
      }
      try {
        if (definition.memo != null) {
          term = recall(term, definition);
        } else {
          term = definition.standard ? step(term, definition) : followStrategy(term, definition);
        }
      } catch (StackOverflowError overflow) {
        cancellation.recursion().note(symbol);
        throw overflow;
      }
    }
    return term;
  }

  private Term reduceArguments(Term term) {
    Term[] arguments = term.arguments();
    Term previous = null;
    for (int i = 0; i < arguments.length; i++) {
      Term argument = arguments[i];
      arguments[i] =
          argument == previous
              ? arguments[i - 1]
              : tracer == null ? reduce(argument) : reduceTraced(term, arguments, i);
      previous = argument;
    }
    return term.withArguments(arguments);
  }

  private Term reduceTraced(Term parent, Term[] arguments, int index) {
    return within(
        Surroundings.ofArgument(arguments::clone, index, parent::withArguments),
        () -> reduce(arguments[index]));
  }

  /** Takes a term with normal arguments at least one step on, or marks it normal. */
  private Term step(Term term, Definition definition) {
    Backend.Equations code = program.code(term.symbol(), definition);
    if (code != null) {
      return code.reduce(term, this);
    }
    Term next = rewriteTop(term, definition, true);
    return next != null ? next : settle(term);
  }

  /** The rewrite of a call on two small integers by its built-in code, if that can be done so. */
  @Nullable Term shortcut(Symbol symbol, SmallInt left, SmallInt right) {
    Definition definition = tracer == null ? program.definition(symbol) : null;
    if (definition == null
        || definition.builtin == null
        || !definition.standard
        || definition.memo != null) {
      return null;
    }
    Term result = definition.builtin.shortcut(symbol, left.longValue(), right.longValue());
    if (result != null) {
      count(1);
    }
    return result;
  }

  private Term recall(Term term, Definition definition) {
    Map<Term, Term> memo = requireNonNull(definition.memo);
    Term result = memo.get(term);
    if (result == null) {
      result =
          reduce(definition.standard ? step(term, definition) : followStrategy(term, definition));
      memo.put(term, result);
    } else {
      count();
      if (tracer != null) {
        tracer.computed(term, result, true);
      }
    }
    return result;
  }

  private Term followStrategy(Term start, Definition definition) {
    Symbol symbol = start.symbol();
    List<Integer> places = symbol.evaluation().steps();
    boolean uniform = symbol.isAssociative() || symbol.isCommutative();
    Term term = start;
    for (int i = 0; i < places.size() && term.symbol() == symbol; i++) {
      int index = places.get(i) - 1;
      if (index < 0) {
        Term next = rewriteTop(term, definition, i == places.size() - 1);
        if (next != null) {
          return next;
        }
      } else if (uniform) {
        term = term.hasNormalArguments() ? term : reduceArguments(term);
      } else if (!term.argument(index).isNormal()) {
        term =
            term.withArgument(
                index,
                tracer == null
                    ? normalize(term.argument(index))
                    : reduceTraced(term, term.arguments(), index));
      }
    }
    return term.symbol() == symbol ? settle(hasMemberships ? sortArguments(term) : term) : term;
  }

  private @Nullable Term rewriteTop(Term term, Definition definition, boolean lastChance) {
    Term next = definition.builtin == null ? null : definition.builtin.apply(term, this);
    if (next != null) {
      count();
      if (tracer != null) {
        tracer.computed(term, next, false);
      }
      return next;
    }
    for (Clause equation : definition.equations) {
      if (!lastChance && equation.statement().annotations().has(Annotations.Mark.OWISE)) {
        break;
      }
      next = attempt(equation, term);
      if (next != null) {
        return next;
      }
    }
    return null;
  }

  /** Applies one equation at the top if it can. The result is reduced except perhaps at its top. */
  public @Nullable Term attempt(Clause equation, Term term) {
    poll();
    Environment environment = new Environment(equation, this, term, List.of());
    if (!environment.next()) {
      return null;
    }
    applied(equation.statement(), environment);
    return environment.prepare();
  }

  /** Counts and traces the application of an equation or a rule, whose solution is given. */
  public void applied(Statement statement, Environment solution) {
    if (statement instanceof Statement.Rule) {
      countRule(statement);
    } else {
      count(statement);
    }
    if (reports(statement)) {
      Tracer told = tracer != null ? tracer : requireNonNull(ruleTracer);
      told.applied(
          statement,
          new LinkedHashMap<>(solution.substitution()),
          solution.get(0),
          solution.build());
    }
  }

  /** Marks a term to which no equation applies as normal, and gives it its least sort. */
  public Term settle(Term term) {
    return term.symbol().hasMemberships() ? lower(term, true) : term.markNormal();
  }

  /** Whether a term has a sort, by the memberships too. It is not reduced. */
  public boolean hasSort(Term term, Sort sort) {
    return sort.contains(term.sortIndex()) || sort.contains(sorted(term).sortIndex());
  }

  /** An equal term that has its least sort by the memberships. It is not reduced. */
  public Term sorted(Term term) {
    return !hasMemberships || term.isSorted() ? term : lower(sortArguments(term), false);
  }

  private Term sortArguments(Term term) {
    if (term.hasNormalArguments()) {
      return term;
    }
    Term[] arguments = term.arguments();
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = sorted(arguments[i]);
    }
    return term.withArguments(arguments);
  }

  /** Works on a copy that claims to be finished, since a condition may mention the term itself. */
  private Term lower(Term term, boolean normal) {
    Term current = term.withSort(term.sort(), normal);
    Clause[] memberships = program.definition(term.symbol()).memberships;
    int next = 0;
    while (next < memberships.length) {
      Clause clause = memberships[next++];
      Sort target = ((Statement.Membership) clause.statement()).sort();
      if (target == current.sort() || !current.sort().contains(target)) {
        continue;
      }
      poll();
      Environment environment = new Environment(clause, this, current, List.of());
      if (environment.next()) {
        count(clause.statement());
        Term lowered = term.withSort(target, normal);
        if (tracer != null) {
          tracer.applied(
              clause.statement(),
              new LinkedHashMap<>(environment.substitution()),
              current,
              lowered);
        }
        current = lowered;
        next = firstUnstable(memberships, next);
      }
    }
    return current;
  }

  /** Only a pattern that can be a variable may match now where it failed before the sort fell. */
  private static int firstUnstable(Clause[] memberships, int end) {
    int index = 0;
    while (index < end && Tops.isStable(memberships[index].statement().left())) {
      index++;
    }
    return index;
  }

  /**
   * Lets compiled code end a long chain of tail calls: it leaves the next call here and returns the
   * null that this method does, and the head of the chain takes it up by {@link #unpark}.
   */
  public @Nullable Term park(Term call) {
    parked = call;
    return null;
  }

  public Term unpark() {
    Term call = requireNonNull(parked);
    parked = null;
    return call;
  }
}
