package modulo.engine.theory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import modulo.engine.Fixtures;
import modulo.engine.module.Module;
import modulo.engine.reduce.Tier;
import modulo.engine.term.Signature;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import org.junit.jupiter.api.Test;

class TheoryTest {
  private final Module module =
      Fixtures.module("mod M is sort T . ops a b c : -> T . eq a = b . rl b => c . endm");
  private final Signature signature = module.signature();

  @Test
  void aSignatureIsSealedOnce() {
    Symbol a = signature.symbols("a").get(0);
    assertThrows(IllegalStateException.class, () -> new Theory(signature, List.of()));
    assertThrows(IllegalStateException.class, () -> signature.declare("d", a.ranks().get(0)));
    assertThrows(IllegalStateException.class, () -> a.setIdentity(a.constant()));
  }

  @Test
  void aDerivedTheoryLeavesTheFirstAsItWas() {
    Symbol a = signature.symbols("a").get(0);
    assertEquals(List.of(), module.theory().derive(List.of()).equations(a));
    assertEquals("b", Fixtures.reducer(module, Tier.COMPILED).reduce(a.constant()).toString());
  }

  @Test
  void aDerivedTheoryCannotRewriteWhatIsKnownToBeAtRest() {
    Term c = Fixtures.term(module, "c");
    Statement rule = new Statement.Rule(c, c, List.of(), Annotations.NONE);
    assertThrows(IllegalArgumentException.class, () -> module.theory().derive(List.of(rule)));
  }
}
