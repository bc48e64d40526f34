package modulo.strategies.lts;

import java.util.List;
import java.util.Set;

/** A formula of the modal mu-calculus, in positive form. Parts may be shared. */
sealed interface ModalFormula {
  /** What a modality ranges over. */
  enum Path {
    /** One step by one of its actions. */
    STEP,
    /** Such a step, with any silent steps before and after. */
    WEAK,
    /** Any number of silent steps, whatever its actions. */
    SILENCE
  }

  /** The listed actions, or all the others. */
  record Actions(Set<Integer> listed, boolean complement) {
    boolean contains(int action) {
      return listed.contains(action) != complement;
    }
  }

  /** A conjunction or a disjunction. With no parts, it is true or false. */
  record Junction(boolean all, List<ModalFormula> parts) implements ModalFormula {}

  /** A box or a diamond. */
  record Modality(boolean all, Path path, Actions actions, ModalFormula body)
      implements ModalFormula {}

  /** Binds the next level. It is closed if it mentions no variable of a lower one. */
  record FixedPoint(boolean greatest, boolean closed, ModalFormula body) implements ModalFormula {}

  /** The variable of an enclosing fixed point; the outermost has level 0. */
  record Recursion(int level) implements ModalFormula {}
}
