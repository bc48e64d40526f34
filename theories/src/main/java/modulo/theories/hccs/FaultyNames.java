package modulo.theories.hccs;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import modulo.engine.source.Mistake;
import modulo.engine.source.Word;

/**
 * What the mistakes in a block, and in those that it includes, leave uncertain. A check that fails
 * for such a reason is passed over, so that no correct line is blamed.
 */
final class FaultyNames {
  private final Mistakes mistakes;
  private final Set<String> names;
  private boolean open;
  private boolean faulty;

  /** {@code lost} are names that text without a parse may have declared. */
  FaultyNames(Set<String> lost, Mistakes mistakes) {
    this.mistakes = mistakes;
    names = new HashSet<>(lost);
    faulty = !lost.isEmpty();
  }

  /** Runs a check and notes its mistake. Returns whether it had none. */
  boolean attempt(Runnable check) {
    try {
      check.run();
      return true;
    } catch (Mistake mistake) {
      mistakes.add(mistake);
      faulty = true;
      return false;
    }
  }

  /** Notes a faulty sentence, and the names that it may have declared. */
  void drop(List<Word> declared) {
    names.addAll(Word.texts(declared));
    faulty = true;
  }

  /** Notes a faulty inclusion, which may have declared any name. */
  void openUp() {
    open = true;
    faulty = true;
  }

  void inherit(FaultyNames included) {
    names.addAll(included.names);
    open |= included.open;
    faulty |= included.faulty;
  }

  boolean isFaulty() {
    return faulty;
  }

  boolean cover(String name) {
    return open || names.contains(name);
  }

  /** Abandons a check in silence, if it depends on a name in doubt. */
  void requireCertain(Word name) {
    if (cover(name.text())) {
      throw Mistake.consequence(name, "the declaration of `" + name + "` has a mistake");
    }
  }
}
