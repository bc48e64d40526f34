package modulo.engine.search;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import modulo.engine.reduce.Reachability;
import modulo.engine.reduce.Reducer;
import modulo.engine.rewrite.Rewriter;
import modulo.engine.term.Term;

/**
 * Solves rewrite conditions, and remembers what each term reaches once that is fully known. Answers
 * are offered as they are found, so a premise with endless solutions still yields the first ones.
 */
public final class PremiseTable implements Reachability {
  /** The table keeps two generations, each of about this many answers. */
  private static final int GENERATION = 1 << 18;

  private final Rewriter rewriter;
  private final boolean remembers;
  private Map<Term, Term[]> young = new HashMap<>();
  private Map<Term, Term[]> old = new HashMap<>();
  private int youngAnswers;

  private PremiseTable(Rewriter rewriter) {
    this.rewriter = rewriter;
    remembers = rewriter.reducer().tracer() == null;
  }

  /** A rewriter for the reducer's program that can solve rewrite conditions. */
  public static Rewriter rewriter(Reducer reducer) {
    Rewriter rewriter = new Rewriter(reducer);
    reducer.setReachability(new PremiseTable(rewriter));
    return rewriter;
  }

  @Override
  public boolean anyReachable(Term start, Predicate<Term> sink) {
    Term[] known = young.get(start);
    if (known == null) {
      known = old.get(start);
      if (known == null) {
        return explore(start, sink);
      }
      remember(start, known);
    }
    for (Term reached : known) {
      if (sink.test(reached)) {
        return true;
      }
    }
    return false;
  }

  private boolean explore(Term start, Predicate<Term> sink) {
    if (sink.test(start)) {
      return true;
    }
    TermSet reached = new TermSet();
    reached.add(start);
    for (int i = 0; i < reached.size(); i++) {
      if (rewriter.successors(
          reached.get(i),
          (rule, next) -> {
            int before = reached.size();
            return reached.add(next) == before && sink.test(next);
          })) {
        return true;
      }
    }
    if (remembers) {
      remember(start, reached.toArray());
    }
    return false;
  }

  private void remember(Term start, Term[] answers) {
    if (youngAnswers > GENERATION) {
      old = young;
      young = new HashMap<>();
      youngAnswers = 0;
    }
    young.put(start, answers);
    youngAnswers += answers.length;
  }
}
