package modulo.meta;

import modulo.engine.rewrite.FairRun;
import modulo.engine.rewrite.Run;
import modulo.engine.source.Mistake;
import modulo.engine.term.Term;
import modulo.engine.term.Written;
import org.jspecify.annotations.Nullable;

/** The descent functions that have one result. */
final class Computing {
  private Computing() {}

  private static Term pair(Call call, Term result) {
    call.caller().count(call.rewrites());
    return call.result("result-pair", result);
  }

  private static long positive(long bound) {
    if (bound == 0) {
      throw new Mistake("a bound on rewriting cannot be 0");
    }
    return bound;
  }

  static Term reduce(Call call) {
    return pair(call, call.reduced(1));
  }

  static Term normalize(Call call) {
    return pair(call, call.term(1));
  }

  static Term rewrite(Call call) {
    long limit = positive(call.bound(2));
    Term start = call.reduced(1);
    return pair(call, Run.topDown(call.rewriter(), start).advance(limit));
  }

  static Term rewriteFairly(Call call) {
    long limit = positive(call.bound(2));
    long ration = positive(call.natural(3));
    Term start = call.reduced(1);
    return pair(
        call,
        call.reducer()
            .sorted(Written.canonical(new FairRun(call.rewriter(), start, ration).advance(limit))));
  }

  static @Nullable Term isWellFormedTerm(Call call) {
    DownTerms down = call.down();
    return call.succeeds(() -> down.term(call.argument(1)));
  }

  static @Nullable Term isWellFormedSubstitution(Call call) {
    DownTerms down = call.down();
    return call.succeeds(
        () ->
            down.substitution(call.argument(1))
                .forEach(
                    (variable, value) -> {
                      if (!call.reducer().hasSort(value, variable.declaredSort())) {
                        throw new Mistake("`" + variable + "` is bound to a term of another sort");
                      }
                    }));
  }
}
