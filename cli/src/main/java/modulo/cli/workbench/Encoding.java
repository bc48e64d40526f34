package modulo.cli.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import modulo.cli.workbench.Refusal.Reason;

/**
 * How a file spells its text, so that it can be saved as it was found.
 *
 * @param marked whether it starts with a byte-order mark
 * @param lineEnd its first line end
 * @param mixed whether it has other line ends too, which the editor cannot keep
 */
record Encoding(Charset charset, boolean marked, String lineEnd, boolean mixed) {
  static final Encoding PLAIN = new Encoding(UTF_8, false, "\n", false);

  private static final String MARK = "\uFEFF";

  /** Java's UTF-32 charsets handle the mark themselves. */
  private static final List<String> CHARSETS =
      List.of(
          "UTF-8",
          "X-UTF-32LE-BOM",
          "X-UTF-32BE-BOM",
          "UTF-16LE",
          "UTF-16BE",
          "windows-1252",
          "ISO-8859-1");

  /** The first encoding that gives the same bytes back. A wide one must have its mark. */
  static Encoding of(byte[] bytes) {
    for (String name : CHARSETS) {
      Charset charset = Charset.forName(name);
      String text = new String(bytes, charset);
      boolean marked = text.startsWith(MARK);
      if ((marked || !name.startsWith("UTF-16"))
          && text.indexOf(0) < 0
          && Arrays.equals(text.getBytes(charset), bytes)) {
        String end = firstLineEnd(text);
        return new Encoding(charset, marked, end, !withLineEnds(text, end).equals(text));
      }
    }
    throw new Refusal(Reason.ENCODING, "the file is not text in an encoding that the editor knows");
  }

  Encoding inUtf8() {
    return new Encoding(UTF_8, false, lineEnd, mixed);
  }

  /** The text, with line feeds and without a mark. */
  String decode(byte[] bytes) {
    return withLineEnds(new String(bytes, charset).substring(marked ? 1 : 0), "\n");
  }

  byte[] encode(String text) {
    CharsetEncoder encoder = charset.newEncoder();
    OptionalInt misfit =
        text.codePoints()
            .filter(each -> each == 0 || !encoder.canEncode(Character.toString(each)))
            .findFirst();
    if (misfit.isPresent()) {
      throw new Refusal(
          Reason.ENCODING,
          "a text file in %s cannot hold the character U+%04X"
              .formatted(charset, misfit.getAsInt()));
    }
    return ((marked ? MARK : "") + withLineEnds(text, lineEnd)).getBytes(charset);
  }

  /** Such as {@code UTF-8, CRLF}. */
  String description() {
    String end = lineEnd.replace("\r", "CR").replace("\n", "LF");
    return charset + (mixed ? ", mixed line ends, which saving makes " : ", ") + end;
  }

  private static String firstLineEnd(String text) {
    int end = text.lines().findFirst().orElse("").length();
    return text.startsWith("\r\n", end) ? "\r\n" : text.startsWith("\r", end) ? "\r" : "\n";
  }

  private static String withLineEnds(String text, String end) {
    return text.replaceAll("\r\n?|\n", end);
  }
}
