package modulo.engine.match;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import modulo.engine.term.Associative;
import modulo.engine.term.Constant;
import modulo.engine.term.Interruption;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.term.Variable;
import modulo.engine.theory.Tops;
import org.jspecify.annotations.Nullable;

/**
 * Turns patterns into steps. Cheap and deterministic steps come first: the free skeleton, then the
 * rigid elements of lists and multisets, and last the variables that share what is left.
 */
public final class Planner {
  /** Work that is put off until as many variables as possible are bound. */
  interface Sharing {
    /** The number of variables that would have to be tried in several ways now. */
    int choices();

    void plan();
  }

  private record Task(Term pattern, int subject) {}

  private final List<Step> steps = new ArrayList<>();
  private final Map<Term, Integer> located = new HashMap<>();
  private final List<Sharing> sharings = new ArrayList<>();
  private final Predicate<Variable> unused;
  private final Predicate<Variable> greedy;
  private Deque<Task> tasks = new ArrayDeque<>();
  private int slotCount = 1;
  private int pickCount;
  private boolean firstOnly;

  /**
   * Starts a plan whose subject is in slot 0.
   *
   * @param unused the variables that occur once and whose values nobody asks for
   * @param greedy the variables of which any value will do, so that the first match is likely to be
   *     the one that counts. As in Maude, those first take one element rather than none, and under
   *     extension all that they can.
   */
  public Planner(Predicate<Variable> unused, Predicate<Variable> greedy) {
    this.unused = unused;
    this.greedy = greedy;
  }

  public Plan finish() {
    return new Plan(steps, slotCount, pickCount);
  }

  public void add(Step step) {
    Interruption.check();
    steps.add(step);
  }

  /** Reserves consecutive slots and returns the first. */
  public int newSlots(int count) {
    slotCount += count;
    return slotCount - count;
  }

  /** Declares that a variable has its value in a slot before the plan runs. */
  public void bind(Variable variable, int slot) {
    located.put(variable, slot);
  }

  /** The slot that holds the instance of a variable or a subpattern that has been planned. */
  public @Nullable Integer slotOf(Term pattern) {
    return located.get(pattern);
  }

  /** Adds the steps that match a whole term. */
  public void match(Term pattern, int subject) {
    rigid(pattern, subject);
    share();
  }

  /**
   * Adds the steps that match a portion of a term whose symbol is {@code top}. The pattern is a
   * variable or has that symbol.
   */
  public Extension matchPortion(Term pattern, Symbol top, int subject) {
    Supplier<Extension> extension =
        switch (top.family()) {
          case MULTISET -> new MultisetMatcher(this, top).planPortion(pattern, subject);
          case SEQUENCE -> new SequenceMatcher(this, top).planPortion(pattern, subject);
          default -> new TowerMatcher(this, top).planPortion(pattern, subject);
        };
    share();
    return extension.get();
  }

  /**
   * As {@link #matchPortion}, for a pattern of another symbol, which can only match by collapsing.
   *
   * @param any a variable that occurs nowhere else, and can stand for any portion
   */
  public Extension matchCollapsed(Term pattern, Symbol top, int subject, Variable any) {
    List<Term> survivors = pattern.symbol().isIdempotent() ? List.of() : Tops.survivors(pattern);
    if (survivors.size() != 1 || survivors.get(0).symbol() != top) {
      Extension extension = matchPortion(any, top, subject);
      match(pattern, load(any));
      return extension;
    }
    for (Term argument : pattern.arguments()) {
      if (argument != survivors.get(0)) {
        match(argument, load(requireNonNull(pattern.symbol().identity())));
      }
    }
    return matchPortion(survivors.get(0), top, subject);
  }

  /** Plans a pattern, except for the variables that share the rest of a list or multiset. */
  void rigid(Term pattern, int subject) {
    rigid(List.of(pattern), List.of(subject));
  }

  void rigid(List<Term> patterns, List<Integer> subjects) {
    Deque<Task> outer = tasks;
    tasks = new ArrayDeque<>();
    for (int i = 0; i < patterns.size(); i++) {
      skeleton(patterns.get(i), subjects.get(i));
    }
    while (!tasks.isEmpty()) {
      Task task = tasks.remove();
      matcher(task.pattern().symbol()).plan(task.pattern(), task.subject());
    }
    tasks = outer;
  }

  private Matcher matcher(Symbol symbol) {
    return switch (symbol.family()) {
      case FREE -> new FreeMatcher(this);
      case BINARY -> new BinaryMatcher(this, symbol);
      case ITERATED -> new TowerMatcher(this, symbol);
      case SEQUENCE -> new SequenceMatcher(this, symbol);
      case MULTISET -> new MultisetMatcher(this, symbol);
    };
  }

