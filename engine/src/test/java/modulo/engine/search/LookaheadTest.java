package modulo.engine.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import modulo.engine.Fixtures;
import modulo.engine.reduce.Tier;
import modulo.engine.reduce.Tuning;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class LookaheadTest {
  @Property(tries = 12, seed = "10", shrinking = ShrinkingMode.OFF)
  void soupsGiveOneOutputOnAnyNumberOfThreads(@ForAll long seed) {
    assertTrue(assertAllAgree(soup(new Random(seed))).contains("state 100,"));
  }

  @Property(tries = 12, seed = "10", shrinking = ShrinkingMode.OFF)
  void rewriteConditionsGiveOneOutputWithAndWithoutTables(@ForAll long seed) {
    assertTrue(assertAllAgree(processes(new Random(seed))).contains("state 100,"));
  }

  @Test
  void workAheadThatNeverEndsOrFailsDoesNotShow() {
    String output =
        assertAllAgree(
            """
            mod TRAPS is
              protecting NAT .
              sort State .
              op at : Nat -> State .
              ops spin sink : Nat -> Nat .
              var N : Nat .
              eq spin(N) = spin(N) .
              eq sink(N) = s sink(N) + 1 .
              rl at(N) => at(2 * N) .
              rl at(N) => at(2 * N + 1) .
              rl at(300) => at(spin(0)) .
              rl at(301) => at(sink(0)) .
              rl at(302) => at(2 ^ (10 ^ 12)) .
            endm
            search [1] at(1) =>* at(601) .
            """);
    assertTrue(output.contains("Solution 1 (state 600)"), output);
  }

  @Test
  void operatorsWithStateRunInTheirTurn() {
    String output =
        assertAllAgree(
            """
            mod DICE is
              protecting RANDOM .
              sort State .
              op at : Nat -> State .
              var N : Nat .
              rl at(N) => at(random(N) rem 700) .
              rl at(N) => at(s N rem 700) .
            endm
            search at(1) =>* at(N) .
            """);
    assertTrue(output.contains("Solution 700 "), output);
  }

  @Test
  void aPremiseThatMeetsItselfGivesOneOrderOnAnyNumberOfThreads() {
    String text =
        """
        mod CYCLES is
          protecting NAT .
          sorts Node Move State .
          subsort Node < Move .
          op node : Nat -> Node .
          op to : Nat -> Move .
          op at : Nat -> State .
          vars M N : Nat .
          crl node(N) => to(M) if node(N xor 1) => to(M) .
          rl node(N) => to((2 * N) rem 499) .
          crl at(N) => at(M) if node(N) => to(M) .
        endm
        search at(1) =>* at(N) .
        """;
    String alone = run(text, 1, true);
    assertTrue(alone.contains("Solution 200 "), alone);
    assertEquals(alone, run(text, 8, true));
  }

  private static String assertAllAgree(String text) {
    String alone = run(text, 1, true);
    assertEquals(alone, run(text, 2, true), text);
    assertEquals(alone, run(text, 8, true), text);
    assertEquals(alone, run(text, 1, false), text);
    assertEquals(alone, run(text, 2, false), text);
    return alone;
  }

  private static String run(String text, int threads, boolean tabling) {
    return Fixtures.transcript(text, new Tuning(Tier.ADAPTIVE, threads, tabling));
  }

  private static String soup(Random random) {
    int modulus = 5 + random.nextInt(2);
    StringBuilder text =
        new StringBuilder(
            """
            mod SOUP is
              protecting NAT .
              sorts Even Soup .
              subsort Even < Soup .
              ops a b : Nat -> Soup .
              op none : -> Soup .
              op __ : Soup Soup -> Soup [assoc comm id: none] .
              op next : Nat -> Nat [memo] .
              vars M N : Nat .
              var S : Soup .
              cmb b(N) : Even if 2 divides N .
            """);
    text.append("eq next(N) = s N rem %d .\nrl [turn] : a(N) => b(next(N)) .\n".formatted(modulus));
    text.append("rl [back] : b(N) => a(N) .\n");
    for (int i = 0; i < 3; i++) {
      text.append(
          "crl [r%d] : %s(M) %s(N) => a((M + %d) rem %d) b((M * N) rem %d) if M %s N .\n"
              .formatted(
                  i,
                  random.nextBoolean() ? "a" : "b",
                  random.nextBoolean() ? "a" : "b",
                  random.nextInt(4),
                  modulus,
                  modulus,
                  random.nextBoolean() ? "<" : "=/="));
    }
    String start = "a(0) a(1) b(2) b(" + random.nextInt(modulus) + ")";
    return text + "endm\n" + commands(start, "E:Even a(N) S", random);
  }

  private static String processes(Random random) {
    StringBuilder start = new StringBuilder("[ nil");
    for (int i = 0; i < 4; i++) {
      start.append(
          " | %d . (%d . %d . nil + %d . nil)"
              .formatted(i + 1, 1 + random.nextInt(4), 5 + i, 1 + random.nextInt(4)));
    }
    return """
        mod PROCESSES is
          protecting NAT .
          sorts Process Move State .
          subsort Process < Move .
          op nil : -> Process .
          op _._ : NzNat Process -> Process [frozen prec 25] .
          op _+_ : Process Process -> Process [frozen assoc comm prec 35] .
          op _|_ : Process Process -> Process [frozen gather (e E) prec 40] .
          op {_}_ : Nat Process -> Move [frozen] .
          op [_] : Process -> State [frozen] .
          vars A B : Nat .
          vars P P' Q Q' : Process .
          rl [prefix] : A:NzNat . P => {A:NzNat} P .
          crl [choice] : P + Q => {A} P' if P => {A} P' .
          crl [left] : P | Q => {A} (P' | Q) if P => {A} P' .
          crl [right] : P | Q => {A} (P | Q') if Q => {A} Q' .
          crl [meet] : P | Q => {0} (P' | Q') if P => {A} P' /\\ Q => {A} Q' .
          crl [step] : [P] => [P'] if P => {A} P' .
        endm
        """
        + commands(start + " ]", "[ P | nil | Q ]", random);
  }

  private static String commands(String start, String goal, Random random) {
    return """
        search [%d] %s =>+ %s .
        continue 3 .
        search [, %d] %2$s =>! %3$s .
        search %2$s =>* %3$s .
        show path 100 .
        show search graph .
        """
        .formatted(1 + random.nextInt(40), start, goal, 2 + random.nextInt(6));
  }
}
