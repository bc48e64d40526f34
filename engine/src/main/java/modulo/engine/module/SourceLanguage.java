package modulo.engine.module;

import modulo.engine.syntax.Mistake;
import modulo.engine.syntax.Source;

/** A language other than that of theory files, which {@code load} reads by translating it. */
public interface SourceLanguage {
  /**
   * The theory text that runs in the place of {@code text}.
   *
   * @param source the same text, for the places of mistakes
   * @throws Mistake if the text is not correct, in which case nothing is loaded
   */
  String translate(Source source, String text);
}
