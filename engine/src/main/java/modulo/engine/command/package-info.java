/**
 * Maude's basic commands, and their results. {@link modulo.engine.command.BasicCommands} registers
 * them.
 */
@NullMarked
package modulo.engine.command;

import org.jspecify.annotations.NullMarked;
