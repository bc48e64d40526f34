package modulo.engine.picture;

import java.io.IOException;
import java.util.Set;
import modulo.engine.term.Interruption;

/** The {@code .aut} format of mCRL2 and CADP. It holds every known state and step. */
public final class Aldebaran {
  private static final String SILENT = "tau";

  /** The silent labels of mCRL2 and of CADP. */
  private static final Set<String> SILENT_SOMEWHERE = Set.of(SILENT, "i");

  private Aldebaran() {}

  /** Writes a system, and returns the number of its steps, which the first line must give. */
  public static long write(StateSystem system, Appendable out) throws IOException {
    long steps = 0;
    for (int state = 0; state < system.size(); state++) {
      Interruption.check();
      steps += system.steps(state).size();
    }
    out.append("des (0," + steps + "," + system.size() + ")\n");
    for (int state = 0; state < system.size(); state++) {
      Interruption.check();
      for (StateSystem.Step step : system.steps(state)) {
        String label = step.silent() ? SILENT : escape(step.label());
        out.append("(" + state + ",\"" + label + "\"," + step.target() + ")\n");
      }
    }
    return steps;
  }

  /**
   * The format has no escapes, so what would end a label, make it silent or split it into a
   * multi-action is percent-encoded. Labels that differ still do.
   */
  private static String escape(String label) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < label.length(); i++) {
      char c = label.charAt(i);
      if (c < ' '
          || c == '"'
          || c == '%'
          || c == '|'
          || (i == 0 && SILENT_SOMEWHERE.contains(label.strip()))) {
        text.append("%%%02X".formatted((int) c));
      } else {
        text.append(c);
      }
    }
    return text.toString();
  }
}
