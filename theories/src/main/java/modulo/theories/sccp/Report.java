package modulo.theories.sccp;

import java.util.LinkedHashSet;
import java.util.Set;

/** The text of a run: its final states as indented trees, and how far it got. */
final class Report {
  private static final String ADVICE =
      "To change the bound, write `bound N` before `begin`, or reduce `run(start, N)`.\n";

  private Report() {}

  static String of(Exploration run) {
    Set<Space> trees = new LinkedHashSet<>();
    run.finals().forEach(state -> trees.add(Space.of(state)));
    StringBuilder out = new StringBuilder();
    int number = 0;
    for (Space tree : trees) {
      out.append(trees.size() == 1 ? "Final state:\n" : "Final state " + ++number + ":\n");
      draw(tree, "  ", out);
    }
    return out.append(summary(run, trees.size())).toString();
  }

  private static void draw(Space space, String indent, StringBuilder out) {
    out.append(indent).append(space.name());
    out.append(space.store().isEmpty() ? " (no store)" : " ; " + space.store()).append('\n');
    for (String process : space.processes()) {
      out.append(indent).append("  blocked: ").append(process).append('\n');
    }
    space.children().forEach(child -> draw(child, indent + "  ", out));
  }

  private static String summary(Exploration run, int shown) {
    int finals = run.finals().size();
    if (run.limit() != null) {
      return "Stopped at the bound of "
          + run.limit()
          + (finals == 0
              ? ", with no final state: the program may never end.\n"
              : ", so not every order of steps was tried.\n")
          + ADVICE;
    }
    String all = states(run.states().size());
    if (finals == 0) {
      return all + ", none final: the program never ends.\n";
    }
    return all
        + ", "
        + finals
        + " final"
        + (shown < finals
            ? "; those that differ only in the order of conjuncts are shown once"
            : "")
        + ".\n";
  }

  static String states(int count) {
    return count + (count == 1 ? " state" : " states");
  }
}
