package modulo.engine.source;

/**
 * An edit of the user's text that mends a mistake by itself. An empty span inserts, and an empty
 * replacement deletes.
 */
public record Fix(Span span, String replacement) {}
