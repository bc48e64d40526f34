package modulo.engine.explain;

import java.util.List;

/** A statement in words, and the details that support it. */
public record Outline(String text, List<Outline> details) {
  public Outline(String text, Outline... details) {
    this(text, List.of(details));
  }

  /** One line for each statement, with its details indented below it. */
  public String render() {
    StringBuilder out = new StringBuilder();
    render("", out);
    return out.toString();
  }

  private void render(String indent, StringBuilder out) {
    out.append(indent).append(text.replace("\n", "\n" + indent + "    ")).append('\n');
    for (Outline detail : details) {
      detail.render(indent + "  ", out);
    }
  }
}
