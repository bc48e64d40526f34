package modulo.engine.command;

import modulo.engine.syntax.Diagnostic;

/** Receives what a session produces, as it is produced. */
public interface Listener {
  void result(Result result);

  void diagnostic(Diagnostic diagnostic);
}
