/** The {@code modulo} command. Read {@link modulo.cli.Main} first. */
@NullMarked
package modulo.cli;

import org.jspecify.annotations.NullMarked;
