package modulo.engine.differential;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** Runs the Maude that the property {@code maude} names. */
final class MaudeProcess {
  private static final long LONGEST_OUTPUT = 100_000_000;

  private MaudeProcess() {}

  /**
   * What Maude prints for a text, which is first written to a file in the folder. Maude is stopped
   * if it is silent for longer than the {@code patience}.
   */
  static String run(Path folder, String text, boolean withWarnings, Duration patience) {
    try {
      Path input = Files.writeString(folder.resolve("generated.maude"), text + "quit\n");
      Path output = folder.resolve("printed.txt");
      Process process =
          new ProcessBuilder(
                  System.getProperty("maude"),
                  "-no-banner",
                  "-no-advise",
                  "-no-wrap",
                  "-batch",
                  input.toString())
              .directory(folder.toFile())
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .redirectErrorStream(withWarnings)
              .redirectOutput(output.toFile())
              .start();
      process.getOutputStream().close();
      long seen = -1;
      while (!process.waitFor(patience.toMillis(), TimeUnit.MILLISECONDS)) {
        if (Files.size(output) == seen || seen > LONGEST_OUTPUT) {
          process.destroyForcibly();
        }
        seen = Files.size(output);
      }
      return new String(Files.readAllBytes(output), UTF_8);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
