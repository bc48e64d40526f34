package modulo.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import modulo.engine.command.Listener;
import modulo.engine.command.Result;
import modulo.engine.command.Transcript;
import modulo.engine.syntax.Diagnostic;
import modulo.engine.syntax.Source;

/** Writes results to standard output and messages to standard error, and reads the user's lines. */
final class Console implements Listener {
  private final BufferedReader in;
  private final OutputStream out;
  private final OutputStream err;
  private boolean failed;

  Console(InputStream in, OutputStream out, OutputStream err) {
    this.in = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
    this.out = out;
    this.err = err;
  }

  /** Whether an error has been reported. */
  boolean hasFailed() {
    return failed;
  }

  @Override
  public void result(Result result) {
    print(Transcript.render(result));
  }

  @Override
  public void diagnostic(Diagnostic diagnostic) {
    failed |= diagnostic.severity() == Diagnostic.Severity.ERROR;
    write(err, diagnostic.render());
  }

  void print(String text) {
    write(out, text);
  }

  /** Standard input, as a source that shows a prompt before each line if asked to. */
  Source input(boolean prompts) {
    return new Source(
        "<stdin>",
        fresh -> {
          if (prompts) {
            print(fresh ? "Modulo> " : "> ");
          }
          try {
            return in.readLine();
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  private static void write(OutputStream stream, String text) {
    try {
      stream.write(text.getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
