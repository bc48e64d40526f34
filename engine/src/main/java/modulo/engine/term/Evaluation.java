package modulo.engine.term;

import java.util.ArrayList;
import java.util.List;

/** When the arguments of an operator are reduced, and which of them rules may rewrite. */
public final class Evaluation {
  private final List<Integer> steps;
  private final boolean standard;
  private final boolean[] eager;
  private final boolean[] frozen;
  private final boolean uniform;

  Evaluation(int arity, Attributes attributes) {
    uniform = attributes.has(Attributes.Flag.ASSOC) || attributes.has(Attributes.Flag.COMM);
    List<Integer> declared =
        attributes.role().equals(Role.BRANCH) ? List.of(1) : attributes.strategy();
    List<Integer> order = new ArrayList<>();
    for (int place = 1; declared.isEmpty() && place <= arity; place++) {
      order.add(place);
    }
    for (int place : declared) {
      if (place == 0
          ? order.isEmpty() || order.get(order.size() - 1) != 0
          : !order.contains(place)) {
        order.addAll(place > 0 && uniform ? List.of(1, 2) : List.of(place));
      }
    }
    if (order.isEmpty() || order.get(order.size() - 1) != 0) {
      order.add(0);
    }
    steps = List.copyOf(order);
    standard = order.indexOf(0) == arity;
    eager = new boolean[arity];
    for (int place : order.subList(0, order.indexOf(0))) {
      eager[place - 1] = true;
    }
    frozen = new boolean[arity];
    for (int place : attributes.frozen()) {
      frozen[uniform ? 0 : place - 1] = true;
    }
  }

  /** Argument places, counted from 1, and 0 wherever the top is tried. The last step is 0. */
  public List<Integer> steps() {
    return steps;
  }

  /** Whether all arguments are reduced before the top is first tried. */
  public boolean isStandard() {
    return standard;
  }

  /** Whether the argument at {@code index} is reduced before the top is first tried. */
  public boolean isEager(int index) {
    return eager[uniform ? 0 : index];
  }

  public boolean isFrozen(int index) {
    return frozen[uniform ? 0 : index];
  }
}
