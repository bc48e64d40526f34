package modulo.engine.spi;

/**
 * Names a piece of a feature's state, or a point that plug-ins make offers to. Keys are compared by
 * identity, so each is a constant of its feature.
 */
public final class Key<T> {
  /** When the state under a key is closed, if nothing has replaced it. */
  public enum Lifetime {
    /** When the next computation begins, or one is cut short. */
    RUN,
    /** When memory runs out, or its module is entered again. */
    CACHE,
    /** When the session ends. */
    SESSION
  }

  private final Class<T> type;
  private final Lifetime lifetime;

  public Key(Class<T> type) {
    this(type, Lifetime.SESSION);
  }

  public Key(Class<T> type, Lifetime lifetime) {
    this.type = type;
    this.lifetime = lifetime;
  }

  public Lifetime lifetime() {
    return lifetime;
  }

  public T cast(Object value) {
    return type.cast(value);
  }

  @Override
  public String toString() {
    return type.getSimpleName();
  }
}
