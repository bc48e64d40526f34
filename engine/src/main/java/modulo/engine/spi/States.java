package modulo.engine.spi;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What features keep for one session, or for one module, each under a {@link Key} of its own. */
public final class States {
  /** State that must be told when it is let go, since it holds more than memory. */
  public interface Closeable {
    void close();
  }

  private final Map<Key<?>, Object> values = new LinkedHashMap<>();

  public synchronized <T> @Nullable T get(Key<T> key) {
    Object value = values.get(key);
    return value == null ? null : key.cast(value);
  }

  /** The state under a key, which is made if there is none, or if it has been closed. */
  public synchronized <T> T obtain(Key<T> key, Supplier<? extends T> maker) {
    T value = get(key);
    if (value == null) {
      value = maker.get();
      values.put(key, value);
    }
    return value;
  }

  /** Closes the state under a key, and puts another in its place if that is not null. */
  public synchronized <T> void put(Key<T> key, @Nullable T value) {
    Object old = value == null ? values.remove(key) : values.put(key, value);
    if (old != value && old instanceof Closeable closeable) {
      closeable.close();
    }
  }

  /** Closes all state of one lifetime. */
  public synchronized void close(Key.Lifetime lifetime) {
    for (Key<?> key : List.copyOf(values.keySet())) {
      if (key.lifetime() == lifetime) {
        put(key, null);
      }
    }
  }
}
