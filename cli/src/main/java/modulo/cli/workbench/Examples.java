package modulo.cli.workbench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import modulo.cli.workbench.Refusal.Reason;

/** The shipped examples, which the build puts among this package's resources. */
final class Examples {
  private static final String RESOURCES = "modulo/cli/workbench/examples";
  private static final Pattern LOAD = Pattern.compile("(?m)^s?load (\\S+)");

  private final Map<String, String> texts = new TreeMap<>();

  Examples() {
    try {
      Path code = Path.of(getClass().getProtectionDomain().getCodeSource().getLocation().toURI());
      try (FileSystem jar = Files.isDirectory(code) ? null : FileSystems.newFileSystem(code);
          Stream<Path> files =
              Files.list(jar == null ? code.resolve(RESOURCES) : jar.getPath(RESOURCES))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          texts.put(file.getFileName().toString(), Files.readString(file));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  List<String> list() {
    return List.copyOf(texts.keySet());
  }

  /**
   * Copies an example, and those that it loads, to {@code examples} in the folder. Earlier copies
   * stay as they are. Returns the name of the copy.
   */
  String copy(String name, Folder folder) throws IOException {
    String text = texts.get(name);
    if (text == null) {
      throw new Refusal(Reason.MISSING, "there is no example `" + name + "`");
    }
    String copy = "examples/" + name;
    if (!Files.exists(folder.resolve(copy))) {
      folder.save(copy, text, null, false);
    }
    for (Matcher load = LOAD.matcher(text); load.find(); ) {
      for (String loaded : List.of(load.group(1), load.group(1) + ".theory")) {
        if (texts.containsKey(loaded) && !loaded.equals(name)) {
          copy(loaded, folder);
        }
      }
    }
    return copy;
  }
}
