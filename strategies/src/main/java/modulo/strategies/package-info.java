/** Ways to explore any theory. {@link modulo.strategies.Strategies} offers them as theory files. */
@NullMarked
package modulo.strategies;

import org.jspecify.annotations.NullMarked;
