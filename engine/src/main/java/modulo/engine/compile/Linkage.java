package modulo.engine.compile;

import java.util.List;
import modulo.engine.match.Extension;
import modulo.engine.match.Join;
import modulo.engine.reduce.Clause;
import modulo.engine.reduce.Environment;
import modulo.engine.reduce.Reducer;
import modulo.engine.term.Binary;
import modulo.engine.term.SortTable;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.term.Ternary;
import modulo.engine.term.Unary;
import modulo.engine.term.Wide;
import org.jspecify.annotations.Nullable;

/** Small routines that generated code calls. */
public final class Linkage {
  private Linkage() {}

  public static Term construct(Term first, Symbol symbol, SortTable sorts) {
    return Unary.of(first, symbol, sorts.of(first));
  }

  public static Term construct(Term first, Term second, Symbol symbol, SortTable sorts) {
    return Binary.of(first, second, symbol, sorts.of(first, second));
  }

  public static Term construct(
      Term first, Term second, Term third, Symbol symbol, SortTable sorts) {
    return Ternary.of(first, second, third, symbol, sorts.of(first, second, third));
  }

  public static Term construct(Term[] arguments, Symbol symbol, SortTable sorts) {
    return Wide.of(arguments, symbol, sorts.of(arguments));
  }

  /** A replacement is reduced by itself before it joins what lay outside the matched portion. */
  public static Term plug(
      Term replacement, Extension extension, Term before, Term after, Reducer reducer) {
    return extension.isWhole(before, after)
        ? replacement
        : extension.plug(reducer.reduce(replacement), before, after);
  }

  /** The index that a pick tries after another. */
  public static int after(Join.@Nullable Candidates candidates, int index) {
    return candidates == null ? index + 1 : candidates.next();
  }

  /** Whether a term is ready for the equations of a symbol. */
  public static boolean isRedex(Term term, Symbol symbol) {
    return term.symbol() == symbol && !term.isNormal() && term.hasNormalArguments();
  }

  public static Environment environment(
      Clause clause, Reducer reducer, List<Integer> slots, Term[] values) {
    Environment environment = new Environment(clause, reducer);
    for (int i = 0; i < values.length; i++) {
      environment.set(slots.get(i), values[i]);
    }
    return environment;
  }
}
