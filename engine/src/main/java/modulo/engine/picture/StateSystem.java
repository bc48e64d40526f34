package modulo.engine.picture;

import java.util.BitSet;
import java.util.List;

/** States and labelled steps. State 0 is the start, and the others are numbered breadth first. */
public interface StateSystem {
  /** A step to a state. A silent one is what other tools call {@code tau}. */
  record Step(String label, boolean silent, int target) {}

  String title();

  /** How many states are known. */
  int size();

  String text(int state);

  /** The known steps from a state. */
  List<Step> steps(int state);

  /** The state before this one on a shortest path from the start, which itself has none. */
  int parent(int state);

  /** The states that have a mark, other than those of the start and the path. Do not change it. */
  BitSet marked(Mark mark);

  /** Finds the steps of so many states, if this system finds its states on demand. */
  default void explore(int states) {}

  /** The state whose path stands out unless the user chooses another; negative for none. */
  default int chosen() {
    return -1;
  }
}
