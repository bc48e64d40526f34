/**
 * A flattened module: its signature and its statements, indexed by symbol. Read {@link
 * modulo.engine.theory.Theory} first.
 */
@NullMarked
package modulo.engine.theory;

import org.jspecify.annotations.NullMarked;
