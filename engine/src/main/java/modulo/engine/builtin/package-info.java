/**
 * The operators that the prelude declares {@code special}: equality, numbers, strings and
 * identifiers. {@link modulo.engine.builtin.Builtins} finds each by its role.
 */
@NullMarked
package modulo.engine.builtin;

import org.jspecify.annotations.NullMarked;
