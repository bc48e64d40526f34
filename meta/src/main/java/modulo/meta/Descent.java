package modulo.meta;

import modulo.engine.term.Term;
import org.jspecify.annotations.Nullable;

/** One built-in function of META-LEVEL. It throws a {@link Mistake} if its input is ill-formed. */
interface Descent {
  /** The result, or null to leave the call as it is without a warning. */
  @Nullable Term apply(Call call);
}
