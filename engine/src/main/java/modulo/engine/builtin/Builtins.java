package modulo.engine.builtin;

import java.util.function.Consumer;
import modulo.engine.reduce.Builtin;
import modulo.engine.term.Symbol;
import modulo.engine.theory.Theory;
import org.jspecify.annotations.Nullable;

/** The built-in operators of the prelude. Each leaves a term alone where it is undefined. */
public final class Builtins implements Builtin.Library {
  private final int randomSeed;
  private final Consumer<String> warn;

  public Builtins(int randomSeed, Consumer<String> warn) {
    this.warn = warn;
    this.randomSeed = randomSeed;
  }

  @Override
  public @Nullable Builtin find(Symbol symbol, Theory theory) {
    Builtin found =
        symbol.role().equals("random")
            ? Builtin.inTurn(new MersenneTwister(randomSeed))
            : Logic.find(symbol, theory.signature());
    if (found == null) {
      found = Numbers.find(symbol.role(), warn);
      found = found == null ? null : SmallNumbers.of(symbol.role(), found);
    }
    if (found == null) {
      found = Floats.find(symbol.role());
    }
    if (found == null) {
      found = Strings.find(symbol.role());
    }
    return found == null ? Conversions.find(symbol.role()) : found;
  }
}
