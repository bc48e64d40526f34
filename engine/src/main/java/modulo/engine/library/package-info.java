/**
 * Where texts come from: folders, bundled files and the prelude. Read {@link
 * modulo.engine.library.Library} first.
 */
@NullMarked
package modulo.engine.library;

import org.jspecify.annotations.NullMarked;
