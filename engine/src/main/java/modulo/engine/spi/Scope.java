package modulo.engine.spi;

import java.util.List;
import modulo.engine.elaborate.Catalog;
import modulo.engine.library.Library;
import modulo.engine.module.Module;
import modulo.engine.source.Diagnostic;
import modulo.engine.source.Mistake;
import modulo.engine.source.Word;
import org.jspecify.annotations.Nullable;

/** What a command is read in: the session, less its means to compute and to print. */
public interface Scope {
  Catalog catalog();

  Library library();

  Settings settings();

  /**
   * The current module, after making {@code named} current if it is given.
   *
   * @throws Mistake at {@code named} or {@code place}, if there is no such module
   */
  Module module(@Nullable Word named, Word place);

  /** Where the command stands. */
  Word place();

  /** Passes on a message, and lets the command go on. To end it, throw a {@link Mistake}. */
  void report(Diagnostic diagnostic);

  /** What a plug-in offers to a point under a name; null if none does. */
  <T> @Nullable T offered(Key<T> point, String name);

  /** The names of all offers to a point, in alphabetical order. */
  List<String> offers(Key<?> point);

  /** The second words of the commands of a family. */
  List<String> members(String family);
}
