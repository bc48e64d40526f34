package modulo.engine.naming;

import modulo.engine.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * One occurrence of a name. Names are compared as text, so they mean the same in all modules.
 *
 * @param form the name with the one operator that is applied to it, or else the name again
 * @param span the statement that holds it; null in a command, or in a computed table
 */
record Mention(Usage usage, String name, String form, @Nullable Span span) {}
