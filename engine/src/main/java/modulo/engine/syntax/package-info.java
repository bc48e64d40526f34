/**
 * From text to declarations and commands, whose terms stay runs of words. The {@link
 * modulo.engine.syntax.Splitter} cuts words into sentences, and a JavaCC grammar reads those.
 */
@NullMarked
package modulo.engine.syntax;

import org.jspecify.annotations.NullMarked;
