/**
 * From terms, statements and strategies to text. Read {@link modulo.engine.print.Printer} first.
 */
@NullMarked
package modulo.engine.print;

import org.jspecify.annotations.NullMarked;
