package modulo.engine.spi;

import modulo.engine.module.Module;
import modulo.engine.term.Rank;
import modulo.engine.term.Signature;
import modulo.engine.term.Symbol;
import org.jspecify.annotations.Nullable;

/** Looks over the terms of a command before it computes, and warns of slips. */
public interface Review {
  Key<Review> POINT = new Key<>(Review.class);
  Key<Boolean> ASKED = new Key<>(Boolean.class, Key.Lifetime.CACHE);
  String NAME = "names";

  /** How the {@code metadata} of an operator begins, if it asks for a review. */
  String MARK = "names:";

  void review(Input input, Context context);

  /** Whether some operator asks for a review. If none does, the plug-in is never sought. */
  static boolean isAskedBy(Module module, Context context) {
    return context.states(module).obtain(ASKED, () -> isAskedBy(module.signature()));
  }

  private static boolean isAskedBy(Signature signature) {
    for (Symbol symbol : signature.symbols()) {
      if (request(symbol) != null) {
        return true;
      }
    }
    return false;
  }

  /** What follows the mark in the {@code metadata} of an operator. */
  static @Nullable String request(Symbol symbol) {
    for (Rank rank : symbol.ranks()) {
      String metadata = rank.attributes().metadata();
      if (metadata != null && metadata.startsWith(MARK)) {
        return metadata.substring(MARK.length());
      }
    }
    return null;
  }
}
