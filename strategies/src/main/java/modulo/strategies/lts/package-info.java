/**
 * Labelled transition systems, built from the rules of any theory, and the questions that {@code
 * load transitions} asks of them. Read {@link modulo.strategies.lts.TransitionSystems} first.
 */
@NullMarked
package modulo.strategies.lts;

import org.jspecify.annotations.NullMarked;
