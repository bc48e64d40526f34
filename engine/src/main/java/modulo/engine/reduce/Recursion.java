package modulo.engine.reduce;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import modulo.engine.term.Symbol;

/**
 * Finds the operators that filled the stack. The interpreter notes its own as an overflow unwinds.
 * Compiled ones are in the stack trace, since a class gives its operator as its source file.
 */
public final class Recursion {
  /** Begins the source file name of a compiled operator; its name follows. */
  public static final String MARK = "op ";

  private static final int MAX_NOTES = 20_000;

  /** An operator with fewer calls than this on the stack was only passing. */
  private static final int MIN_CALLS = 3;

  private final List<Symbol> interpreted = new ArrayList<>();

  void note(Symbol symbol) {
    if (interpreted.size() < MAX_NOTES) {
      interpreted.add(symbol);
    }
  }

  /** The names of the operators that recur, in alphabetical order. Forgets the notes. */
  public List<String> cycle(StackOverflowError overflow) {
    Map<String, Integer> calls = new LinkedHashMap<>();
    for (StackTraceElement frame : overflow.getStackTrace()) {
      String file = frame.getFileName();
      if (file != null && file.startsWith(MARK)) {
        calls.merge(file.substring(MARK.length()), 1, Integer::sum);
      }
    }
    interpreted.forEach(symbol -> calls.merge(symbol.name(), 1, Integer::sum));
    interpreted.clear();
    return calls.entrySet().stream()
        .filter(each -> each.getValue() >= MIN_CALLS)
        .map(Map.Entry::getKey)
        .sorted()
        .toList();
  }
}
