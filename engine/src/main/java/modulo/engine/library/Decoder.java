package modulo.engine.library;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Turns the bytes of a file into text, whatever editor saved it and whatever the locale. */
final class Decoder {
  private static final int SAMPLE = 4096;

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
    int length = Math.min(bytes.length, SAMPLE);
    int[] zeros = new int[2];
    for (int i = 0; i < length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (first == 0xFEFF || (first != 0xFFFE && zeros[0] > length / 4)) {
      return StandardCharsets.UTF_16BE;
    }
    return first == 0xFFFE || zeros[1] > length / 4 ? StandardCharsets.UTF_16LE : null;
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
