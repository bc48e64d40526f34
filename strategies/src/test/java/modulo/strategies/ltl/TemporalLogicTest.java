package modulo.strategies.ltl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import modulo.engine.Fixtures;
import modulo.engine.command.Value;
import modulo.engine.shell.Listener;
import modulo.engine.shell.Shell;
import modulo.engine.source.Diagnostic;
import modulo.engine.spi.Result;
import modulo.engine.term.Term;
import modulo.engine.term.TextLiteral;
import org.junit.jupiter.api.Test;

/** Compares the answers with the meaning of LTL on lassos, for random systems and formulas. */
class TemporalLogicTest {
  private static final int STATES = 4;
  private static final int LONGEST_RUN = 6;

  private final List<Term> values = new ArrayList<>();
  private final List<Diagnostic> messages = new ArrayList<>();
  private final Shell session =
      Fixtures.shell(
          new Listener() {
            @Override
            public void result(Result result) {
              if (result instanceof Value value) {
                values.add(value.term());
              }
            }

            @Override
            public void diagnostic(Diagnostic diagnostic) {
              messages.add(diagnostic);
            }
          });

  /**
   * Bit {@code j} of an arc set is a rule to state {@code j}; of a letter, proposition {@code j}.
   */
  private static final class Machine {
    final int[] arcs = new int[STATES];
    final int[] letters = new int[STATES];

    Machine(Random random) {
      for (int i = 0; i < STATES; i++) {
        arcs[i] = random.nextInt(1 << STATES) & ~(1 << random.nextInt(STATES));
        letters[i] = random.nextInt(8);
      }
    }

    String statements() {
      StringBuilder text = new StringBuilder();
      for (int i = 0; i < STATES; i++) {
        for (int j = 0; j < STATES; j++) {
          text.append(
              (arcs[i] >> j & 1) == 0 ? "" : "rl [to%d] : s%d => s%d .\n".formatted(j, i, j));
          text.append((letters[i] >> j & 1) == 0 ? "" : "eq s%d |= p%d = true .\n".formatted(i, j));
        }
      }
      return text.toString();
    }

    boolean steps(int from, int to) {
      return arcs[from] == 0 ? from == to : (arcs[from] >> to & 1) == 1;
    }

    boolean satisfies(List<Integer> run, int loop, RandomFormula formula) {
      return formula.holds(run.stream().mapToInt(state -> letters[state]).toArray(), loop);
    }

    /** Whether the formula holds on every short lasso that begins with {@code run}. */
    boolean alwaysSatisfies(List<Integer> run, RandomFormula formula) {
      int last = run.get(run.size() - 1);
      for (int loop = 0; loop < run.size(); loop++) {
        if (steps(last, run.get(loop)) && !satisfies(run, loop, formula)) {
          return false;
        }
      }
      for (int next = 0; next < STATES && run.size() < LONGEST_RUN; next++) {
        List<Integer> longer = new ArrayList<>(run);
        longer.add(next);
        if (steps(last, next) && !alwaysSatisfies(longer, formula)) {
          return false;
        }
      }
      return true;
    }
  }

  @Test
  void counterexamplesAreRunsThatViolateTheFormulaAndNoneIsMissed() {
    Random random = new Random(1);
    session.load("model-checker");
    int failures = 0;
    for (int round = 0; round < 40; round++) {
      Machine machine = new Machine(random);
      session.run(
          "machine",
          "mod M is inc MODEL-CHECKER . "
              + (round % 2 == 0 ? "" : "inc LTL-SIMPLIFIER . ")
              + "ops s0 s1 s2 s3 : -> State . ops p0 p1 p2 : -> Prop .\n"
              + machine.statements()
              + "eq S:State |= P:Prop = false [owise] .\nendm");
      for (int i = 0; i < 40; i++) {
        RandomFormula formula = RandomFormula.of(random, 1 + i % 4);
        Term answer = reduce("modelCheck(s0, " + formula.text() + ")");
        String context = machine.statements() + formula.text() + "\n" + answer;
        if (answer.symbol().name().equals("true")) {
          assertTrue(machine.alwaysSatisfies(List.of(0), formula), context);
        } else {
          failures++;
          assertViolatingRun(machine, formula, answer, context);
        }
      }
    }
    assertTrue(failures > 300 && failures < 1300, "both verdicts are common: " + failures);
  }

  private static void assertViolatingRun(
      Machine machine, RandomFormula formula, Term answer, String context) {
    List<Term> steps = new ArrayList<>(items(answer.argument(0)));
    int loop = steps.size();
    steps.addAll(items(answer.argument(1)));
    List<Integer> run = steps.stream().map(step -> digit(step.argument(0))).toList();
    assertEquals(0, run.get(0), context);
    for (int i = 0; i < run.size(); i++) {
      int next = run.get(i + 1 < run.size() ? i + 1 : loop);
      assertTrue(machine.steps(run.get(i), next), context);
      Term rule = steps.get(i).argument(1);
      assertEquals(
          machine.arcs[run.get(i)] == 0 ? "deadlock" : "to" + next,
          rule instanceof TextLiteral label ? label.text() : rule.symbol().name(),
          context);
    }
    assertFalse(machine.satisfies(run, loop, formula), context);
  }

  @Test
  void modelsSatisfyTheirFormulasAndNoneIsMissed() {
    Random random = new Random(2);
    session.load("model-checker");
    session.run("atoms", "fmod M is inc SAT-SOLVER . ops p0 p1 p2 : -> Formula . endfm");
    for (int i = 0; i < 400; i++) {
      RandomFormula formula = RandomFormula.of(random, 1 + i % 4);
      Term answer = reduce("satSolve(" + formula.text() + ")");
      if (answer.symbol().name().equals("false")) {
        for (int trial = 0; trial < 200; trial++) {
          int[] word = random.ints(1 + trial % 5, 0, 8).toArray();
          assertFalse(formula.holds(word, random.nextInt(word.length)), formula.text());
        }
      } else {
        List<Term> steps = new ArrayList<>(items(answer.argument(0)));
        int loop = steps.size();
        steps.addAll(items(answer.argument(1)));
        int[] word = steps.stream().mapToInt(TemporalLogicTest::letter).toArray();
        assertTrue(formula.holds(word, loop), formula.text() + "\n" + answer);
      }
    }
  }

  private Term reduce(String term) {
    session.run("question", "red " + term + " .");
    assertEquals(List.of(), messages, term);
    return values.remove(0);
  }

  private static List<Term> items(Term list) {
    return list.symbol().isAssociative()
        ? List.of(list.arguments())
        : list.symbol().name().equals("nil") ? List.of() : List.of(list);
  }

  private static int digit(Term constant) {
    return constant.symbol().name().charAt(1) - '0';
  }

  /** The propositions that a conjunction of literals asserts. */
  private static int letter(Term literals) {
    return switch (literals.symbol().role()) {
      case ":ltl-and" -> letter(literals.argument(0)) | letter(literals.argument(1));
      case ":ltl-not", ":ltl-true" -> 0;
      default -> 1 << digit(literals);
    };
  }
}
