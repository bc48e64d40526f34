package modulo.engine.syntax;

/** What a file consists of. */
public sealed interface Item permits Command, ModuleText {
  /** The first word. */
  Word keyword();
}
