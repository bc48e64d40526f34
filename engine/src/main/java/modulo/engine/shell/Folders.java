package modulo.engine.shell;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.regex.PatternSyntaxException;
import modulo.engine.library.Library;
import modulo.engine.source.Code;
import modulo.engine.source.Mistake;
import org.jspecify.annotations.Nullable;

/** The folder in which {@code load} looks first, and the commands that change and show it. */
final class Folders {
  private final Library library;
  private final Deque<Path> pushed = new ArrayDeque<>();
  private Path current = Path.of("");

  Folders(Library library) {
    this.library = library;
  }

  Path current() {
    return current;
  }

  /** Does work in a folder, or in the working folder if that is null, and then comes back. */
  void within(@Nullable Path folder, Runnable work) {
    Path before = current;
    current = Objects.requireNonNullElse(folder, Path.of(""));
    try {
      work.run();
    } finally {
      current = before;
    }
  }

  /** {@code cd}. */
  void change(String name) {
    current = library.folder(name.isEmpty() ? "~/" : name, current);
  }

  /** {@code pushd}. */
  void push(String name) {
    Path before = current;
    change(name);
    pushed.push(before);
  }

  /** {@code popd}. */
  void pop() {
    if (pushed.isEmpty()) {
      throw new Mistake("`popd` follows no `pushd`");
    }
    current = pushed.pop();
  }

  /** {@code pwd}. */
  String shown() {
    return library.folder(".", current) + "\n";
  }

  /** {@code ls}, of a folder or of the names that match a pattern. Options have no effect. */
  String list(String arguments) {
    String name = arguments.replaceFirst("^(-\\S+\\s*)+", "");
    boolean pattern = name.contains("*") || name.contains("?");
    int split = pattern ? name.lastIndexOf('/') + 1 : name.length();
    Path folder = library.folder(name.substring(0, split), current);
    List<String> lines = new ArrayList<>();
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(folder, pattern ? name.substring(split) : "[!.]*")) {
      files.forEach(file -> lines.add(file.getFileName() + "\n"));
    } catch (IOException | PatternSyntaxException e) {
      throw new Mistake("cannot list `" + (name.isEmpty() ? folder : name) + "`").coded(Code.FILE);
    }
    Collections.sort(lines);
    return String.join("", lines);
  }
}
