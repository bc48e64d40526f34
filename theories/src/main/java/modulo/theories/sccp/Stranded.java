package modulo.theories.sccp;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import modulo.engine.print.Printer;
import modulo.engine.term.Term;
import org.jspecify.annotations.Nullable;

/** Finds the processes of final states that no knowledge could ever have let go on. */
final class Stranded {
  private Stranded() {}

  /** Why each such process is stuck. One that waits at an {@code ask} is not among them. */
  static Set<String> reasons(List<Term> finals, Printer printer) {
    Set<String> reasons = new LinkedHashSet<>();
    for (Term state : finals) {
      List<Term> objects =
          SccpNotation.operands(state.argument(0), "__").stream()
              .filter(object -> SccpNotation.is(object, "[_,_,_]"))
              .toList();
      Set<Term> stores = new HashSet<>();
      objects.stream()
          .filter(object -> SccpNotation.is(object.argument(0), "store"))
          .forEach(store -> stores.add(store.argument(1)));
      for (Term object : objects) {
        String reason =
            SccpNotation.is(object.argument(0), "process") ? reason(object, stores) : null;
        if (reason != null) {
          reasons.add(
              "`"
                  + printer.printInContext(object.argument(2))
                  + "` can never go on in `"
                  + printer.printInContext(object.argument(1))
                  + "`: "
                  + reason);
        }
      }
    }
    return reasons;
  }

  private static @Nullable String reason(Term process, Set<Term> stores) {
    if (SccpNotation.is(process.argument(2), "xtr")) {
      return "a process leaves only the space that it names";
    }
    if (SccpNotation.is(process.argument(2), "v")) {
      return "no recursion binds it";
    }
    return stores.contains(process.argument(1)) ? null : "that space has no store";
  }
}
