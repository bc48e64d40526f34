/**
 * The commands, and the typed results that they give. {@link modulo.engine.command.Interpreter}
 * runs a source; {@link modulo.engine.command.Transcript} lays results out as Maude does.
 */
@NullMarked
package modulo.engine.command;

import org.jspecify.annotations.NullMarked;
