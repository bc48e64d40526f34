package modulo.engine.picture;

import com.google.common.escape.Escaper;
import com.google.common.escape.Escapers;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** The language of Graphviz, which does its own layout. */
public final class Dot implements PictureFormat {
  /** Graphviz refuses a quoted string of more than 16 kB, but joins several. */
  private static final int PIECE = 2000;

  private static final Escaper ESCAPER =
      Escapers.builder()
          .addEscape('"', "\\\"")
          .addEscape('\\', "\\\\")
          .addEscape('\n', "\\n")
          .addEscape('&', "&amp;")
          .build();

  @Override
  public String write(Picture picture) {
    List<String> caption = new ArrayList<>(List.of(picture.title()));
    caption.addAll(picture.omissions());
    StringBuilder out = new StringBuilder("digraph {\n");
    out.append("  graph [fontname=Helvetica, labelloc=t, label=")
        .append(quote(Label.ofCaption(caption).lines()))
        .append(picture.shape() == Picture.Shape.GRAPH ? "" : ", ordering=out")
        .append(picture.shape() == Picture.Shape.RISING_TREE ? ", rankdir=BT" : "")
        .append("];\n  node [shape=box, fontname=Courier, fontsize=11];\n")
        .append("  edge [fontname=Courier, fontsize=10")
        .append(picture.shape() == Picture.Shape.GRAPH ? "];\n" : ", dir=none];\n");
    for (int i = 0; i < picture.nodes().size(); i++) {
      Picture.Node node = picture.nodes().get(i);
      Style style = Style.of(node.marks());
      List<String> lines = new ArrayList<>(Label.ofCaption(List.of(node.heading())).lines());
      lines.addAll(Label.ofNode(node.text()).lines());
      lines.addAll(Label.ofNode(node.details()).lines());
      out.append("  n" + i + " [" + attributes(lines, Label.tooltip(node), style))
          .append(", fillcolor=\"" + style.fill() + "\", style=\"rounded,filled")
          .append(style.dashed() ? ",dashed\"];\n" : "\"];\n");
    }
    for (Picture.Edge edge : picture.edges()) {
      Label label = Label.ofEdge(edge.label());
      out.append("  n" + edge.from() + " -> n" + edge.to() + " [")
          .append(attributes(label.lines(), label.full(), Style.of(edge.marks())))
          .append("];\n");
    }
    return out.append("}\n").toString();
  }

  /** Graphviz reads the backslashes of a tooltip twice, and those of a label once. */
  private static String attributes(List<String> lines, String tooltip, Style style) {
    return "label="
        + quote(lines)
        + ", tooltip="
        + quote(tooltip.replace("\\", "\\\\").lines().toList())
        + ", color=\""
        + style.stroke()
        + (style.bold() ? "\", penwidth=2" : "\"");
  }

  private static String quote(List<String> lines) {
    StringJoiner pieces = new StringJoiner("\" + \"", "\"", "\"");
    int[] text = String.join("\n", lines).codePoints().toArray();
    for (int at = 0; at < text.length; at += PIECE) {
      pieces.add(ESCAPER.escape(new String(text, at, Math.min(PIECE, text.length - at))));
    }
    return pieces.toString();
  }
}
