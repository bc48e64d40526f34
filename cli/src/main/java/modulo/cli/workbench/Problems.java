package modulo.cli.workbench;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import modulo.engine.shell.Listener;
import modulo.engine.shell.Shell;
import modulo.engine.source.Diagnostic;
import modulo.engine.spi.Result;
import org.jspecify.annotations.Nullable;

/** Finds the first problems of a file, in a session of their own so that no run need end first. */
final class Problems implements Listener {
  private static final int MOST = 100;
  private static final Duration TIME_LIMIT = Duration.ofSeconds(10);

  private final List<Problem> found = new ArrayList<>();

  private Problems() {}

  static List<Problem> ofFile(Folder folder, String name) throws IOException {
    return check(folder, name, null);
  }

  /** The problems that a file would have with this text. Nothing is written. */
  static List<Problem> ofText(Folder folder, String name, String text) throws IOException {
    Folder.requireSavable(text);
    return check(folder, name, text);
  }

  private static List<Problem> check(Folder folder, String name, @Nullable String text)
      throws IOException {
    Path file = folder.resolve(name);
    Problems problems = new Problems();
    try (Shell shell = folder.shell(problems)) {
      shell.library().overlay(file, text);
      shell.setTimeLimit(TIME_LIMIT);
      shell.check(name);
    }
    return problems.found;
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
