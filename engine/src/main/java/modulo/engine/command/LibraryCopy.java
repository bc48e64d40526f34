package modulo.engine.command;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import modulo.engine.module.Library;
import modulo.engine.syntax.ModuleText;
import modulo.engine.syntax.Unsupported;

/**
 * A file that has Maude's {@code special} hooks, and so is taken for a copy of a part of Maude's
 * library. Hooks mean nothing here, so Modulo's modules stand in for those of the same names. That
 * goes for the ones without hooks too, whose operators the built-in code must know.
 */
final class LibraryCopy {
  private static final List<String> FILES = List.of("model-checker", "smt");

  private final Workspace workspace;
  private final Consumer<Library.File> load;
  private final Set<String> loaded = new HashSet<>();

  LibraryCopy(Workspace workspace, Consumer<Library.File> load) {
    this.workspace = workspace;
    this.load = load;
  }

  static boolean isOne(Library.File file) {
    return file.text().contains("id-hook")
        && file.text().matches("(?s).*special\\s*\\(\\s*id-hook.*");
  }

  /**
   * Puts Modulo's own module or view in the place of this one, and returns whether it is dealt
   * with. One of an unsupported feature is left out, so that the error comes where it is used.
   */
  boolean replace(ModuleText text) {
    String name = text.header().name().text();
    if (!workspace.catalog.restore(text) && !loadModule(name)) {
      return Unsupported.ofModule(name) != null;
    }
    if (!text.keyword().is("view")) {
      workspace.select(text.header().name());
    }
    return true;
  }

  private boolean loadModule(String name) {
    for (String each : FILES) {
      Library.File file = workspace.library.bundled(each);
      if (file != null && file.text().contains("\nfmod " + name + " is")) {
        if (loaded.add(each)) {
          load.accept(file);
        }
        return true;
      }
    }
    return false;
  }
}
