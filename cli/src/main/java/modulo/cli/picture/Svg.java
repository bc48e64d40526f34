package modulo.cli.picture;

import com.google.common.xml.XmlEscapers;
import java.util.Arrays;
import java.util.List;
import modulo.cli.picture.Placement.Box;
import modulo.cli.picture.Placement.Point;
import modulo.cli.picture.Placement.Route;
import modulo.engine.picture.Label;
import modulo.engine.picture.Picture;
import modulo.engine.picture.Style;

/**
 * Writes a picture as SVG with no script and no style sheet. The user's text goes only into the
 * content of elements, through {@link #escape}.
 */
final class Svg {
  private static final String FONT = "'DejaVu Sans Mono', Menlo, Consolas, monospace";
  private static final String INK = "#0f172a";
  private static final String FAINT = "#475569";
  private static final String DETAIL = "#6d28d9";
  private static final int MARGIN = 20;
  private static final double CORNER = 8;
  private static final double ARROW = 8;

  private final StringBuilder out = new StringBuilder();

  private Svg() {}

  static String of(Picture picture) {
    Svg svg = new Svg();
    svg.document(picture, Placement.of(picture));
    return svg.out.toString();
  }

  private void document(Picture picture, Placement placement) {
    Label title = Label.ofCaption(List.of(picture.title()));
    Label notes = Label.ofCaption(picture.omissions());
    double captions =
        Math.max(Card.width(title, Card.TEXT_SIZE), Card.width(notes, Card.SMALL_SIZE));
    double width = Math.ceil(Math.max(placement.width(), captions)) + 2 * MARGIN;
    double notesTop = MARGIN - 4 + title.lines().size() * Card.LINE;
    double top = notesTop + notes.lines().size() * Card.LINE + MARGIN;
    double height = Math.ceil(top + placement.height()) + MARGIN;
    add("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    add(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%s\" height=\"%s\" viewBox=\"0 0 %s %s\""
            + " font-family=\"%s\" font-size=\"%s\" xml:space=\"preserve\">\n",
        width, height, width, height, FONT, Card.TEXT_SIZE);
    add("<title>%s</title>\n", escape(title.full()));
    add("<rect width=\"%s\" height=\"%s\" rx=\"8\" fill=\"#ffffff\"/>\n", width, height);
    lines(title, MARGIN, MARGIN - 4, Card.LINE, INK, " font-weight=\"bold\"");
    lines(notes, MARGIN, notesTop, Card.LINE, FAINT, small(""));
    add("<g transform=\"translate(%s %s)\">\n", (width - placement.width()) / 2, top);
    for (int i = 0; i < picture.edges().size(); i++) {
      edge(
          picture.edges().get(i),
          placement.routes().get(i),
          picture.shape() == Picture.Shape.GRAPH);
    }
    for (int i = 0; i < picture.nodes().size(); i++) {
      node(picture.nodes().get(i), placement.boxes().get(i));
    }
    add("</g>\n</svg>\n");
  }

  private void node(Picture.Node node, Box box) {
    Card card = Card.of(node);
    Style style = Style.of(node.marks());
    add("<g class=\"node\"><title>%s</title>\n", escape(Label.tooltip(node)));
    rectangle(box, style.fill(), stroke(style));
    boolean single = card.text().lines().size() == 1 && node.details().isEmpty();
    double x = box.x() + (single ? box.width() / 2 : Card.PADDING);
    String anchor = single ? " text-anchor=\"middle\"" : "";
    double y =
        lines(card.heading(), x, box.y() + 5, Card.SMALL_LINE, style.stroke(), small(anchor));
    y = lines(card.text(), x, y, Card.LINE, INK, anchor);
    if (!node.details().isEmpty()) {
      add(
          "<path d=\"M%s %sh%s\" stroke=\"%s\" stroke-opacity=\"0.4\"/>\n",
          box.x(), y + Card.GAP / 2.0, box.width(), style.stroke());
      lines(card.details(), x, y + Card.GAP, Card.LINE, DETAIL, "");
    }
    add("</g>\n");
  }

  private void edge(Picture.Edge edge, Route route, boolean directed) {
    Style style = Style.of(edge.marks());
    Label label = Label.ofEdge(edge.label());
    add("<g class=\"edge\"><title>%s</title>\n", escape(label.full()));
    List<Point> points = route.points();
    Point tip = points.get(points.size() - 1);
    Point base = directed ? towards(tip, points.get(points.size() - 2), ARROW, 1) : tip;
    add("<path d=\"M%s", points.get(0));
    for (int i = 1; i < points.size() - 1; i++) {
      Point bend = points.get(i);
      Point before = towards(bend, points.get(i - 1), CORNER, 0.5);
      add("L%sQ%s %s", before, bend, towards(bend, points.get(i + 1), CORNER, 0.5));
    }
    add("L%s\" fill=\"none\"%s/>\n", base, stroke(style));
    if (directed) {
      double dx = (tip.y() - base.y()) / 2;
      double dy = (base.x() - tip.x()) / 2;
      Point left = new Point(base.x() + dx, base.y() + dy);
      Point right = new Point(base.x() - dx, base.y() - dy);
      add("<path d=\"M%sL%sL%sZ\" fill=\"%s\"/>\n", tip, left, right, style.stroke());
    }
    Box box = route.label();
    if (box != null) {
      rectangle(box, "#ffffff", "");
      lines(
          label,
          box.x() + box.width() / 2,
          box.y() + 1,
          Card.SMALL_LINE,
          style.bold() ? style.stroke() : INK,
          small(" text-anchor=\"middle\"" + (style.bold() ? " font-weight=\"bold\"" : "")));
    }
    add("</g>\n");
  }

  /** The point at a distance along a segment, but within a share of its length. */
  private static Point towards(Point from, Point to, double distance, double share) {
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    double part = Math.min(distance / Math.hypot(dx, dy), share);
    return new Point(from.x() + dx * part, from.y() + dy * part);
  }

  private void rectangle(Box box, String fill, String attributes) {
    add(
        "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" rx=\"7\" fill=\"%s\"%s/>\n",
        box.x(), box.y(), box.width(), box.height(), fill, attributes);
  }

  /** Writes lines from {@code top} down, and returns where they end. */
  private double lines(
      Label label, double x, double top, int step, String fill, String attributes) {
    double y = top;
    for (String line : label.lines()) {
      y += step;
      add(
          "<text x=\"%s\" y=\"%s\" fill=\"%s\"%s>%s</text>\n",
          x, y - step / 4.0, fill, attributes, escape(line));
    }
    return y;
  }

  private static String small(String attributes) {
    return " font-size=\"" + Card.SMALL_SIZE + "\"" + attributes;
  }

  private static String stroke(Style style) {
    return " stroke=\""
        + style.stroke()
        + "\""
        + (style.bold() ? " stroke-width=\"2.2\"" : "")
        + (style.dashed() ? " stroke-dasharray=\"5 3\"" : "");
  }

  /** Numbers and points are written to a tenth of a pixel, in any locale. */
  private void add(String template, Object... values) {
    out.append(template.formatted(Arrays.stream(values).map(Svg::spell).toArray()));
  }

  private static String spell(Object value) {
    if (value instanceof Point point) {
      return spell(point.x()) + " " + spell(point.y());
    }
    return value instanceof Double number
        ? Double.toString(Math.round(number * 10) / 10.0).replaceFirst("\\.0$", "")
        : value.toString();
  }

  private static String escape(String text) {
    return XmlEscapers.xmlContentEscaper().escape(text);
  }
}
