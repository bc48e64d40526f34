/**
 * State graphs, breadth-first search, and the solving of rewrite conditions. Read {@link
 * modulo.engine.search.Search} first.
 */
@NullMarked
package modulo.engine.search;

import org.jspecify.annotations.NullMarked;
