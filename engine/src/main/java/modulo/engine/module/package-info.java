/**
 * From declarations to theories: imports, the catalog of modules, and the library path. Read {@link
 * modulo.engine.module.Module} first, then {@link modulo.engine.module.Catalog}.
 */
@NullMarked
package modulo.engine.module;

import org.jspecify.annotations.NullMarked;
