package modulo.engine.spi;

import modulo.engine.module.Module;
import modulo.engine.reduce.Builtin;
import modulo.engine.term.Symbol;
import org.jspecify.annotations.Nullable;

/** Gives the code of operators that are declared {@code special}. That code runs in its turn. */
public interface BuiltinFactory {
  /**
   * The code for a symbol of a module; null if its role is not one of this factory's. Any thread of
   * a search may ask, so only the code itself may compute, print or warn.
   */
  @Nullable Builtin create(Symbol symbol, Module module, Context context);
}
