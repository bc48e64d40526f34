/**
 * Explanations: why a term is stuck ({@link modulo.engine.explain.Why}), and how a step was derived
 * ({@link modulo.engine.explain.Proof}).
 */
package modulo.engine.explain;
