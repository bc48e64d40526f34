package modulo.engine.compile;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import modulo.engine.Fixtures;
import modulo.engine.module.Module;
import modulo.engine.reduce.Tier;
import modulo.engine.term.Term;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CompilerTest {
  @Property(tries = 300, seed = "6")
  void compiledCodeGivesTheInterpretersAnswers(@ForAll long seed) {
    assertTiersAgree(new RandomTheory(seed).text());
  }

  @Test
  void anOperatorWithMoreEquationsThanFitOneMethodIsSplit() {
    StringBuilder text =
        new StringBuilder("fmod MANY is protecting NAT . op f : Nat Nat -> Nat .\n");
    for (int i = 0; i < 400; i++) {
      text.append("eq f(%d, N:Nat) = f(%d, N:Nat + %d) .\n".formatted(i + 1, i, i + 1));
    }
    text.append("eq f(0, N:Nat) = N:Nat")
        .append(" + N:Nat * 2".repeat(200))
        .append(" .\nendfm\nred f(400, 0) .\n");
    assertTrue(assertTiersAgree(text.toString()).endsWith("result NzNat: " + 80_200 * 401 + "\n"));
  }

  @Test
  void tailCallsBetweenOperatorsNeedNoStack() {
    Module module =
        Fixtures.module(
            """
        fmod PARITY is
          protecting NAT .
          ops even odd : Nat -> Bool .
          eq even(0) = true .
          eq odd(0) = false .
          eq even(s N:Nat) = odd(N:Nat) .
          eq odd(s N:Nat) = if N:Nat < 0 then false else even(N:Nat) fi .
        endfm
        """);
    for (Tier tier : Tier.values()) {
      assertEquals("false", reduceHere(module, "even(1000001)", tier).toString());
    }
  }

  @Test
  void recursionUnderAConstructorNeedsNoStack() {
    Module module =
        Fixtures.module(
            """
        fmod COUNT-DOWN is
          protecting NAT .
          sort List .
          op nil : -> List .
          op cons : Nat List -> List .
          op from : Nat -> List .
          op size : List Nat -> Nat .
          eq from(0) = nil .
          eq from(s N:Nat) = cons(N:Nat, from(N:Nat)) .
          eq size(nil, N:Nat) = N:Nat .
          eq size(cons(M:Nat, L:List), N:Nat) = size(L:List, s N:Nat) .
        endfm
        """);
    assertEquals("1000000", reduceHere(module, "size(from(1000000), 0)", Tier.COMPILED).toString());
  }

  @Test
  void aVariableWithoutASortIsNotTakenForOneWithAfterCompiling() {
    String text =
        "fmod TOTAL is sort S . ops a b : -> S . op f : S -> S . eq f(X:S) = b . endfm\nred f(a) .\nred f(K:[S]) .\n";
    assertTrue(assertTiersAgree(text).endsWith("result [S]: f(K:[S])\n"));
  }

  /** Reduces on the test's own thread, whose stack is small. */
  private static Term reduceHere(Module module, String term, Tier tier) {
    return Fixtures.reducer(module, tier).evaluate(Fixtures.term(module, term));
  }

  private static String assertTiersAgree(String text) {
    String interpreted = Fixtures.transcript(text, Tier.INTERPRETED);
    assertEquals(interpreted, Fixtures.transcript(text, Tier.COMPILED), text);
    return interpreted;
  }
}
