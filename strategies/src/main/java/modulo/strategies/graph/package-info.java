/**
 * What LTL and transition systems both need to know of a graph: its {@link
 * modulo.strategies.graph.Components}.
 */
@NullMarked
package modulo.strategies.graph;

import org.jspecify.annotations.NullMarked;
