/**
 * The seam through which every feature comes in. Read {@link modulo.engine.spi.Plugin} first, then
 * {@link modulo.engine.spi.Verb}.
 */
@NullMarked
package modulo.engine.spi;

import org.jspecify.annotations.NullMarked;
