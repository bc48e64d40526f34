/**
 * Sums, renamings, views and instances. Read {@link modulo.engine.module.algebra.Algebra} first.
 */
@NullMarked
package modulo.engine.module.algebra;

import org.jspecify.annotations.NullMarked;
