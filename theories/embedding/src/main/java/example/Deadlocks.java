package example;

import java.util.ArrayList;
import java.util.List;
import modulo.engine.Arrow;
import modulo.engine.Session;
import modulo.engine.Solution;
import modulo.engine.Term;
import modulo.engine.Theory;

/** Finds where a CCS process gets stuck, and how it gets there. */
final class Deadlocks {
  private Deadlocks() {}

  static List<String> find() {
    Session session = Session.builder().build();
    session.load("ccs");
    session.run(
        "buffer.theory",
        """
        mod BUFFER is
          including CCS .
          eq context = ('Cell =def 'in . ~ 'out . 'Cell) .
        endm
        """);

    Theory buffer = session.theory("BUFFER");
    Term start = buffer.parse("< ('Cell | 'out . 0) \\ 'out >");
    Term pattern = buffer.parse("< P:Process >");

    List<String> report = new ArrayList<>();
    for (Solution stuck : session.search(start, Arrow.FINAL, pattern).maxDepth(10)) {
      report.add("deadlock: " + stuck.get("P"));
      stuck.path().forEach(step -> report.add("via " + step.state()));
    }
    return report;
  }
}
