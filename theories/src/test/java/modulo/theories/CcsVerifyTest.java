package modulo.theories;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import modulo.engine.Fixtures;
import modulo.engine.shell.Listener;
import modulo.engine.shell.Shell;
import modulo.engine.source.Code;
import modulo.engine.source.Diagnostic;
import modulo.engine.spi.Page;
import modulo.engine.spi.Result;
import modulo.theories.RandomProcesses.Fragment;
import org.junit.jupiter.api.Test;

/** The answers of {@code load ccs-verify} on random processes and formulas. */
class CcsVerifyTest implements Listener {
  private static final int CASES = 40;
  private static final List<String> ACTIONS = List.of("tau", "'a", "~ 'a", "'b", "~ 'b");
  private static final List<String> MODALITIES =
      List.of("([%s] %s)", "(< %s > %s)", "([[%s]] %s)", "(<< %s >> %s)");

  private final Random random = new Random(5);
  private final RandomProcesses processes = new RandomProcesses(6, Fragment.RELABELLING_AND_NAMES);
  private final String context = processes.context();
  private final Shell session = Fixtures.shell(this);
  private String printed = "";

  @Test
  void formulasAgreeWithTheReflectiveModalLogic() {
    define("ccs-verify", "FAST", "CCS-VERIFY");
    define("modal-logic", "CLAIMS", "MODAL-LOGIC");
    run("fmod PROVER is including MODAL-SEARCH . eq processes = up(CLAIMS) . endfm");
    int truths = 0;
    for (int i = 0; i < CASES; i++) {
      String process = processes.next();
      String formula = formula(2);
      String claim = process + " |= " + formula;
      String expected =
          run("down CLAIMS : red in PROVER : holds(up(CLAIMS, %s)) .".formatted(claim));
      assertEquals(expected, value(claim), claim);
      assertEquals(expected, value(process + " |= mu 'Unused . " + formula), "globally, " + claim);
      truths += expected.equals("true") ? 1 : 0;
    }
    assertTrue(truths >= CASES / 5 && truths <= CASES * 4 / 5, truths + " claims hold");
  }

  @Test
  void aPrintedDistinguishingFormulaHoldsOnExactlyOneSide() {
    define("ccs-verify", "FAST", "CCS-VERIFY");
    int distinguished = 0;
    for (int i = 0; i < CASES; i++) {
      String first = processes.next();
      String second =
          i % 4 < 2 ? processes.next() : "(%s + tau . %s)".formatted(first, processes.next());
      String question = i % 2 == 0 ? "distinguish" : "weaklyDistinguish";
      String formula = value("%s(%s, %s)".formatted(question, first, second));
      if (!formula.equals("indistinguishable")) {
        assertEquals("true", value(first + " |= " + formula), first + " |= " + formula);
        assertEquals("false", value(second + " |= " + formula), second + " |= " + formula);
        distinguished++;
      }
    }
    assertTrue(distinguished >= CASES / 2, "only " + distinguished + " pairs differ");
  }

  @Test
  void aDeadlockIsFoundExactlyWhenTheFixedPointForOneHolds() {
    define("ccs-verify", "FAST", "CCS-VERIFY");
    for (int i = 0; i < CASES; i++) {
      String process = i % 5 == 0 ? "('Clock | %s)".formatted(processes.next()) : processes.next();
      assertEquals(
          value("deadlock(%s) =/= noDeadlock".formatted(process)),
          value(process + " |= mu 'D . [anyAction] ff \\/ < anyAction > # 'D"),
          process);
    }
  }

  private String formula(int depth) {
    if (depth == 0) {
      return random.nextBoolean() ? "tt" : "ff";
    }
    String body = formula(depth - 1);
    if (depth > 1 && random.nextInt(3) == 0) {
      body = "(%s %s %s)".formatted(body, random.nextBoolean() ? "/\\" : "\\/", formula(depth - 1));
    }
    String actions = random.nextBoolean() ? pick(ACTIONS) : pick(ACTIONS) + " U " + pick(ACTIONS);
    return pick(MODALITIES).formatted(actions, body);
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private void define(String file, String name, String base) {
    run("load " + file);
    run(
        "mod %s is including %s . eq context = %s & ('Clock =def 'tick . 'Clock) . endm"
            .formatted(name, base, context));
  }

  private String value(String term) {
    return run("red in FAST : " + term + " .");
  }

  private String run(String text) {
    printed = "";
    session.run("questions.theory", text + "\n");
    return printed.replaceFirst("(?s)^.*?result \\S+: ", "").strip();
  }

  @Override
  public void result(Result result) {
    printed = Page.of(result);
  }

  @Override
  public void diagnostic(Diagnostic diagnostic) {
    // A random question often names an action that its process lacks.
    assertTrue(
        diagnostic.severity() == Diagnostic.Severity.WARNING
            && diagnostic.code().equals(Code.UNKNOWN_NAME),
        diagnostic.render());
  }
}
