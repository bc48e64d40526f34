/**
 * Sorts, kinds, symbols, and terms in normal form modulo their axioms. Read {@link
 * modulo.engine.term.Term} first, then {@link modulo.engine.term.Symbol}, which builds them.
 */
@NullMarked
package modulo.engine.term;

import org.jspecify.annotations.NullMarked;
