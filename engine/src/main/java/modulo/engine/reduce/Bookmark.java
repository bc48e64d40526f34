package modulo.engine.reduce;

import java.util.function.Predicate;
import java.util.function.Supplier;
import modulo.engine.term.Term;
import org.jspecify.annotations.Nullable;

/** Where a rule stopped among its matches at one place, so that it can go on from there. */
public final class Bookmark {
  private static final Object[] NOTHING = {};

  private @Nullable Supplier<Backend.Rule> rest;
  private @Nullable Object[] saved = NOTHING;

  /**
   * Records a stop.
   *
   * @param remaining gives the rule that offers the remaining results, when it gets this bookmark
   * @param values what that rule needs to go on
   */
  public void set(Supplier<Backend.Rule> remaining, @Nullable Object[] values) {
    rest = remaining;
    saved = values;
  }

  /** Records a stop, after which a rule that keeps its own place offers the remaining results. */
  public void set(Backend.Rule remaining) {
    set(() -> remaining, NOTHING);
  }

  /** Records a stop after the only result that a rule can have. */
  public void setAtEnd() {
    rest = null;
    saved = NOTHING;
  }

  public @Nullable Object[] saved() {
    return saved;
  }

  /** Offers the results after the stop, as {@link Backend.Rule#apply} does. */
  public boolean resume(Term subject, Reducer reducer, Predicate<Term> sink) {
    return rest != null && rest.get().apply(subject, reducer, sink, this);
  }
}
