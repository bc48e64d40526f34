/**
 * One-step rewrites with rules, and the {@code rewrite} and {@code frewrite} commands. Read {@link
 * modulo.engine.rewrite.Rewriter} first.
 */
@NullMarked
package modulo.engine.rewrite;

import org.jspecify.annotations.NullMarked;
