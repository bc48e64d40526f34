package modulo.engine.picture;

import java.util.List;
import java.util.Set;

/** The colours and the line of a box or an arrow, the same in every format. */
public record Style(String fill, String stroke, boolean bold, boolean dashed) {
  /** A box with several marks is filled by the first of these, and outlined by the last. */
  private static final List<Mark> OUTCOMES = List.of(Mark.SOLUTION, Mark.CYCLE, Mark.DEADLOCK);

  public static Style of(Set<Mark> marks) {
    List<Mark> outcomes = OUTCOMES.stream().filter(marks::contains).toList();
    boolean path = marks.contains(Mark.PATH);
    Mark fill =
        !outcomes.isEmpty()
            ? outcomes.get(0)
            : path ? Mark.PATH : marks.contains(Mark.START) ? Mark.START : Mark.UNEXPLORED;
    return new Style(
        fill(fill),
        stroke(outcomes.isEmpty() ? fill : outcomes.get(outcomes.size() - 1)),
        path || marks.contains(Mark.CYCLE),
        marks.contains(Mark.UNEXPLORED));
  }

  private static String fill(Mark mark) {
    return switch (mark) {
      case SOLUTION -> "#dcfce7";
      case DEADLOCK -> "#fee2e2";
      case CYCLE -> "#fef3c7";
      case PATH -> "#e0ecff";
      case START -> "#e2e8f0";
      case UNEXPLORED -> "#f8fafc";
    };
  }

  private static String stroke(Mark mark) {
    return switch (mark) {
      case SOLUTION -> "#15803d";
      case DEADLOCK -> "#c81e1e";
      case CYCLE -> "#b45309";
      case PATH -> "#1d5fd6";
      case START -> "#334155";
      case UNEXPLORED -> "#64748b";
    };
  }
}
