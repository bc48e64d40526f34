package modulo.engine.term;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import modulo.engine.Fixtures;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class FreshVariablesTest {
  private final Signature signature = Fixtures.module("fmod ONE is sort T . endfm").signature();
  private final Sort sort = requireNonNull(signature.sort("T"));

  @Property(tries = 20, seed = "16")
  void theyAreOrderedByNumberAfterAllThatIsWritten(@ForAll @IntRange(max = 1_000_000) int first) {
    Variable later = new FreshVariables(signature, first + 1).next(sort);
    FreshVariables supply = new FreshVariables(signature, first);
    Variable earlier = supply.next(sort);
    Variable written = signature.variable("#" + first, sort);
    assertEquals(later, supply.next(sort));
    assertEquals(written.toString(), earlier.toString());
    assertTrue(TermOrder.compare(earlier, later) < 0);
    assertTrue(TermOrder.compare(written, earlier) < 0);
  }

  @Test
  void theyLeaveNoNameBehind() {
    new FreshVariables(signature, 7).next(sort);
    assertTrue(
        TermOrder.compare(signature.variable("#8", sort), signature.variable("#7", sort)) < 0);
  }

  @Test
  void oneNamedAfterAnotherCanBeWrittenBack() {
    FreshVariables supply = new FreshVariables(signature, 3);
    assertEquals(
        signature.variable("#3-X", sort), supply.nextNamedAfter(signature.variable("X", sort)));
    assertEquals(3, supply.last());
  }

  @Test
  void compiledCodeLearnsOfOneWithoutASort() {
    int before = signature.countKindsWithVariables();
    FreshVariables supply = new FreshVariables(signature, 1);
    supply.next(sort);
    assertEquals(before, signature.countKindsWithVariables());
    supply.next(sort.kind().top());
    assertEquals(before + 1, signature.countKindsWithVariables());
  }
}
