package modulo.cli.picture;

import java.util.List;
import modulo.engine.picture.Label;
import modulo.engine.picture.Picture;

/** The text of a node, and the room that it needs. No font is measured: all are of fixed width. */
record Card(Label heading, Label text, Label details) {
  static final int TEXT_SIZE = 13;
  static final int SMALL_SIZE = 11;
  static final int LINE = 17;
  static final int SMALL_LINE = 14;
  static final int PADDING = 10;

  /** The room for the rule above the details. */
  static final int GAP = 9;

  /** The advance of a character, as a part of the font's size. */
  private static final double ADVANCE = 0.61;

  static Card of(Picture.Node node) {
    return new Card(
        Label.ofCaption(List.of(node.heading())),
        Label.ofNode(node.text()),
        Label.ofNode(node.details()));
  }

  static double width(Label label, int fontSize) {
    return Math.ceil(label.columns() * fontSize * ADVANCE);
  }

  double width() {
    double body = Math.max(width(text, TEXT_SIZE), width(details, TEXT_SIZE));
    return Math.max(body, width(heading, SMALL_SIZE)) + 2 * PADDING;
  }

  double height() {
    return heading.lines().size() * SMALL_LINE
        + (text.lines().size() + details.lines().size()) * LINE
        + (details.lines().isEmpty() ? 0 : GAP)
        + PADDING
        + 2;
  }
}