  /** Plans what needs no search, and notes the subpatterns that do. */
  void skeleton(Term pattern, int subject) {
    Symbol.Family family = pattern.symbol().family();
    if (pattern instanceof Variable variable) {
      Integer earlier = located.putIfAbsent(variable, subject);
      if (earlier != null) {
        add(new Step.Same(subject, earlier));
      } else if (!variable.declaredSort().isKind()) {
        add(new Step.HasSort(subject, variable.declaredSort()));
      }
      return;
    }
    if (subject != 0) {
      located.putIfAbsent(pattern, subject);
    }
    if (family == Symbol.Family.FREE
        ? pattern.isAtom() && !(pattern instanceof Constant)
        : isGround(pattern)) {
      add(new Step.Equals(subject, pattern));
    } else if (family == Symbol.Family.FREE || family == Symbol.Family.ITERATED) {
      matcher(pattern.symbol()).plan(pattern, subject);
    } else {
      tasks.add(new Task(pattern, subject));
    }
  }

  private void share() {
    while (!sharings.isEmpty()) {
      Sharing easiest = sharings.get(0);
      for (Sharing other : sharings) {
        easiest = other.choices() < easiest.choices() ? other : easiest;
      }
      sharings.remove(easiest);
      easiest.plan();
    }
  }

  void later(Sharing sharing) {
    sharings.add(sharing);
  }

  static boolean isGround(Term pattern) {
    Interruption.check();
    return pattern.variables().isEmpty();
  }

  /** Whether the instance of a pattern is at hand: it is ground, or a bound variable. */
  boolean isKnown(Term pattern) {
    return pattern instanceof Variable ? located.containsKey(pattern) : isGround(pattern);
  }

  /** The slot with the instance of a pattern that {@link #isKnown}. */
  int load(Term pattern) {
    if (pattern instanceof Variable) {
      return requireNonNull(located.get(pattern));
    }
    add(new Step.Load(pattern, slotCount));
    return newSlots(1);
  }

  /** Whether the instance of a pattern is known, or can be built from parts that are. */
  boolean isDetermined(Term pattern) {
    if (isKnown(pattern)) {
      return true;
    }
    Symbol.Family family = pattern.symbol().family();
    boolean rigid =
        !(pattern instanceof Variable)
            && (family == Symbol.Family.FREE || family == Symbol.Family.ITERATED);
    for (int i = 0; rigid && i < pattern.size(); i++) {
      rigid = isDetermined(pattern.argument(i));
    }
    return rigid;
  }

  /**
   * The slot with the instance of a pattern that {@link #isDetermined}. It serves as a key only.
   */
  int instance(Term pattern) {
    if (isKnown(pattern)) {
      return load(pattern);
    }
    Symbol symbol = pattern.symbol();
    if (pattern.size() == 2) {
      return derive(symbol::apply, instance(pattern.argument(0)), instance(pattern.argument(1)));
    }
    add(new Step.Load(pattern, slotCount));
    int built = newSlots(1);
    for (int i = 0; i < pattern.size(); i++) {
      int place = i;
      if (!isGround(pattern.argument(i))) {
        built =
            derive(
                (term, part) -> term.withArgument(place, part),
                built,
                instance(pattern.argument(i)));
      }
    }
    return built;
  }

  int derive(Step.Operation operation, int first, int second) {
    add(new Step.Derive(operation, first, second, slotCount));
    return newSlots(1);
  }

  /** Makes a term of a view, or fails if it is empty and there is no identity. */
  int termOf(int view) {
    return derive((part, same) -> ((Associative) part).toTerm(), view, view);
  }

  /** Demands that a portion, which is {@code start} less {@code after}, be two elements or all. */
  void requirePortion(int start, int after) {
    derive(
        (all, rest) ->
            rest.size() == 0 || ((Associative) all).length() - ((Associative) rest).length() > 1
                ? all
                : null,
        start,
        after);
  }

  /** Returns the slot of the first half; the second follows it. */
  int split(Step.Splitter splitter, int subject) {
    return split(splitter, subject, subject);
  }

  /** As the other form, for a splitter that needs the term in a further slot. */
  int split(Step.Splitter splitter, int subject, int guide) {
    add(new Step.Split(splitter, subject, guide, slotCount));
    return newSlots(2);
  }

  int newPick() {
    return pickCount++;
  }

  /** Says that the first solution is the only one that will be used, as for an equation. */
  public void wantFirstOnly() {
    firstOnly = true;
  }

  boolean wantsFirstOnly() {
    return firstOnly;
  }

  boolean isUnused(Variable variable) {
    return unused.test(variable);
  }

  boolean isGreedy(List<Part> parts) {
    for (Part part : parts) {
      if (!(part.pattern() instanceof Variable variable) || !greedy.test(variable)) {
        return false;
      }
    }
    return true;
  }
}
