package modulo.engine.differential;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.List;
import modulo.engine.Fixtures;
import modulo.engine.reduce.Tier;
import org.junit.jupiter.api.Test;

class TierAgreementTest {
  @Test
  void bothTiersPrintTheSameForGeneratedTheories() {
    for (long seed = 0; seed < Long.getLong("theories", 100); seed++) {
      Case generated = Generator.generate(seed);
      if (disagree(generated)) {
        fail(
            "seed " + seed + "\n" + Shrinker.shrink(generated, TierAgreementTest::disagree).text());
      }
    }
  }

  @Test
  void shrinkingKeepsOnlyWhatTheDisagreementNeeds() {
    Case large =
        new Case(
            List.of(), List.of("one", "two", "three"), List.of("red a", "red f(g(b), k(c, a))"));
    Case small =
        Shrinker.shrink(
            large, each -> each.statements().contains("two") && each.text().contains("g(b)"));
    assertEquals(List.of("two"), small.statements());
    assertEquals(List.of("red g(b)"), small.commands());
  }

  private static boolean disagree(Case generated) {
    String interpreted = Fixtures.transcript(generated.text(), Tier.INTERPRETED);
    assertTrue(interpreted.contains(" in GENERATED : "), interpreted);
    return !interpreted.equals(Fixtures.transcript(generated.text(), Tier.COMPILED));
  }
}
