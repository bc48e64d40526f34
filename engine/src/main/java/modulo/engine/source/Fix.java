package modulo.engine.source;

/**
 * An edit of the user's text that likely mends a mistake. An empty span inserts, and an empty
 * replacement deletes.
 */
public record Fix(Span span, String replacement) {}
