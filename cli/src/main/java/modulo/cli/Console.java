package modulo.cli;

import com.google.common.base.Throwables;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import modulo.engine.shell.Listener;
import modulo.engine.source.Diagnostic;
import modulo.engine.source.Source;
import modulo.engine.source.Word;
import modulo.engine.spi.Page;
import modulo.engine.spi.Result;
import modulo.engine.term.Interruption;
import org.jspecify.annotations.Nullable;

/** Writes results to standard output and messages to standard error, and reads the user's lines. */
final class Console implements Listener {
  /** The name that messages give to what is typed or piped in. */
  static final String INPUT = "<stdin>";

  /** A long result goes out in pieces of this size, so that it can be stopped. */
  private static final int PIECE = 1 << 14;

  private static final String UNWRITABLE = "cannot write the output";

  private final BufferedReader in;
  private final OutputStream out;
  private final OutputStream err;
  private @Nullable JsonLines json;
  private boolean failed;
  private boolean colourResults;
  private boolean colourMessages;
  private boolean statusShown;
  private boolean midLine;

  Console(InputStream in, OutputStream out, OutputStream err) {
    this.in = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
    this.out = out;
    this.err = err;
  }

  /** From now on, everything goes to standard output as JSON. A line is never cut short. */
  void useJson() {
    json = new JsonLines(line -> send(out, line));
  }

  void setColour(boolean results, boolean messages) {
    colourResults = results;
    colourMessages = messages;
  }

  /** Shows a line on the terminal until the next output. An empty one clears it. */
  synchronized void setStatus(String status) {
    if (statusShown || (!status.isEmpty() && !midLine)) {
      statusShown = !status.isEmpty();
      // Wrapping is off meanwhile, since only one row can be erased again.
      send(out, "\r\033[K" + (statusShown ? "\033[?7l" + status + "\033[?7h" : ""));
    }
  }

  /** Whether an error has been reported. */
  boolean hasFailed() {
    return failed;
  }

  @Override
  public void begin(Word keyword) {
    if (json != null) {
      json.begin(keyword);
    }
  }

  @Override
  public void end() {
    if (json != null) {
      json.end();
    }
  }

  @Override
  public void result(Result result) {
    if (json != null) {
      json.result(result);
      return;
    }
    print((colourResults ? new Page(Colours::span) : new Page()).result(result).toString());
  }

  @Override
  public void diagnostic(Diagnostic diagnostic) {
    failed |= diagnostic.severity() == Diagnostic.Severity.ERROR;
    if (json != null) {
      json.diagnostic(diagnostic);
    } else {
      write(err, colourMessages ? Colours.diagnostic(diagnostic) : diagnostic.render());
    }
  }

  /**
   * Reports that a stream has failed, on standard error even under {@code --json}. A reader that
   * has left, as after {@code | head}, is no failure.
   */
  void broken(UncheckedIOException failure) {
    String reason = String.valueOf(Throwables.getRootCause(failure).getMessage());
    boolean writing = UNWRITABLE.equals(failure.getMessage());
    // The system words its reasons in the user's language, so the kind of file counts too.
    if (writing && (reason.contains("pipe") || Screen.writesToPipe())) {
      return;
    }
    failed = true;
    String what =
        failure.getMessage()
            + (String.valueOf(failure.getMessage()).contains(reason) ? "" : ": " + reason);
    new PrintStream(err, true, StandardCharsets.UTF_8).print(Diagnostic.error(null, what).render());
  }

  void print(String text) {
    if (json != null) {
      json.result(new Result.Text(text));
    } else {
      write(out, text);
    }
  }

  /** Standard input has been read as far as it will be. */
  void finish() {
    if (json != null) {
      json.settle();
    } else {
      print("Bye.\n");
    }
  }

  /** Standard input, as a source that shows a prompt before each line if asked to. */
  Source input(boolean prompts) {
    Source.Lines lines =
        fresh -> {
          if (prompts) {
            print(fresh ? "Modulo> " : "> ");
          }
          try {
            return in.readLine();
          } catch (IOException e) {
            throw new UncheckedIOException("cannot read the input", e);
          }
        };
    return new Source(INPUT, json == null ? lines : json.watching(lines));
  }

  private synchronized void write(OutputStream stream, String text) {
    setStatus("");
    int start = 0;
    while (text.length() - start > PIECE) {
      int end = start + PIECE - (Character.isLowSurrogate(text.charAt(start + PIECE)) ? 1 : 0);
      send(stream, text.substring(start, end));
      start = end;
      if (stream == out && Thread.currentThread().isInterrupted()) {
        send(stream, "\n");
        Interruption.check();
      }
    }
    send(stream, text.substring(start));
    midLine = text.isEmpty() ? midLine : !text.endsWith("\n") && !text.endsWith("> ");
  }

  private static void send(OutputStream stream, String text) {
    try {
      stream.write(text.getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(UNWRITABLE, e);
    }
  }
}
