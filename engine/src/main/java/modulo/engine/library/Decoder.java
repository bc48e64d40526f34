package modulo.engine.library;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the bytes of a file into text, whatever editor saved it and whatever the locale. */
final class Decoder {

  private Decoder() {}

  /** The text, without a byte-order mark. */
  static String decode(byte[] bytes) {
    Charset wide = wideCharset(bytes);
    String text;
    try {
      text =
          wide != null
              ? new String(bytes, wide)
              : StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      text = mixed(bytes);
    }
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  /** UTF-16 or UTF-32, if a byte-order mark says so, or the zero bytes of ASCII characters do. */
  private static @Nullable Charset wideCharset(byte[] bytes) {
    int first = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
    int both = bytes.length < 4 ? 0 : ByteBuffer.wrap(bytes).getInt();
    if (both == 0xFFFE0000 || both == 0xFEFF) {
      return Charset.forName(both == 0xFEFF ? "UTF-32BE" : "UTF-32LE");
    }
    if (first == 0xFEFF || first == 0xFFFE) {
      return first == 0xFEFF ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    int zero = 0;
    while (zero < bytes.length && bytes[zero] != 0) {
      zero++;
    }
    return zero == bytes.length ? null : unmarked(bytes);
  }

  /**
   * The wide encoding in which the bytes have most ASCII characters next to each other. Every
   * theory has such runs, whatever the script of its comments, and a stray zero byte makes none.
   */
  private static @Nullable Charset unmarked(byte[] bytes) {
    Charset best = null;
    int most = 0;
    for (String name : List.of("UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
      String text = new String(bytes, Charset.forName(name));
      int pairs = 0;
      for (int i = 1; i < text.length(); i++) {
        pairs += isAscii(text.charAt(i - 1)) && isAscii(text.charAt(i)) ? 1 : 0;
      }
      if (pairs > most) {
        most = pairs;
        best = Charset.forName(name);
      }
    }
    return best;
  }

  private static boolean isAscii(char c) {
    return c > 0 && c < 0x80;
  }

  /** Reads as Windows-1252, which includes Latin-1, each byte that is no part of valid UTF-8. */
  private static String mixed(byte[] bytes) {
    Charset windows = Charset.forName("windows-1252");
    CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    while (utf8.decode(in, out, true).isError()) {
      out.put(new String(new byte[] {in.get()}, windows));
    }
    return out.flip().toString();
  }
}
