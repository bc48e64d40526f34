package modulo.engine.spi;

import java.nio.file.Path;
import modulo.engine.elaborate.Catalog;
import modulo.engine.module.Module;
import modulo.engine.rewrite.Rewriter;
import modulo.engine.smt.Oracle;
import modulo.engine.source.Word;

/** What a session offers to the built-in operators of a {@link Plugin}, while a command runs. */
public interface Host {
  Catalog catalog();

  /** A rewriter for any module, which stops when the command is cancelled. */
  Rewriter rewriter(Module module);

  /** The session's SMT solver. */
  Oracle oracle();

  /** Where to write the file that a command names; see {@link Library#target}. */
  Path target(String name);

  /** Where the command stands. */
  Word place();

  /** Warns at the command's place, unless the command has drawn that warning or many others. */
  void warn(String message);

  /** Adds plain text, with its own line ends, to what the command gives. */
  void print(String text);
}
