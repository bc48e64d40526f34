package example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.List;
import modulo.engine.Message;
import modulo.engine.ModuloException;
import modulo.engine.Session;
import org.junit.jupiter.api.Test;

class EmbeddingTest {
  @Test
  void theBufferJamsAfterItsSecondInput() {
    assertEquals(
        """
        deadlock: (0 | ~ 'out . 'Cell) \\ 'out
        via < ('Cell | 'out . 0) \\ 'out >
        via < ('out . 0 | ~ 'out . 'Cell) \\ 'out >
        via < ('Cell | 0) \\ 'out >
        via < (0 | ~ 'out . 'Cell) \\ 'out >""",
        String.join("\n", Deadlocks.find()));
  }

  @Test
  void anOperatorIsComputedInJava() {
    assertEquals(BigInteger.valueOf(103), Primes.secondPrimeAfter(100));
  }

  @Test
  void aMistakeIsAValue() {
    Session session = Session.builder().build();
    ModuloException failure =
        assertThrows(ModuloException.class, () -> session.run("sums", "red 1 + gdc(4, 6) ."));
    Message error = failure.errors().get(0);
    assertEquals(List.of("sums", 1, 9), List.of(error.file(), error.line(), error.column()));
    assertEquals("no operator or variable is named `gdc`", error.text());
    assertEquals(List.of("did you mean `gcd`?"), error.help());
  }
}
