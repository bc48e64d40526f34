package modulo.engine.match;

import java.util.ArrayList;
import java.util.List;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import org.jspecify.annotations.Nullable;

/** Matching modulo commutativity, identities and idempotence, without associativity. */
final class BinaryMatcher implements Matcher {
  private final Planner planner;
  private final Symbol symbol;

  BinaryMatcher(Planner planner, Symbol symbol) {
    this.planner = planner;
    this.symbol = symbol;
  }

  @Override
  public void plan(Term pattern, int subject) {
    int left = planner.split(this::argumentPairs, subject);
    planner.rigid(List.of(pattern.arguments()), List.of(left, left + 1));
  }

  /** The distinct pairs of arguments on which the symbol gives {@code subject}. */
  private Splits argumentPairs(Term subject) {
    List<Term> pairs = new ArrayList<>();
    if (subject.symbol() == symbol) {
      add(pairs, subject.argument(0), subject.argument(1));
      if (symbol.isCommutative()) {
        add(pairs, subject.argument(1), subject.argument(0));
      }
    }
    add(pairs, symbol.leftIdentity(), subject);
    add(pairs, subject, symbol.rightIdentity());
    if (symbol.isIdempotent()) {
      add(pairs, subject, subject);
    }
    return Splits.of(pairs);
  }

  private static void add(List<Term> pairs, @Nullable Term left, @Nullable Term right) {
    if (left == null || right == null) {
      return;
    }
    for (int i = 0; i < pairs.size(); i += 2) {
      if (left.equals(pairs.get(i)) && right.equals(pairs.get(i + 1))) {
        return;
      }
    }
    pairs.add(left);
    pairs.add(right);
  }
}
