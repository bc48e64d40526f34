/**
 * From the declarations that a user wrote to modules and views. Read {@link
 * modulo.engine.elaborate.Catalog} first.
 */
@NullMarked
package modulo.engine.elaborate;

import org.jspecify.annotations.NullMarked;
