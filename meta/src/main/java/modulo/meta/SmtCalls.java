package modulo.meta;

import modulo.engine.smt.Smt;
import modulo.engine.smt.SymbolicSearch;
import modulo.engine.smt.Verdict;
import modulo.engine.source.Mistake;
import modulo.engine.term.Term;
import org.jspecify.annotations.Nullable;

/** The descent functions that ask the SMT solver. An undecided call stays unreduced. */
final class SmtCalls {
  private static final String UNDECIDED = "the solver could not decide";

  private SmtCalls() {}

  static @Nullable Term check(Call call) {
    Verdict verdict = Smt.oracle(call.level().context).decide(call.term(1));
    if (verdict == Verdict.UNDECIDED) {
      throw new Mistake(UNDECIDED);
    }
    return call.truth(verdict == Verdict.SAT);
  }

  static Term search(Call call) {
    return Enumerating.solution(call, "no-smt-result", () -> solutions(call));
  }

  private static Enumerating.Solutions solutions(Call call) {
    Term start = call.term(1);
    SymbolicSearch.Goal goal =
        new SymbolicSearch.Goal(
            DownTerms.inKindOf(start, call.term(2)),
            call.down().condition(call.argument(3)),
            Enumerating.arrow(call),
            call.bound(6),
            call.natural(5));
    SymbolicSearch search =
        new SymbolicSearch(call.reducer(), Smt.oracle(call.level().context), start, goal);
    return () -> {
      SymbolicSearch.Solution found = search.next();
      if (found != null && !found.decided()) {
        throw new Mistake(UNDECIDED);
      }
      return found == null ? null : () -> result(call, found);
    };
  }

  private static Term result(Call call, SymbolicSearch.Solution found) {
    return call.words()
        .make(
            "symbolic-result",
            call.up().term(found.state()),
            call.up().substitution(found.substitution()),
            call.up().term(found.constraint()),
            call.words().number(found.variables()));
  }
}
