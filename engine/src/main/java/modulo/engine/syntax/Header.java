package modulo.engine.syntax;

/** What comes before the {@code is} of a module. */
public record Header(Word keyword, Word name) {}
