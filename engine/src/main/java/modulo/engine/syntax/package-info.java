/**
 * From text to declarations and terms, and back. The {@link modulo.engine.syntax.Splitter} cuts
 * words into sentences, a JavaCC grammar reads those, and a module's {@link
 * modulo.engine.syntax.Syntax} parses and prints its terms.
 */
@NullMarked
package modulo.engine.syntax;

import org.jspecify.annotations.NullMarked;
