/**
 * The page that {@code modulo serve} opens, and its server. Read {@link
 * modulo.cli.workbench.Server} first. The page's own files are this package's resources.
 */
@NullMarked
package modulo.cli.workbench;

import org.jspecify.annotations.NullMarked;
