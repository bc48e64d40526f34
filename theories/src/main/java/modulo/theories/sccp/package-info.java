/**
 * SCCP+E beyond its theory file: the language of {@code .sccp} programs, their exploration, and
 * states as trees of spaces. Read {@link modulo.theories.sccp.Sccp} first.
 */
@NullMarked
package modulo.theories.sccp;

import org.jspecify.annotations.NullMarked;
