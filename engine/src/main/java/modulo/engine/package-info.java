/** The engine. Start with {@link modulo.engine.Session}. */
@NullMarked
package modulo.engine;

import org.jspecify.annotations.NullMarked;
