package modulo.engine;

import java.util.List;
import modulo.engine.source.Diagnostic;

/** An error or a warning, with its place. The wording is for people, and may change. */
public final class Message {
  private final Diagnostic diagnostic;

  Message(Diagnostic diagnostic) {
    this.diagnostic = diagnostic;
  }

  /** Whether this is an error, and not a warning. */
  public boolean isError() {
    return diagnostic.severity() == Diagnostic.Severity.ERROR;
  }

  /** The name of the file or text; empty if the message has no place. */
  public String file() {
    return diagnostic.place() == null ? "" : diagnostic.place().source().name();
  }

  /** The line, counted from 1; 0 if the message has no place. */
  public int line() {
    return diagnostic.place() == null ? 0 : diagnostic.place().line();
  }

  /** The column, counted in {@code char}s from 1; 0 if the message has no place. */
  public int column() {
    return diagnostic.place() == null ? 0 : diagnostic.place().column();
  }

  /** What is wrong. */
  public String text() {
    return diagnostic.message();
  }

  /** Hints on how to mend it. */
  public List<String> help() {
    return diagnostic.help();
  }

  /** The message as the command line shows it, with the source line and a mark under the place. */
  @Override
  public String toString() {
    return diagnostic.render().stripTrailing();
  }
}
