package modulo.cli;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import modulo.engine.shell.Listener;
import modulo.engine.source.Diagnostic;
import modulo.engine.source.Source;
import modulo.engine.source.Word;
import modulo.engine.spi.Fields;
import modulo.engine.spi.Result;
import org.jspecify.annotations.Nullable;

/**
 * The output of {@code --json}: a line for each result and message, and one to end each command.
 */
final class JsonLines implements Listener {
  /** A command that is running, and how many errors were not its own when it began. */
  private record Open(Word keyword, long errorsBefore) {}

  private final Consumer<String> out;
  private final Deque<Open> open = new ArrayDeque<>();
  private long errors;

  /** The place of the last error since a command began or ended. */
  private @Nullable Word lastError;

  private int linesRead;

  /** The line of standard input that began a sentence which has had no answer; or else 0. */
  private int unanswered;

  JsonLines(Consumer<String> out) {
    this.out = out;
  }

  /** The lines of standard input, watched for sentences too wrong to become a command. */
  Source.Lines watching(Source.Lines lines) {
    return fresh -> {
      if (fresh) {
        settle();
      }
      String line = lines.next(fresh);
      linesRead++;
      if (fresh
          && line != null
          && !line.matches("(?s)[\\x00-\\x20\\p{Z}\\uFEFF]*((---|\\*\\*\\*).*)?")) {
        unanswered = linesRead;
      }
      return line;
    };
  }

  /** Ends a sentence that never ran, so that a client does not wait for it. */
  void settle() {
    if (unanswered > 0) {
      done(null, Console.INPUT, unanswered, false);
    }
  }

  @Override
  public void begin(Word keyword) {
    // A module is read whole before it begins, and may have drawn errors by then.
    boolean spoilt =
        lastError != null
            && lastError.source() == keyword.source()
            && lastError.line() >= keyword.line();
    open.push(new Open(keyword, spoilt ? errors - 1 : errors));
    lastError = null;
  }

  @Override
  public void end() {
    Open ended = open.pop();
    Word keyword = ended.keyword();
    done(
        keyword.text().isEmpty() ? "run" : keyword.text(),
        keyword.source().name(),
        keyword.line(),
        errors == ended.errorsBefore());
  }

  private void done(@Nullable String command, String file, int line, boolean ok) {
    write(
        new Fields()
            .put("type", "done")
            .put("command", command)
            .put("file", file)
            .put("line", line)
            .put("ok", ok));
    lastError = null;
    unanswered = 0;
  }

  @Override
  public void result(Result result) {
    write(Fields.of(result));
  }

  @Override
  public void diagnostic(Diagnostic diagnostic) {
    if (diagnostic.severity() == Diagnostic.Severity.ERROR) {
      errors++;
      lastError = diagnostic.place();
    }
    write(JsonForm.of(diagnostic));
  }

  private void write(Fields object) {
    out.accept(JsonForm.text(object) + "\n");
  }
}
