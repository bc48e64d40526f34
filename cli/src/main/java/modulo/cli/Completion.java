package modulo.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import modulo.engine.shell.Shell;
import modulo.engine.spi.Choices;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;

/** Offers the names that fit where the cursor is: commands, paths, modules or operators. */
final class Completion implements Completer {

  private final Shell shell;

  Completion(Shell shell) {
    this.shell = shell;
  }

  @Override
  public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
    List<String> before = line.words().subList(0, line.wordIndex());
    String earlier = line.line().substring(0, line.line().lastIndexOf('\n', line.cursor() - 1) + 1);
    Choices choices = shell.complete(before, Entry.isUnfinished(earlier, shell.shapes()));
    choices.words().forEach(word -> candidates.add(new Candidate(word)));
    if (choices.files()) {
      candidates.addAll(paths(line.word()));
    }
  }

  private static List<Candidate> paths(String typed) {
    String folder = typed.substring(0, typed.lastIndexOf('/') + 1);
    String expanded =
        folder.startsWith("~/") ? System.getProperty("user.home") + folder.substring(1) : folder;
    boolean hidden = typed.startsWith(".", folder.length());
    List<Candidate> found = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of(expanded))) {
      for (Path file : files.toList()) {
        String name = file.getFileName() + (Files.isDirectory(file) ? "/" : "");
        if (hidden || !name.startsWith(".")) {
          found.add(
              new Candidate(folder + name, name, null, null, null, null, !name.endsWith("/")));
        }
      }
    } catch (IOException | InvalidPathException noFolder) {
      return List.of();
    }
    return found;
  }
}
