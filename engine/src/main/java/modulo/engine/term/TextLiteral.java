package modulo.engine.term;

import static java.util.Objects.requireNonNull;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * A string or a quoted identifier. A string holds one byte in each {@code char}; an identifier
 * holds its token without the leading quote.
 */
public final class TextLiteral extends Term {
  private static final int HASHED = 32;
  private static final String CONTROLS = "\007\b\t\n\013\f\r\"\\";
  private static final String ESCAPES = "abtnvfr\"\\";

  /** A string of more bytes than this is held as {@link Bytes}. */
  private static final int SHORT = 256;

  /** Null until it is wanted, if there are {@link #bytes}. */
  private @Nullable String text;

  private final @Nullable Bytes bytes;

  private TextLiteral(Symbol symbol, String text, int sort) {
    super(symbol, symbol.seed + text.hashCode(), sort, symbol.traits);
    this.text = text;
    bytes = null;
  }

  /** Only the ends of a long string count in its hash, so that a change does not read it all. */
  private TextLiteral(Symbol symbol, Bytes bytes, int sort) {
    super(
        symbol,
        symbol.seed
            + bytes.hash(bytes.hash(bytes.length, 0, HASHED), bytes.length - HASHED, bytes.length),
        sort,
        symbol.traits);
    this.bytes = bytes;
  }

  private static TextLiteral string(Symbol symbol, Bytes bytes) {
    return new TextLiteral(symbol, bytes, symbol.sortWithRole(Role.STRING));
  }

  public static TextLiteral string(Symbol symbol, String bytes) {
    if (bytes.length() > SHORT) {
      return string(symbol, Bytes.of(bytes));
    }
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
    String known = text;
    if (known == null) {
      known = requireNonNull(bytes).text(0, bytes.length);
      text = known;
    }
    return known;
  }

  public int length() {
    return bytes != null ? bytes.length : text().length();
  }

  private Bytes bytes() {
    return bytes != null ? bytes : Bytes.of(text());
  }

  /** The part of this string from {@code start} up to but excluding {@code end}. */
  public TextLiteral slice(int start, int end) {
    if (bytes == null) {
      return string(symbol, text().substring(start, end));
    }
    return end - start > SHORT
        ? string(symbol, bytes.slice(start, end))
        : string(symbol, bytes.text(start, end));
  }

  /** This string, and then another. */
  public TextLiteral concatenate(TextLiteral other) {
    return (long) length() + other.length() <= SHORT
        ? string(symbol, text() + other.text())
        : string(symbol, bytes().concatenate(other.bytes()));
  }

  /** The nearest index at which a text stands, from {@code start} on in one direction; or -1. */
  public int find(String sought, int start, boolean forwards) {
    int last = length() - sought.length();
    if (bytes == null || text != null) {
      return !forwards
          ? text().lastIndexOf(sought, start)
          : start > last ? -1 : text().indexOf(sought, start);
    }
    for (int at = forwards ? start : Math.min(start, last);
        at >= 0 && at <= last;
        at += forwards ? 1 : -1) {
      if (bytes.has(sought, at)) {
        return at;
      }
    }
    return -1;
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
    TextLiteral that = (TextLiteral) other;
    return bytes == null && that.bytes == null
        ? text().compareTo(that.text())
        : bytes().compareTo(that.bytes());
  }

  @Override
  Term copy() {
    return bytes != null
        ? new TextLiteral(symbol, bytes, sort)
        : new TextLiteral(symbol, text(), sort);
  }

  @Override
  public String toString() {
    return isQid() ? "'" + text() : quote(text());
  }
}
