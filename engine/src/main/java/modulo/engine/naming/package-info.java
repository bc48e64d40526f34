/**
 * Checks the names that a theory holds as data, by what the {@code metadata} of its operators says
 * of their arguments, and gathers a table from several equations. Read {@link
 * modulo.engine.naming.Usage} first.
 */
@NullMarked
package modulo.engine.naming;

import org.jspecify.annotations.NullMarked;
