/**
 * Modules, their imports, and their flattening to theories. Read {@link
 * modulo.engine.module.Module} first.
 */
@NullMarked
package modulo.engine.module;

import org.jspecify.annotations.NullMarked;
