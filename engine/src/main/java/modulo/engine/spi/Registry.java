package modulo.engine.spi;

import java.util.List;
import java.util.function.Supplier;

/**
 * All that a {@link Plugin} can add. A supplier is called at most once, on first use. Taking a name
 * that another plug-in has is an {@link IllegalArgumentException}.
 */
public interface Registry {
  /** A command. One of two words comes after the head of its family. */
  void verb(Verb verb);

  /**
   * An entry of {@code help} that is no command. One of two words is a part of its first word's.
   */
  void topic(List<String> names, Help help);

  /** The format of the files whose names end in a period and this suffix, in lower case. */
  void format(String suffix, Supplier<Format> format);

  /** Code for operators that are declared {@code special}. The longest prefix is asked first. */
  void builtins(String rolePrefix, Supplier<BuiltinFactory> factory);

  /** Files for {@code load}. Each is the resource {@code NAME.theory} beside the owner. */
  void library(Class<?> owner, List<String> files);

  /** As {@link #library}, for modules that need no {@code load}, laid out as the prelude's are. */
  void prelude(Class<?> owner, List<String> files);

  /** A value for a point at which another feature can be extended, such as a kind of picture. */
  <T> void offer(Key<T> point, String name, Supplier<? extends T> value);
}
