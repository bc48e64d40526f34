/**
 * Texts, places in them, and messages about those places. Read {@link modulo.engine.source.Word}
 * first, then {@link modulo.engine.source.Diagnostic}.
 */
@NullMarked
package modulo.engine.source;

import org.jspecify.annotations.NullMarked;
