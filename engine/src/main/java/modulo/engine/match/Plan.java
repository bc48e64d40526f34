package modulo.engine.match;

import java.util.List;

/** The steps that match a pattern, and perhaps solve a condition after it. */
public final class Plan {
  final Step[] steps;

  /** For each index, that of the last step before it that has alternatives, or -1. */
  final int[] lastChoice;

  final int pickCount;
  private final int slotCount;

  Plan(List<Step> steps, int slotCount, int pickCount) {
    this.steps = steps.toArray(new Step[0]);
    lastChoice = new int[this.steps.length + 1];
    lastChoice[0] = -1;
    for (int i = 0; i < this.steps.length; i++) {
      lastChoice[i + 1] = this.steps[i] instanceof Step.Choice ? i : lastChoice[i];
    }
    this.slotCount = slotCount;
    this.pickCount = pickCount;
  }

  public List<Step> steps() {
    return List.of(steps);
  }

  public int slotCount() {
    return slotCount;
  }
}
