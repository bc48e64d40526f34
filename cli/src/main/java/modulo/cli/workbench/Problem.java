package modulo.cli.workbench;

import java.io.File;
import java.util.Locale;
import modulo.engine.source.Diagnostic;
import modulo.engine.source.Word;

/** A message as the editor marks it. Lines and columns count from 1; no place is file "". */
record Problem(String severity, String file, int line, int column, int width, String message) {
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
}
