package modulo.engine.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import modulo.engine.reduce.Cancellation;
import modulo.engine.reduce.Reachability;
import modulo.engine.reduce.Reducer;
import modulo.engine.reduce.Speculation;
import modulo.engine.rewrite.Occurrences;
import modulo.engine.rewrite.Rewriter;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * Solves rewrite conditions, and remembers what each term reaches. An entry fills as its answers
 * are asked for, in the order of a plain search, so a premise may have endless solutions.
 *
 * <p>A premise that meets itself sees only the answers found so far. Its search is then repeated
 * until it finds nothing new, which gives the least fixed point. Entries that saw those provisional
 * answers on the way are not kept.
 *
 * <p>Each thread has a table of its own, and those of one search share their complete entries.
 */
public final class PremiseTable implements Reachability {
  /** The table keeps two generations, each of about this many answers. */
  private static final int GENERATION = 1 << 18;

  private static final int IDLE = -1;

  private final Reducer reducer;
  private final boolean remembers;
  private final Map<Symbol, List<Occurrences.Attempt>> rules = new HashMap<>();
  private @Nullable SolvedPremises shared;
  private Map<Term, Entry> young = new HashMap<>();
  private Map<Term, Entry> old = new HashMap<>();
  private int youngAnswers;

  /** The entries that are looking for an answer, outermost first. */
  private final List<Entry> active = new ArrayList<>();

  /** Those of them that the table does not hold. */
  private final Map<Term, Entry> provisional = new HashMap<>();

  private PremiseTable(Reducer reducer) {
    this.reducer = reducer;
    remembers = !reducer.isWatched() && reducer.program().tuning().tabling();
  }

  /** A rewriter for the reducer's program that can solve rewrite conditions. */
  public static Rewriter rewriter(Reducer reducer) {
    reducer.setReachability(new PremiseTable(reducer));
    return new Rewriter(reducer);
  }

  /** Makes ready for {@link #beside}. */
  void share() {
    if (shared == null && remembers) {
      shared = new SolvedPremises(GENERATION);
    }
  }

  /** A rewriter for another thread, whose table shares with this one. */
  Rewriter beside(Cancellation cancellation) {
    Reducer other = new Reducer(reducer.program(), cancellation, null);
    PremiseTable table = new PremiseTable(other);
    table.shared = shared;
    other.setReachability(table);
    return new Rewriter(other);
  }

  @Override
  public Cursor from(Term start) {
    Entry entry = entry(start);
    int[] next = {0};
    return () -> entry.answer(next[0]++);
  }

  private Entry entry(Term start) {
    Entry entry = provisional.isEmpty() ? null : provisional.get(start);
    entry = entry != null ? entry : young.get(start);
    if (entry != null) {
      return entry;
    }
    entry = old.remove(start);
    if (entry == null) {
      TermSet solved = shared == null ? null : shared.find(start);
      entry = solved == null ? new Entry(start) : new Entry(solved);
    }
    if (youngAnswers > GENERATION) {
      old = young;
      young = new HashMap<>();
      youngAnswers = 0;
    }
    if (remembers) {
      young.put(start, entry);
      youngAnswers += entry.reached.size();
    }
    return entry;
  }

  private List<Occurrences.Attempt> rulesFor(Symbol top) {
    return rules.computeIfAbsent(
        top,
        unused ->
            Arrays.stream(reducer.program().rules(top))
                .map(rule -> new Occurrences.Attempt(rule, List.of()))
                .toList());
  }

  private final class Entry {
    private final TermSet reached;
    private int expanded;
    private @Nullable Occurrences steps;
    private int depth = IDLE;
    private boolean evicted;

    /** The fewest answers with which a search for its own answers had to make do, in this pass. */
    private int seenByItself = Integer.MAX_VALUE;

    Entry(Term start) {
      reached = new TermSet();
      reached.add(start);
    }

    Entry(TermSet solved) {
      reached = solved;
      expanded = solved.size();
    }

    @Nullable Term answer(int index) {
      if (index >= reached.size() && depth != IDLE) {
        meetItself();
      } else if (index >= reached.size() && expanded < reached.size()) {
        extend();
      }
      return index < reached.size() ? reached.get(index) : null;
    }

    private void meetItself() {
      // The order of the answers depends on where the cycle was entered, and so on timing.
      Speculation.forbid();
      seenByItself = Math.min(seenByItself, reached.size());
      for (Entry inner : active.subList(depth + 1, active.size())) {
        Term start = inner.reached.get(0);
        young.remove(start, inner);
        old.remove(start, inner);
        inner.evicted = true;
        provisional.put(start, inner);
      }
    }

    private void extend() {
      depth = active.size();
      active.add(this);
      if (evicted) {
        provisional.put(reached.get(0), this);
      }
      int known = reached.size();
      while (reached.size() == known && expanded < known) {
        if (steps == null) {
          steps =
              new Occurrences(
                  reducer,
                  reached.get(expanded),
                  Occurrences.Range.REDEXES,
                  PremiseTable.this::rulesFor);
        }
        if (steps.next()) {
          reached.add(steps.rewrittenBy(steps.solution().clause().statement()));
        } else {
          steps = null;
          if (++expanded == known && seenByItself < known) {
            expanded = 0;
            seenByItself = Integer.MAX_VALUE;
          }
        }
      }
      youngAnswers += reached.size() - known;
      if (evicted) {
        provisional.remove(reached.get(0));
      } else if (shared != null && expanded == reached.size()) {
        shared.add(reached);
      }
      active.remove(depth);
      depth = IDLE;
    }
  }
}
