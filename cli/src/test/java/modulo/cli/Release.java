package modulo.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The frozen record of release a5bc6df, and the command line to replay it on. */
final class Release {
  static final Path FOLDER = Path.of("src/test/released/a5bc6df").toAbsolutePath();

  static final String PROMISE =
      "Whatever worked against release a5bc6df keeps working. Mend the code, not the record. ";

  record Outcome(int status, String out, String err) {}

  private Release() {}

  static String text(String file) throws IOException {
    return Files.readString(FOLDER.resolve(file));
  }

  static Outcome run(String input, String... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console = new Console(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err);
    int status = Main.run(List.of(words), console, Screen.NONE, (session, prompts) -> {});
    return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
  }
}
