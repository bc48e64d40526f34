package modulo.engine.spi;

import java.util.function.Consumer;
import modulo.engine.source.Diagnostic;
import modulo.engine.source.Mistake;
import modulo.engine.source.Source;
import modulo.engine.source.TheoryWriter;

/** A language other than that of theory files, which {@code load} reads by translating it. */
public interface Format {
  /**
   * Writes the theory text that runs in the place of a file.
   *
   * @param source the file, whose {@link Source#text} is whole
   * @param problems takes warnings, and the mistakes before the one that is thrown
   * @throws Mistake if the text is not correct, in which case nothing is loaded
   */
  void translate(Source source, TheoryWriter out, Consumer<Diagnostic> problems);

  /**
   * Runs a file as a program, once its translation is loaded. This happens to a file that the
   * session is given, as on the command line, and not to one that a {@code load} command names.
   */
  default void run(Source source, Context context) {}
}
