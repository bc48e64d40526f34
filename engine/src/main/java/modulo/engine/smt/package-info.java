/**
 * Constraints, their solver, and rewriting modulo SMT. Read {@link modulo.engine.smt.Oracle} first.
 */
package modulo.engine.smt;
