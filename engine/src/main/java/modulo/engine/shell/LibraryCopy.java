package modulo.engine.shell;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import modulo.engine.library.Library;
import modulo.engine.syntax.ModuleText;
import modulo.engine.syntax.Unsupported;
import org.jspecify.annotations.Nullable;

/**
 * A file that has Maude's {@code special} hooks in a module with a library name, and so is taken
 * for a copy of a part of Maude's library. Hooks mean nothing here, so Modulo's modules stand in
 * for those of the same names. That goes for the ones without hooks too, whose operators the
 * built-in code must know.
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

  /**
   * Whether a user's file has the name of a bundled one and its first module, and so stands for it.
   */
  static boolean isEditionOf(Library.File file, Library.File bundled) {
    if (file.bundled() || !Path.of(file.name()).endsWith(bundled.name())) {
      return false;
    }
    Matcher first = Pattern.compile("(?m)^f?mod \\S+ is$").matcher(bundled.text());
    return first.find() && file.text().contains(first.group());
  }

  static boolean isOne(Library.File file, Workspace workspace) {
    if (!file.text().contains("id-hook")) {
      return false;
    }
    Matcher found =
        Pattern.compile("(?m)^[ \\t]*f?mod\\s+([^\\s{]+)|special\\s*\\(\\s*id-hook")
            .matcher(file.text());
    String module = "";
    while (found.find()) {
      if (found.group(1) != null) {
        module = found.group(1);
      } else if (workspace.catalog().isPredefined(module)
          || Unsupported.ofModule(module) != null
          || declaring(module, workspace) != null) {
        return true;
      }
    }
    return false;
  }

  /**
   * Puts Modulo's own module or view in the place of this one, and returns whether it is dealt
   * with. One of an unsupported feature is left out, so that the error comes where it is used.
   */
  boolean replace(ModuleText text) {
    String name = text.header().name().text();
    if (!workspace.catalog().restore(text) && !loadModule(name)) {
      return Unsupported.ofModule(name) != null;
    }
    if (!text.keyword().is("view")) {
      workspace.module(text.header().name(), text.keyword());
    }
    return true;
  }

  private boolean loadModule(String name) {
    Library.File file = declaring(name, workspace);
    if (file != null && loaded.add(file.name())) {
      load.accept(file);
    }
    return file != null;
  }

  /** The file of the bundled library that stands for one of Maude's and has this module, if any. */
  private static Library.@Nullable File declaring(String name, Workspace workspace) {
    for (String each : FILES) {
      Library.File file = workspace.library().bundled(each);
      if (file != null && file.text().contains("\nfmod " + name + " is")) {
        return file;
      }
    }
    return null;
  }
}
