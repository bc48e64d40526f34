package modulo.cli.workbench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import modulo.engine.shell.Listener;
import modulo.engine.shell.Shell;
import modulo.engine.source.Diagnostic;
import modulo.engine.spi.Result;

/** Finds the first problems of a file, in a session of their own so that no run need end first. */
final class Problems implements Listener {
  private static final int MOST = 100;
  private static final Duration TIME_LIMIT = Duration.ofSeconds(10);

  private final List<Problem> found = new ArrayList<>();

  private Problems() {}

  static List<Problem> ofFile(Folder folder, String name) throws IOException {
    folder.resolve(name);
    Problems problems = new Problems();
    try (Shell shell = folder.shell(problems)) {
      shell.setTimeLimit(TIME_LIMIT);
      shell.check(name);
    }
    return problems.found;
  }

  /**
   * The problems that a file would have with this text. While it is checked, the text is in a
   * hidden file beside that one, so that it is read in the same language and loads the same files.
   */
  static List<Problem> ofText(Folder folder, String name, String text) throws IOException {
    Path draft = folder.draftOf(name, text);
    try {
      String hidden = folder.name(draft);
      return ofFile(folder, hidden).stream().map(each -> each.renamed(hidden, name)).toList();
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  @Override
  public void result(Result result) {}

  @Override
  public void diagnostic(Diagnostic diagnostic) {
    if (found.size() < MOST) {
      found.add(Problem.of(diagnostic));
    }
  }
}
