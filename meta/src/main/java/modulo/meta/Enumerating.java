package modulo.meta;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import modulo.engine.reduce.Clause;
import modulo.engine.reduce.Reducer;
import modulo.engine.rewrite.LabelledRules;
import modulo.engine.rewrite.Occurrences;
import modulo.engine.search.Search;
import modulo.engine.search.StateGraph;
import modulo.engine.term.Substitution;
import modulo.engine.term.Term;
import modulo.engine.theory.Conjunct;
import org.jspecify.annotations.Nullable;

/**
 * The descent functions whose last argument chooses one of many solutions. The enumeration of a
 * call is kept, so that asking for solutions in turn costs no more than finding each once.
 */
final class Enumerating {
  /** The solutions of one call. */
  interface Solutions {
    /** Moves to the next solution, and returns how to make its meta-term; null if there is none. */
    @Nullable Supplier<Term> next();
  }

  /** An enumeration that stands at solution number {@code index}, or has ended before it. */
  static final class Suspended {
    private final Solutions solutions;
    private final Reducer reducer;
    private long index = -1;
    private long counted;
    private @Nullable Term result;
    private boolean ended;

    Suspended(Solutions solutions, Reducer reducer) {
      this.solutions = solutions;
      this.reducer = reducer;
    }
  }

  /** The role of a {@code metaXapply} whose label the module must have. */
  static final String REQUIRED = "meta-xapply-required";

  private static final Map<String, Search.Arrow> ARROWS =
      Map.of(
          "*",
          Search.Arrow.ANY_STEPS,
          "+",
          Search.Arrow.AT_LEAST_ONE_STEP,
          "!",
          Search.Arrow.FINAL);

  private Enumerating() {}

  /**
   * The enumeration is out of the cache while it runs, so an interruption cannot leave it there.
   */
  static Term solution(Call call, String failure, Supplier<Solutions> start) {
    int last = call.whole().size() - 1;
    long wanted = call.natural(last);
    List<Object> key = new ArrayList<>(Arrays.asList(call.whole().arguments()));
    key.set(last, call.whole().symbol());
    Suspended state = call.level().searches.remove(key);
    if (state == null || wanted < state.index) {
      state = new Suspended(start.get(), call.reducer());
    }
    while (state.index < wanted && !state.ended) {
      Supplier<Term> found = state.solutions.next();
      state.ended = found == null;
      state.result = ++state.index == wanted && found != null ? found.get() : null;
    }
    call.caller().count(state.reducer.rewrites() - state.counted);
    state.counted = state.reducer.rewrites();
    if (state.result == null) {
      return call.words().make(failure);
    }
    call.level().searches.put(key, state);
    return state.result;
  }

  private static Solutions applications(Call call, Occurrences.Range range, boolean anywhere) {
    String label = call.words().text(call.argument(2));
    Substitution given = call.down().substitution(call.argument(3));
    RuleLabels.check(call, label, given, call.whole().symbol().role().equals(REQUIRED));
    Term subject = call.reduced(1);
    Occurrences found =
        new Occurrences(
            call.reducer(),
            subject,
            range,
            top ->
                call.module().rules.attempts(label, given, LabelledRules.BY_SEARCH, anywhere, top));
    Supplier<Term> result =
        () -> {
          call.reducer().count();
          Term substitution = call.up().substitution(found.solution().substitution());
          return anywhere
              ? call.result(
                  "result-quadruple", found.rewritten(), substitution, call.up().context(found))
              : call.result("result-triple", found.rewritten(), substitution);
        };
    return () -> found.next() ? result : null;
  }

  static Term apply(Call call) {
    return solution(call, "no-triple", () -> applications(call, Occurrences.Range.TOP, false));
  }

  static Term applyAnywhere(Call call) {
    return solution(
        call,
        "no-quadruple",
        () ->
            applications(call, new Occurrences.Range(call.natural(4), call.bound(5), true), true));
  }

  private static Occurrences matches(Call call, Occurrences.Range range, boolean anywhere) {
    Term pattern = call.term(1);
    Term subject = anywhere ? call.term(2) : DownTerms.inKindOf(pattern, call.term(2));
    List<Conjunct> condition = call.down().condition(call.argument(3), pattern);
    return new Occurrences(
        call.reducer(),
        call.reducer().sorted(subject),
        range,
        top ->
            top.range() != pattern.symbol().range()
                ? List.of()
                : List.of(
                    new Occurrences.Attempt(
                        Clause.query(pattern, condition, null, anywhere ? top : null, List.of()),
                        List.of())));
  }

  static Term match(Call call) {
    return solution(
        call,
        "no-substitution",
        () -> {
          Occurrences found = matches(call, Occurrences.Range.TOP, false);
          return () ->
              found.next() ? () -> call.up().substitution(found.solution().substitution()) : null;
        });
  }

  static Term matchAnywhere(Call call) {
    return solution(
        call,
        "no-match-pair",
        () -> {
          Occurrences found =
              matches(call, new Occurrences.Range(call.natural(4), call.bound(5), false), true);
          return () ->
              found.next()
                  ? () ->
                      call.words()
                          .make(
                              "match-pair",
                              call.up().substitution(found.solution().substitution()),
                              call.up().context(found))
                  : null;
        });
  }

  private static Solutions states(Call call, BiFunction<StateGraph, Search.Solution, Term> result) {
    Term pattern = DownTerms.inKindOf(call.term(1), call.term(2));
    Clause goal =
        Clause.query(
            pattern, call.down().condition(call.argument(3), pattern), null, null, List.of());
    Search.Arrow arrow = arrow(call);
    long depth = call.bound(5);
    Term start = call.reduced(1);
    Search search = new Search(call.rewriter(), start, arrow, goal, depth);
    return () -> {
      List<Search.Solution> found = new ArrayList<>();
      return search.run(found::add) ? () -> result.apply(search.graph(), found.get(0)) : null;
    };
  }

  /** The arrow that the fifth argument of a search names. */
  static Search.Arrow arrow(Call call) {
    Search.Arrow arrow = ARROWS.get(call.words().text(call.argument(4)));
    if (arrow == null) {
      throw call.words().unexpected("one of `'*`, `'+` and `'!`", call.argument(4));
    }
    return arrow;
  }

  static Term search(Call call) {
    return solution(
        call,
        "no-triple",
        () ->
            states(
                call,
                (graph, found) ->
                    call.result(
                        "result-triple",
                        graph.state(found.state()),
                        call.up().substitution(found.substitution()))));
  }

  static Term searchPath(Call call) {
    return solution(
        call,
        "no-trace",
        () ->
            states(
                call,
                (graph, found) -> {
                  List<StateGraph.Stop> path = graph.path(found.state());
                  List<Term> steps = new ArrayList<>();
                  for (int i = 1; i < path.size(); i++) {
                    steps.add(
                        call.result(
                            "trace-step",
                            path.get(i - 1).term(),
                            UpModules.statement(
                                call.words(), call.up(), requireNonNull(path.get(i).rule()))));
                  }
                  return call.words().join("trace", steps);
                }));
  }
}
