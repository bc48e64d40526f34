/**
 * Translates clauses to JVM bytecode: one class for each operator and each rule, made when the JVM
 * first links to it. Read {@link modulo.engine.compile.Compiler} first.
 */
@NullMarked
package modulo.engine.compile;

import org.jspecify.annotations.NullMarked;
