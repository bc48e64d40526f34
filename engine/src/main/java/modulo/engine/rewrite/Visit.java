package modulo.engine.rewrite;

import java.util.ArrayList;
import java.util.List;
import modulo.engine.reduce.Reducer;
import modulo.engine.term.Multiset;
import modulo.engine.term.Numeral;
import modulo.engine.term.Term;
import modulo.engine.term.Written;
import org.jspecify.annotations.Nullable;

/**
 * A position on the path from the top to where a pass of {@code frewrite} is. It notes which
 * arguments change, so that a large multiset costs only as much as those.
 */
final class Visit {
  /** The new form of one copy of the argument at an index. */
  private record Change(int index, int copy, Term term) {}

  final boolean eager;
  Term term;
  long ration;

  private final List<Change> changes = new ArrayList<>();
  private boolean argumentsDone;
  private int index;
  private int copy;

  Visit(Term term, boolean eager, long ration) {
    this.term = term;
    this.eager = eager;
    this.ration = ration;
  }

  /** The visit to the next argument in which a rule may apply; null if there is none left. */
  @Nullable Visit descend(long fullRation, Reducer reducer) {
    if (!argumentsDone && copy == 0) {
      index = Position.nextCandidate(term, index, reducer);
      argumentsDone = index == term.size();
    }
    return argumentsDone
        ? null
        : new Visit(
            term.argument(index), eager && term.symbol().evaluation().isEager(index), fullRation);
  }

  /** Takes what became of the argument that was last descended into. */
  void receive(Term result) {
    if (result != term.argument(index)
        && !(result instanceof Numeral && result.equals(term.argument(index)))) {
      changes.add(new Change(index, copy, result));
    }
    if (++copy == term.multiplicity(index)) {
      copy = 0;
      index++;
    }
  }

  /** Puts the new arguments in the term. */
  void rebuild(Reducer reducer) {
    if (changes.isEmpty()) {
      return;
    }
    Term rebuilt;
    if (term instanceof Multiset bag && 4 * changes.size() < bag.size()) {
      int[] pairs = new int[2 * changes.size()];
      Term[] parts = new Term[changes.size() + 1];
      for (int i = 0; i < changes.size(); i++) {
        pairs[2 * i] = changes.get(i).index;
        pairs[2 * i + 1] = 1;
        parts[i] = changes.get(i).term;
      }
      parts[changes.size()] = bag.without(pairs);
      rebuilt = bag.symbol().apply(parts);
    } else {
      rebuilt = term.withArguments(arguments(changes));
    }
    changes.clear();
    term = eager ? reducer.reduce(rebuilt) : rebuilt;
  }

  /** The term with {@code inner} for the argument in hand, and nothing reduced or reordered. */
  Term around(Term inner) {
    List<Change> all = new ArrayList<>(changes);
    all.add(new Change(index, copy, inner));
    return new Written(term.symbol(), Written.exponent(term), arguments(all));
  }

  private Term[] arguments(List<Change> ascending) {
    Term[] arguments = term.arguments();
    int passed = 0;
    int offset = 0;
    for (Change change : ascending) {
      for (; passed < change.index; passed++) {
        offset += term.multiplicity(passed);
      }
      arguments[offset + change.copy] = change.term;
    }
    return arguments;
  }
}
