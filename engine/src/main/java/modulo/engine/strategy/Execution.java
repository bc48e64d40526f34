package modulo.engine.strategy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import modulo.engine.reduce.Reducer;
import modulo.engine.term.Substitution;
import modulo.engine.term.Term;
import modulo.engine.theory.Strategy;
import org.jspecify.annotations.Nullable;

/**
 * One run of a strategy on a term. The work is a set of strands, each of which does a little in its
 * turn and may start others. They take turns in a queue, which is fair, or on a stack, which is
 * depth first. Nothing recurses, and nothing runs beyond the solution that is asked for.
 */
public final class Execution {
  /** A piece of work that can be done a little at a time. */
  interface Strand {
    /** Returns whether there is more to do. */
    boolean step();
  }

  private record Scheduled(Task task, Strand strand) {}

  final Reducer reducer;
  final Repertoire repertoire;
  private final Steps steps = new Steps(this);
  private final boolean fair;
  private final Deque<Scheduled> agenda = new ArrayDeque<>();
  private final List<Scheduled> started = new ArrayList<>();
  private final Deque<Term> solutions = new ArrayDeque<>();

  /** The term must be normal, and the strategy must have no unbound variables. */
  public Execution(
      Reducer reducer, Repertoire repertoire, Term start, Strategy strategy, boolean fair) {
    this.reducer = reducer;
    this.repertoire = repertoire;
    this.fair = fair;
    proceed(
        new Task(null, false, solutions::add, () -> {}),
        start,
        new Pending(strategy, Substitution.EMPTY, null));
    agenda.addAll(started);
    started.clear();
  }

  /** The next solution, or null if there is no more. Each comes once. */
  public @Nullable Term next() {
    while (solutions.isEmpty() && !agenda.isEmpty()) {
      reducer.poll();
      Scheduled current = agenda.removeFirst();
      if (!current.task().isOver() && current.strand().step()) {
        started.add(current);
      } else {
        current.task().release();
      }
      for (int i = 0; i < started.size(); i++) {
        if (fair) {
          agenda.addLast(started.get(i));
        } else {
          agenda.addFirst(started.get(started.size() - 1 - i));
        }
      }
      started.clear();
    }
    return solutions.poll();
  }

  void start(Task task, Strand strand) {
    task.retain();
    started.add(new Scheduled(task, strand));
  }

  /** Starts a strand that takes the top strategy off the stack and applies it to a term. */
  void proceed(Task task, Term term, @Nullable Pending pending) {
    start(
        task,
        () -> {
          boolean mereTest =
              pending != null
                  && pending.strategy instanceof Strategy.Match match
                  && match.using().isEmpty();
          if (mereTest || task.visit(term, pending)) {
            if (pending == null) {
              task.deliver(term);
            } else {
              apply(task, term, pending);
            }
          }
          return false;
        });
  }

  /** Runs a strategy as a task of its own. */
  void explore(
      Task parent,
      Term term,
      Pending pending,
      boolean firstOnly,
      Consumer<Term> onResult,
      Runnable onFailure) {
    proceed(new Task(parent, firstOnly, onResult, onFailure), term, pending);
  }

  private void apply(Task task, Term term, Pending pending) {
    Strategy strategy = pending.strategy;
    if (strategy instanceof Strategy.Compound compound) {
      combine(task, term, pending, compound);
    } else if (strategy instanceof Strategy.Apply apply) {
      steps.applyRule(task, term, pending, apply);
    } else if (strategy instanceof Strategy.Match match && match.using().isEmpty()) {
      if (steps.matches(term, match, pending.bindings).next()) {
        proceed(task, term, pending.rest);
      }
    } else if (strategy instanceof Strategy.Match match) {
      steps.rewriteSubterms(task, term, pending, match);
    } else if (strategy instanceof Strategy.Call call) {
      steps.call(task, term, pending, call);
    } else {
      steps.inline(task, term, pending, (Strategy.Inlined) strategy);
    }
  }

  private void combine(Task task, Term term, Pending pending, Strategy.Compound compound) {
    List<Strategy> operands = compound.operands();
    Substitution bindings = pending.bindings;
    Pending rest = pending.rest;
    Consumer<Term> goOn = result -> proceed(task, result, rest);
    Runnable stay = () -> goOn.accept(term);
    Consumer<Term> ignore = result -> {};
    Runnable fail = () -> {};
    switch (compound.combinator()) {
      case IDLE -> stay.run();
      case FAIL -> fail.run();
      case SEQUENCE -> {
        Pending all = rest;
        for (int i = operands.size() - 1; i >= 0; i--) {
          all = new Pending(operands.get(i), bindings, all);
        }
        proceed(task, term, all);
      }
      case UNION ->
          operands.forEach(operand -> proceed(task, term, new Pending(operand, bindings, rest)));
      case STAR -> {
        stay.run();
        proceed(task, term, new Pending(operands.get(0), bindings, pending));
      }
      case PLUS ->
          proceed(
              task,
              term,
              new Pending(
                  operands.get(0),
                  bindings,
                  new Pending(repertoire.loop(compound), bindings, rest)));
      case OR_ELSE -> firstThatSucceeds(task, term, pending, operands);
      case CONDITIONAL ->
          attempt(
              task,
              term,
              pending,
              false,
              result -> proceed(task, result, new Pending(operands.get(1), bindings, rest)),
              () -> proceed(task, term, new Pending(operands.get(2), bindings, rest)));
      case NORMALISE ->
          attempt(task, term, pending, false, result -> proceed(task, result, pending), stay);
      case NOT -> attempt(task, term, pending, true, ignore, stay);
      case TEST -> attempt(task, term, pending, true, result -> stay.run(), fail);
      case TRY -> attempt(task, term, pending, false, goOn, stay);
      case ONE -> attempt(task, term, pending, true, goOn, fail);
    }
  }

  /** Explores the first operand of the compound on top of the stack. A test needs no task. */
  private void attempt(
      Task task,
      Term term,
      Pending pending,
      boolean firstOnly,
      Consumer<Term> onResult,
      Runnable onFailure) {
    Strategy first = ((Strategy.Compound) pending.strategy).operands().get(0);
    if (!(first instanceof Strategy.Match match) || !match.using().isEmpty()) {
      explore(
          task, term, new Pending(first, pending.bindings, null), firstOnly, onResult, onFailure);
    } else if (steps.matches(term, match, pending.bindings).next()) {
      onResult.accept(term);
    } else {
      onFailure.run();
    }
  }

  private void firstThatSucceeds(Task task, Term term, Pending pending, List<Strategy> choices) {
    if (choices.size() == 1) {
      proceed(task, term, new Pending(choices.get(0), pending.bindings, pending.rest));
    } else {
      explore(
          task,
          term,
          new Pending(choices.get(0), pending.bindings, null),
          false,
          result -> proceed(task, result, pending.rest),
          () -> firstThatSucceeds(task, term, pending, choices.subList(1, choices.size())));
    }
  }
}
