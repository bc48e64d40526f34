package modulo.engine.builtin;

import java.util.function.IntPredicate;
import modulo.engine.reduce.Builtin;
import modulo.engine.reduce.Reducer;
import modulo.engine.term.Kind;
import modulo.engine.term.Names;
import modulo.engine.term.Role;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.term.TextLiteral;
import org.jspecify.annotations.Nullable;

/** Operations on strings of bytes, and between them and quoted identifiers. */
final class Strings {
  private interface OnText {
    @Nullable Term apply(String text, Term call, Kind range);
  }

  private Strings() {}

  static @Nullable Builtin find(String role) {
    return switch (role) {
      case "ascii" ->
          onText(
              (text, call, range) ->
                  text.length() == 1 ? Values.integer(range, text.charAt(0)) : null);
      case "character" -> Strings::character;
      case "concatenate" -> Strings::concatenate;
      case "length" ->
          (term, reducer) ->
              term.argument(0) instanceof TextLiteral text
                  ? Values.integer(term.symbol().range(), text.length())
                  : null;
      case "substring" -> Strings::substring;
      case "find" -> finding(true);
      case "find-last" -> finding(false);
      case "string-less" -> comparing(order -> order < 0);
      case "string-at-most" -> comparing(order -> order <= 0);
      case "string-greater" -> comparing(order -> order > 0);
      case "string-at-least" -> comparing(order -> order >= 0);
      case "upper-case" ->
          onText((text, call, range) -> Values.string(range, shift(text, 'a', 'A')));
      case "lower-case" ->
          onText((text, call, range) -> Values.string(range, shift(text, 'A', 'a')));
      case "qid-to-string" ->
          onText((text, call, range) -> Values.string(range, TextLiteral.encode(text)));
      case "string-to-qid" -> onText(Strings::identifier);
      default -> null;
    };
  }

  private static Builtin onText(OnText operation) {
    return (term, reducer) -> {
      String text = Values.text(term, 0);
      return text == null ? null : operation.apply(text, term, term.symbol().range());
    };
  }

  private static @Nullable Term character(Term term, Reducer reducer) {
    int code = Values.natural(term, 0);
    return code < 0 || code > 0xFF
        ? null
        : Values.string(term.symbol().range(), String.valueOf((char) code));
  }

  private static @Nullable Term concatenate(Term term, Reducer reducer) {
    return term.argument(0) instanceof TextLiteral left
            && term.argument(1) instanceof TextLiteral right
            && !left.isQid()
            && !right.isQid()
        ? left.concatenate(right)
        : null;
  }

  private static @Nullable Term substring(Term term, Reducer reducer) {
    if (!(term.argument(0) instanceof TextLiteral text) || text.isQid()) {
      return null;
    }
    int start = Math.min(Values.natural(term, 1), text.length());
    int length = Values.natural(term, 2);
    return start < 0 || length < 0
        ? null
        : text.slice(start, start + Math.min(length, text.length() - start));
  }

  private static Builtin finding(boolean forwards) {
    return (term, reducer) -> {
      Kind range = term.symbol().range();
      String sought = Values.text(term, 1);
      int start = Values.natural(term, 2);
      Symbol absent = range.withRole(":not-found");
      if (!(term.argument(0) instanceof TextLiteral text)
          || sought == null
          || start < 0
          || absent == null) {
        return null;
      }
      int at = text.find(sought, start, forwards);
      return at < 0 ? absent.constant() : Values.integer(range, at);
    };
  }

  private static Builtin comparing(IntPredicate test) {
    return onText(
        (text, call, range) -> {
          String other = Values.text(call, 1);
          return other == null ? null : Values.truth(range, test.test(text.compareTo(other)));
        });
  }

  /** Moves the ASCII letters of one case to the other. */
  private static String shift(String text, char from, char to) {
    char[] bytes = text.toCharArray();
    for (int i = 0; i < bytes.length; i++) {
      if (bytes[i] >= from && bytes[i] <= from + ('z' - 'a')) {
        bytes[i] = (char) (bytes[i] - from + to);
      }
    }
    return new String(bytes);
  }

  /** Makes one token of the text: backquotes mark special characters and the blanks that count. */
  private static @Nullable Term identifier(String bytes, Term call, Kind range) {
    StringBuilder name = new StringBuilder();
    boolean afterWord = false;
    boolean gap = false;
    boolean quoted = false;
    for (int i = 0; i < bytes.length(); i++) {
      char c = bytes.charAt(i);
      if (quoted) {
        name.append(c);
        quoted = c != '"';
        if (c == '\\' && i + 1 < bytes.length()) {
          name.append(bytes.charAt(++i));
        }
      } else if (c <= ' ' || c == '`' || c == 0x7F) {
        gap = true;
      } else {
        boolean word = !Names.isSpecial(c) && c != '_';
        name.append(Names.isSpecial(c) || (gap && afterWord && word) ? "`" : "").append(c);
        afterWord = word;
        gap = false;
        quoted = c == '"';
      }
    }
    Symbol symbol = range.withRole(Role.QID);
    return quoted || symbol == null
        ? null
        : TextLiteral.qid(symbol, TextLiteral.decode(name.toString()));
  }
}
