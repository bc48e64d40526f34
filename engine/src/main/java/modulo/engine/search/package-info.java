/**
 * State spaces, breadth-first search, and the solving of rewrite conditions. Read {@link
 * modulo.engine.search.StateSpace} first.
 */
@NullMarked
package modulo.engine.search;

import org.jspecify.annotations.NullMarked;
