package modulo.engine.strategy;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import modulo.engine.reduce.Environment;
import modulo.engine.reduce.Reducer;
import modulo.engine.reduce.Tracer;
import modulo.engine.rewrite.LabelledRules;
import modulo.engine.rewrite.Occurrences;
import modulo.engine.term.Kind;
import modulo.engine.term.Substitution;
import modulo.engine.term.Term;
import modulo.engine.term.Variable;
import modulo.engine.theory.Statement;
import modulo.engine.theory.Strategy;
import org.jspecify.annotations.Nullable;

/** The strategies that match: rule applications, tests, {@code matchrew} and calls. */
final class Steps {
  private static final Occurrences.Range EVERYWHERE =
      new Occurrences.Range(0, Long.MAX_VALUE, false);

  /** A rule that has matched, and whose rewrite conditions are being solved. */
  private record Redex(
      Task task,
      Pending pending,
      Strategy.Apply strategy,
      Statement rule,
      UnaryOperator<Term> context) {}

  private final Execution execution;

  Steps(Execution execution) {
    this.execution = execution;
  }

  private Term evaluate(Term term, Substitution bindings) {
    return execution.reducer.reduce(bindings.apply(term));
  }

  private List<Term> evaluate(List<Term> terms, Substitution bindings) {
    List<Term> values = new ArrayList<>();
    terms.forEach(term -> values.add(evaluate(term, bindings)));
    return values;
  }

  /** Starts a strand that acts on one solution in each turn. */
  private void forEach(Task task, BooleanSupplier next, Runnable action) {
    execution.start(
        task,
        () -> {
          boolean found = next.getAsBoolean();
          if (found) {
            action.run();
          }
          return found;
        });
  }

  void applyRule(Task task, Term term, Pending pending, Strategy.Apply strategy) {
    Reducer reducer = execution.reducer;
    LabelledRules rules = execution.repertoire.rules;
    String label = strategy.label();
    Substitution given =
        strategy.substitution().mapValues(value -> evaluate(value, pending.bindings));
    Occurrences found =
        new Occurrences(
            reducer,
            term,
            strategy.top() ? Occurrences.Range.TOP : Occurrences.Range.REDEXES,
            top ->
                rules.attempts(
                    label,
                    given,
                    label == null ? LabelledRules.BY_SEARCH : strategy.premises().size(),
                    !strategy.top(),
                    top));
    forEach(
        task,
        found::next,
        () -> {
          Statement rule = rules.ruleOf(found.solution().clause());
          if (strategy.premises().isEmpty()) {
            execution.proceed(task, found.rewrittenBy(rule), pending.rest);
          } else {
            solvePremises(
                new Redex(task, pending, strategy, rule, found.context()),
                0,
                0,
                found.solution().substitution());
          }
        });
  }

  /**
   * Goes on from the conjunct at {@code from}, after so many rewrite conditions have been solved.
   */
  private void solvePremises(Redex redex, int from, int solved, Substitution bindings) {
    Statement rule = redex.rule();
    int index = LabelledRules.nextRewrite(rule, from);
    if (index == rule.condition().size()) {
      execution.reducer.countRule(rule);
      Term result = bindings.apply(requireNonNull(rule.right()));
      Tracer tracer = execution.reducer.tracer();
      if (tracer != null) {
        tracer.applied(rule, new LinkedHashMap<>(bindings), bindings.apply(rule.left()), result);
      }
      execution.proceed(
          redex.task(),
          execution.reducer.reduce(redex.context().apply(result)),
          redex.pending().rest);
      return;
    }
    Occurrences.Attempt rest =
        execution.repertoire.after(rule, index, bindings.keySet()).attempt(bindings);
    Pending premise =
        new Pending(redex.strategy().premises().get(solved), redex.pending().bindings, null);
    execution.explore(
        redex.task(),
        evaluate(rule.condition().get(index).inputs().get(0), bindings),
        premise,
        false,
        reached -> {
          Environment match =
              new Environment(rest.clause(), execution.reducer, reached, rest.given());
          forEach(
              redex.task(),
              match::next,
              () -> solvePremises(redex, index + 1, solved + 1, match.substitution()));
        },
        () -> {});
  }

  Occurrences matches(Term term, Strategy.Match match, Substitution bindings) {
    Kind kind = match.pattern().symbol().range();
    return new Occurrences(
        execution.reducer,
        term,
        match.place() == Strategy.Place.ANYWHERE ? EVERYWHERE : Occurrences.Range.TOP,
        top ->
            top.range() != kind
                ? List.of()
                : List.of(
                    execution.repertoire.query(match, top, bindings.keySet()).attempt(bindings)));
  }

  void rewriteSubterms(Task task, Term term, Pending pending, Strategy.Match match) {
    Occurrences found = matches(term, match, pending.bindings);
    List<Map.Entry<Variable, Strategy>> using = List.copyOf(match.using().entrySet());
    forEach(
        task,
        found::next,
        () -> {
          Substitution bindings = found.solution().substitution();
          UnaryOperator<Term> context = found.context();
          rewriteEach(
              task,
              using,
              bindings,
              bindings,
              rewritten ->
                  execution.proceed(
                      task,
                      execution.reducer.reduce(context.apply(rewritten.apply(match.pattern()))),
                      pending.rest));
        });
  }

  /** Combines each result for the last variable with each for those before it. */
  private void rewriteEach(
      Task task,
      List<Map.Entry<Variable, Strategy>> using,
      Substitution matched,
      Substitution rewritten,
      Consumer<Substitution> sink) {
    if (using.isEmpty()) {
      sink.accept(rewritten);
      return;
    }
    Map.Entry<Variable, Strategy> last = using.get(using.size() - 1);
    execution.explore(
        task,
        evaluate(last.getKey(), matched),
        new Pending(last.getValue(), matched, null),
        false,
        result -> {
          Substitution more = rewritten.with(last.getKey(), result);
          rewriteEach(task, using.subList(0, using.size() - 1), matched, more, sink);
        },
        () -> {});
  }

  void call(Task task, Term term, Pending pending, Strategy.Call call) {
    List<Term> arguments = evaluate(call.arguments(), pending.bindings);
    Iterator<Repertoire.Case> cases = execution.repertoire.cases(call).iterator();
    execution.start(
        task,
        new Execution.Strand() {
          private Repertoire.@Nullable Case current;
          private @Nullable Environment match;

          @Override
          public boolean step() {
            while (match == null || !match.next()) {
              if (!cases.hasNext()) {
                return false;
              }
              current = cases.next();
              match = new Environment(current.clause(), execution.reducer, null, arguments);
            }
            execution.reducer.count();
            Strategy.Definition definition = requireNonNull(current).definition();
            Substitution bindings = match.substitution();
            Tracer tracer = execution.reducer.tracer();
            if (tracer != null) {
              Substitution own =
                  bindings.restrict(
                      variable -> !requireNonNull(current).parameters().contains(variable));
              tracer.called(
                  definition, new Strategy.Call(call.name(), arguments), new LinkedHashMap<>(own));
            }
            execution.proceed(task, term, new Pending(definition.body(), bindings, pending.rest));
            return true;
          }
        });
  }

  void inline(Task task, Term term, Pending pending, Strategy.Inlined call) {
    Substitution bindings =
        Substitution.of(call.parameters(), evaluate(call.arguments(), pending.bindings));
    execution.proceed(task, term, new Pending(call.body(), bindings, pending.rest));
  }
}
