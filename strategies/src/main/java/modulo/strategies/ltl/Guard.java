package modulo.strategies.ltl;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A consistent conjunction of literals, in the order of their propositions. */
final class Guard {
  /** A proposition's number, or its complement if the proposition must fail. */
  private final int[] literals;

  Guard(int[] literals) {
    this.literals = literals;
  }

  int size() {
    return literals.length;
  }

  boolean isPositive(int index) {
    return literals[index] >= 0;
  }

  int proposition(int index) {
    return isPositive(index) ? literals[index] : ~literals[index];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Guard guard && Arrays.equals(literals, guard.literals);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(literals);
  }
}
