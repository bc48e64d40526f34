package modulo.engine.match;

import java.util.List;

/** The steps that match a pattern, and perhaps solve a condition after it. */
public final class Plan {
  final Step[] steps;
  final int pickCount;
  private final int slotCount;

  Plan(List<Step> steps, int slotCount, int pickCount) {
    this.steps = steps.toArray(new Step[0]);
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
