package modulo.engine.syntax;

/** What a module imports. */
public sealed interface ModuleExpression {
  /** The first word, for messages. */
  Word place();

  /** A module by its name. */
  record Named(Word place) implements ModuleExpression {}
}
