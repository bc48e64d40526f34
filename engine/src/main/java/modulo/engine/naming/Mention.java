package modulo.engine.naming;

import modulo.engine.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * One occurrence of a name. Names are compared as text, so they mean the same in all modules.
 *
 * @param form the name with the unary operators that are applied to it, or else the name again
 * @param family the operator of an indexed name; empty for a word
 * @param span the statement that holds it; null in a command, or in a computed table
 */
record Mention(Usage usage, String name, String form, String family, @Nullable Span span) {
  /** The same form of another name. */
  String formOf(String other) {
    int at = form.lastIndexOf(name);
    return at < 0 ? form : form.substring(0, at) + other + form.substring(at + name.length());
  }
}
