/** Runs the strategy language. Read {@link modulo.engine.strategy.Execution} first. */
@NullMarked
package modulo.engine.strategy;

import org.jspecify.annotations.NullMarked;
