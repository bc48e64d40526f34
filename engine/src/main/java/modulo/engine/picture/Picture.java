package modulo.engine.picture;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;

/**
 * Boxes and the lines between them, with no positions. All its text is plain text.
 *
 * @param nodes in the order in which they are best read
 * @param omissions sentences that say what was left out
 */
public record Picture(
    String title, Shape shape, List<Node> nodes, List<Edge> edges, List<String> omissions) {
  /** A graph has arrows. A tree has plain lines, and keeps the order of its children. */
  public enum Shape {
    GRAPH,
    TREE,
    /** A tree with its root at the bottom, as a derivation is written. */
    RISING_TREE
  }

  /**
   * A box.
   *
   * @param name the small heading, such as the number of a state
   * @param text paragraphs
   * @param details paragraphs that stand apart, below the text
   * @param hidden how many of the nodes that it leads to are left out
   */
  public record Node(
      String name, List<String> text, List<String> details, Set<Mark> marks, int hidden) {
    public Node(String name, List<String> text, List<String> details) {
      this(name, text, details, Set.of(), 0);
    }

    Node hiding(int count) {
      return new Node(name, text, details, marks, count);
    }

    /** The name, and the marks in words, so that nothing is told by colour alone. */
    public String heading() {
      StringJoiner heading = new StringJoiner(" · ").add(name);
      for (Mark mark : Mark.values()) {
        if (marks.contains(mark) && mark != Mark.PATH) {
          heading.add(mark.name().toLowerCase(Locale.ROOT));
        }
      }
      return (hidden == 0 ? heading : heading.add("+" + hidden + " more")).toString();
    }
  }

  /** A line between two nodes, given by their indices. Its label may be empty. */
  public record Edge(int from, int to, String label, Set<Mark> marks) {}

  /** A number and a noun that agrees with it. */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
