/**
 * The interpreter of commands, which knows no feature: it reads sentences, and runs each by the
 * verb that a plug-in gave. Read {@link modulo.engine.shell.Shell} first.
 */
@NullMarked
package modulo.engine.shell;

import org.jspecify.annotations.NullMarked;
