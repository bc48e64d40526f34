/**
 * Matching modulo axioms. The {@link modulo.engine.match.Planner} turns a pattern into a list of
 * {@link modulo.engine.match.Step}s, with one {@link modulo.engine.match.Matcher} for each family
 * of axioms. A {@link modulo.engine.match.Frame} runs the steps; the compiler translates them.
 */
@NullMarked
package modulo.engine.match;

import org.jspecify.annotations.NullMarked;
