package modulo.engine.naming;

import modulo.engine.module.Module;
import modulo.engine.reduce.Builtin;
import modulo.engine.spi.Context;
import modulo.engine.spi.Plugin;
import modulo.engine.spi.Registry;
import modulo.engine.spi.Review;
import modulo.engine.term.Symbol;
import modulo.engine.term.TextLiteral;
import org.jspecify.annotations.Nullable;

/** Adds the review of names, and the {@code special} roles {@code gather} and {@code warn}. */
public final class Naming implements Plugin {
  private static final String WARN = "warn";

  @Override
  public void install(Registry registry) {
    registry.offer(Review.POINT, Review.NAME, () -> NameCheck::review);
    registry.builtins(WARN, () -> Naming::warning);
    registry.builtins(
        Gathering.ROLE,
        () ->
            (symbol, module, context) ->
                symbol.role().equals(Gathering.ROLE) ? Gathering::apply : null);
  }

  /**
   * The code of an operator that warns with the string that it is given, and gives its second
   * argument.
   */
  private static @Nullable Builtin warning(Symbol symbol, Module module, Context context) {
    if (!symbol.role().equals(WARN)
        || symbol.arity() != 2
        || symbol.domain().get(1) != symbol.range()) {
      return null;
    }
    return (term, reducer) -> {
      if (!(term.argument(0) instanceof TextLiteral message)) {
        return null;
      }
      context.warn(TextLiteral.decode(message.text()));
      return term.argument(1);
    };
  }
}
