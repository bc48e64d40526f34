package modulo.engine.syntax;

import modulo.engine.source.Word;

/** What a file consists of. */
public sealed interface Item permits Command, ModuleText {
  /** The first word. */
  Word keyword();
}
