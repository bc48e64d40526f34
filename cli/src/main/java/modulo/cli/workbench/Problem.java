package modulo.cli.workbench;

import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import modulo.engine.Session;
import modulo.engine.command.Listener;
import modulo.engine.command.Result;
import modulo.engine.syntax.Diagnostic;
import modulo.engine.syntax.Word;

/** A message as the editor marks it. Lines and columns count from 1; no place is file "". */
record Problem(String severity, String file, int line, int column, int width, String message) {
  private static final int MOST = 100;
  private static final Duration TIME_LIMIT = Duration.ofSeconds(10);

  static Problem of(Diagnostic diagnostic) {
    String severity = diagnostic.severity().name().toLowerCase(Locale.ROOT);
    StringBuilder text = new StringBuilder(diagnostic.message());
    diagnostic.help().forEach(help -> text.append("\nhelp: ").append(help));
    String message = Output.clip(text.toString());
    Word place = diagnostic.place();
    return place == null
        ? new Problem(severity, "", 1, 1, 0, message)
        : new Problem(
            severity,
            place.source().name().replace(File.separatorChar, '/'),
            place.line(),
            place.column(),
            place.width(),
            message);
  }

  /**
   * The first problems of a file, found in a session of their own so that no run need end first.
   */
  static List<Problem> of(Folder folder, String name) throws IOException {
    folder.resolve(name);
    List<Problem> problems = new ArrayList<>();
    Session session =
        folder.session(
            new Listener() {
              @Override
              public void result(Result result) {}

              @Override
              public void diagnostic(Diagnostic diagnostic) {
                if (problems.size() < MOST) {
                  problems.add(of(diagnostic));
                }
              }
            });
    session.setTimeLimit(TIME_LIMIT);
    session.check(name);
    return problems;
  }
}
