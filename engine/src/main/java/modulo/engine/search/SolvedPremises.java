package modulo.engine.search;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import modulo.engine.term.Term;
import org.jspecify.annotations.Nullable;

/** All that some terms reach, for threads to share. It keeps two generations of bounded size. */
final class SolvedPremises {
  private final int generation;
  private final AtomicInteger youngAnswers = new AtomicInteger();
  private volatile Map<Term, TermSet> young = new ConcurrentHashMap<>();
  private volatile Map<Term, TermSet> old = new ConcurrentHashMap<>();

  /** A generation holds about so many answers. */
  SolvedPremises(int generation) {
    this.generation = generation;
  }

  @Nullable TermSet find(Term start) {
    TermSet reached = young.get(start);
    if (reached == null) {
      reached = old.get(start);
      if (reached != null) {
        add(reached);
      }
    }
    return reached;
  }

  /** Adds what its first element reaches. It must not change afterwards. */
  void add(TermSet reached) {
    young.put(reached.get(0), reached);
    int count = youngAnswers.addAndGet(reached.size());
    if (count > generation && youngAnswers.compareAndSet(count, 0)) {
      old = young;
      young = new ConcurrentHashMap<>();
    }
  }
}
