/**
 * Equational normal forms, conditions and least sorts: the reference interpreter. Read {@link
 * modulo.engine.reduce.Reducer} first, then {@link modulo.engine.reduce.Clause}.
 */
@NullMarked
package modulo.engine.reduce;

import org.jspecify.annotations.NullMarked;
