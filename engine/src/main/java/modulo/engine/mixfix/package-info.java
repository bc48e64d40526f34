/**
 * From runs of words to terms and strategies, by an Earley parser over the grammar of a signature.
 * Read {@link modulo.engine.mixfix.Syntax} first.
 */
@NullMarked
package modulo.engine.mixfix;

import org.jspecify.annotations.NullMarked;
