package modulo.engine.shell;

import modulo.engine.source.Diagnostic;
import modulo.engine.source.Word;
import modulo.engine.spi.Result;

/** Receives what a session produces, as it is produced. */
public interface Listener {
  /** A command or a module has been read, and begins to run. Those of a {@code load} nest in it. */
  default void begin(Word keyword) {}

  /** The innermost one that has begun is over, and all that it gives has been passed on. */
  default void end() {}

  void result(Result result);

  void diagnostic(Diagnostic diagnostic);
}
