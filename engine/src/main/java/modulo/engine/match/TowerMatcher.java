package modulo.engine.match;

import java.math.BigInteger;
import java.util.function.Supplier;
import modulo.engine.term.Numerals;
import modulo.engine.term.SmallInt;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.term.Tower;
import modulo.engine.term.Variable;
import modulo.engine.theory.Tops;
import org.jspecify.annotations.Nullable;

/** Matching for iterated symbols, and so for numerals. */
final class TowerMatcher implements Matcher {
  private final Planner planner;
  private final Symbol symbol;

  TowerMatcher(Planner planner, Symbol symbol) {
    this.planner = planner;
    this.symbol = symbol;
  }

  @Override
  public void plan(Term pattern, int subject) {
    planner.skeleton(
        pattern.argument(0), planner.derive(peel(Tower.exponent(pattern)), subject, subject));
  }

  private Step.Operation peel(BigInteger count) {
    Numerals numerals = symbol.range().numerals();
    boolean numeric =
        numerals != null && numerals.successor() == symbol && count.bitLength() < Long.SIZE;
    return new Peel(symbol, count, numeric ? numerals : null, count.longValue());
  }

  /** Equal peels are equal values, which lets the compiler share them between equations. */
  private record Peel(Symbol symbol, BigInteger count, @Nullable Numerals numerals, long small)
      implements Step.Operation {
    @Override
    public @Nullable Term apply(Term term, Term same) {
      if (numerals != null && term instanceof SmallInt number) {
        return number.longValue() < small ? null : numerals.of(number.longValue() - small);
      }
      return Tower.peel(symbol, count, term);
    }
  }

  /** Matches the lower part of a tower, the highest such part first. */
  Supplier<Extension> planPortion(Term pattern, int subject) {
    boolean bare = pattern instanceof Variable;
    BigInteger height = bare ? BigInteger.ONE : Tower.exponent(pattern);
    boolean elastic = Tops.canHaveTop(bare ? pattern : pattern.argument(0), symbol);
    int portion = planner.split(tower -> portions(tower, height, elastic), subject);
    planner.rigid(pattern, portion);
    return () -> new Extension(symbol, portion + 1, portion + 1);
  }

  private Splits portions(Term tower, BigInteger lowest, boolean elastic) {
    BigInteger whole = Tower.exponent(tower);
    Term base = tower.argument(0);
    return new Splits() {
      private BigInteger above =
          elastic ? BigInteger.ZERO : whole.subtract(lowest).max(BigInteger.ZERO);

      @Override
      public boolean next() {
        BigInteger height = whole.subtract(above);
        if (height.compareTo(lowest) < 0) {
          return false;
        }
        Term outside = Tower.of(symbol, above, base);
        above = above.add(BigInteger.ONE);
        return found(Tower.of(symbol, height, base), outside);
      }
    };
  }
}
