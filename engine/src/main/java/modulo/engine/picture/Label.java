package modulo.engine.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Text as lines that fit a box, in a font of fixed width. It holds no control character, and
 * nothing else that XML forbids.
 *
 * @param full the whole text, with a line for each paragraph
 */
public record Label(List<String> lines, String full) {
  private static final int NODE_COLUMNS = 40;
  private static final int NODE_LINES = 4;
  private static final int PARAGRAPHS = 6;
  private static final int EDGE_COLUMNS = 24;
  private static final int EDGE_LINES = 2;
  private static final int CAPTION_COLUMNS = 76;
  private static final int CONTROL_PICTURES = 0x2400;
  private static final int FIRST_WIDE = 0x2E80;
  private static final int REPLACEMENT = 0xFFFD;

  public static Label ofNode(List<String> paragraphs) {
    return of(paragraphs, NODE_COLUMNS, NODE_LINES);
  }

  public static Label ofEdge(String text) {
    return of(List.of(text), EDGE_COLUMNS, EDGE_LINES);
  }

  /** For a title, a heading or a note. */
  public static Label ofCaption(List<String> paragraphs) {
    return of(paragraphs, CAPTION_COLUMNS, NODE_LINES);
  }

  /** All the text of a node. */
  public static String tooltip(Picture.Node node) {
    return Stream.of(List.of(node.heading()), node.text(), node.details())
        .flatMap(List::stream)
        .map(Label::plain)
        .collect(Collectors.joining("\n"));
  }

  private static Label of(List<String> paragraphs, int columns, int most) {
    List<String> plain = paragraphs.stream().map(Label::plain).toList();
    List<String> lines = new ArrayList<>();
    plain.stream().limit(PARAGRAPHS).forEach(text -> wrap(text, columns, most, lines));
    if (plain.size() > PARAGRAPHS) {
      lines.add("… and " + (plain.size() - PARAGRAPHS) + " more");
    }
    return new Label(lines, String.join("\n", plain));
  }

  /** Breaks at a blank, unless that would leave over half of the line empty. */
  private static void wrap(String text, int columns, int most, List<String> lines) {
    int start = 0;
    for (int line = 1; start < text.length(); line++) {
      int end = start;
      for (int used = 0; end < text.length() && used < columns; ) {
        used += width(text.codePointAt(end));
        end = text.offsetByCodePoints(end, 1);
      }
      boolean more = end < text.length();
      int blank = text.lastIndexOf(' ', end);
      end = more && blank > (start + end) / 2 ? blank : end;
      lines.add(text.substring(start, end) + (more && line == most ? " …" : ""));
      start = line == most ? text.length() : text.startsWith(" ", end) ? end + 1 : end;
    }
  }

  private static String plain(String text) {
    StringBuilder plain = new StringBuilder();
    text.replaceAll("[\\n\\t]\\s*", " ")
        .strip()
        .codePoints()
        .map(c -> c < ' ' ? CONTROL_PICTURES + c : isCharacter(c) ? c : REPLACEMENT)
        .forEach(plain::appendCodePoint);
    return plain.toString();
  }

  private static boolean isCharacter(int c) {
    return !Character.isISOControl(c)
        && Character.getType(c) != Character.SURROGATE
        && c != 0xFFFE
        && c != 0xFFFF;
  }

  private static int width(int c) {
    return c >= FIRST_WIDE ? 2 : 1;
  }

  /** The width of the longest line. */
  public int columns() {
    return lines.stream()
        .mapToInt(line -> line.codePoints().map(Label::width).sum())
        .max()
        .orElse(0);
  }
}
