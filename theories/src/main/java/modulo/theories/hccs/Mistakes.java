package modulo.theories.hccs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import modulo.engine.source.Diagnostic;
import modulo.engine.source.Mistake;
import modulo.engine.source.Word;

/** The mistakes of one file. A name that is unknown in several places counts once. */
final class Mistakes {
  private final Map<Object, Mistake> found = new LinkedHashMap<>();

  void add(Mistake mistake) {
    if (!mistake.isConsequence()) {

      Word place = place(mistake);
      found.putIfAbsent(
          mistake.isUnknownName() ? place.text() : List.of(place.line(), place.column()), mistake);
    }
  }

  private static Word place(Mistake mistake) {
    return Objects.requireNonNull(mistake.diagnostic().place());
  }

  /** Reports the mistakes in the order of the text, and throws the last. */
  void throwAny(Consumer<Diagnostic> problems) {
    List<Mistake> all = new ArrayList<>(found.values());
    all.sort(
        Comparator.comparing(
            Mistakes::place, Comparator.comparingInt(Word::line).thenComparingInt(Word::column)));
    if (!all.isEmpty()) {
      Mistake last = all.remove(all.size() - 1);
      all.forEach(mistake -> problems.accept(mistake.diagnostic()));
      throw last;
    }
  }
}
