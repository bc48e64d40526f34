package modulo.engine.term;

import java.nio.charset.StandardCharsets;

/**
 * A string or a quoted identifier. A string holds one byte in each {@code char}; an identifier
 * holds its token without the leading quote.
 */
public final class TextLiteral extends Term {
  private static final int HASHED = 64;
  private static final String CONTROLS = "\007\b\t\n\013\f\r\"\\";
  private static final String ESCAPES = "abtnvfr\"\\";

  private final String text;

  private TextLiteral(Symbol symbol, String text, int sort) {
    super(symbol, symbol.seed + hashOf(text), sort, symbol.traits);
    this.text = text;
  }

  /** Only the ends of a long text count, so that appending to it does not read it all again. */
  private static int hashOf(String text) {
    int length = text.length();
    return length <= 2 * HASHED
        ? text.hashCode()
        : (text.substring(0, HASHED) + text.substring(length - HASHED)).hashCode() + length;
  }

  public static TextLiteral string(Symbol symbol, String bytes) {
    return new TextLiteral(
        symbol, bytes, symbol.sortWithRole(bytes.length() == 1 ? Role.CHAR : Role.STRING));
  }

  public static TextLiteral qid(Symbol symbol, String name) {
    return new TextLiteral(
        symbol,
        name,
        symbol.sortWithRole(symbol.ranks.size() == 1 ? Role.QID : QidShape.roleOf(name)));
  }

  public String text() {
    return text;
  }

  public boolean isQid() {
    return !symbol.role().equals(Role.CHAR) && !symbol.role().equals(Role.STRING);
  }

  /** The UTF-8 bytes of {@code text}, one in each {@code char}. */
  public static String encode(String text) {
    return new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
  }

  /** The inverse of {@link #encode}. */
  public static String decode(String bytes) {
    return new String(bytes.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
  }

  /** Whether the token is exactly one string literal. */
  public static boolean isString(String token) {
    int end = 1;
    while (end < token.length() && token.charAt(end) != '"') {
      end += token.charAt(end) == '\\' ? 2 : 1;
    }
    return token.startsWith("\"") && end == token.length() - 1;
  }

  /** The bytes that a string literal stands for. */
  public static String unquote(String token) {
    String source = encode(token);
    StringBuilder bytes = new StringBuilder();
    int i = 1;
    while (i < source.length() - 1) {
      char c = source.charAt(i++);
      if (c == '\\') {
        int start = i;
        while (i < start + 3 && source.charAt(i) >= '0' && source.charAt(i) <= '7') {
          i++;
        }
        if (i > start) {
          c = (char) (Integer.parseInt(source, start, i, 8) & 0xFF);
        } else {
          c = source.charAt(i++);
          c = ESCAPES.indexOf(c) < 0 ? c : CONTROLS.charAt(ESCAPES.indexOf(c));
        }
      }
      bytes.append(c);
    }
    return bytes.toString();
  }

  /** The string literal for the given bytes. */
  public static String quote(String bytes) {
    StringBuilder token = new StringBuilder("\"");
    for (int i = 0; i < bytes.length(); i++) {
      char c = bytes.charAt(i);
      if (CONTROLS.indexOf(c) >= 0) {
        token.append('\\').append(ESCAPES.charAt(CONTROLS.indexOf(c)));
      } else if (c < ' ' || c > '~') {
        token.append('\\').append(c >> 6).append((c >> 3) & 7).append(c & 7);
      } else {
        token.append(c);
      }
    }
    return token.append('"').toString();
  }

  @Override
  int compareShape(Term other) {
    return text.compareTo(((TextLiteral) other).text);
  }

  @Override
  Term copy() {
    return new TextLiteral(symbol, text, sort);
  }

  @Override
  public String toString() {
    return isQid() ? "'" + text : quote(text);
  }
}
