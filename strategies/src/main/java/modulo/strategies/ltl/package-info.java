/**
 * Linear temporal logic. A term becomes {@code Formulas}, a {@code Tableau} and an {@code
 * Automaton}, whose {@code Product} with a system is searched for a {@code Lasso}. Read {@link
 * modulo.strategies.ltl.TemporalLogic} first.
 */
@NullMarked
package modulo.strategies.ltl;

import org.jspecify.annotations.NullMarked;
