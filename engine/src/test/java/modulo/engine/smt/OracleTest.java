package modulo.engine.smt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import modulo.engine.Fixtures;
import modulo.engine.module.Module;
import modulo.engine.reduce.Cancellation;
import modulo.engine.reduce.Program;
import modulo.engine.reduce.Reducer;
import modulo.engine.reduce.Tier;
import modulo.engine.reduce.Tuning;
import modulo.engine.search.Search;
import modulo.engine.term.Interruption;
import modulo.engine.term.Term;
import modulo.engine.theory.Theory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class OracleTest {
  private final Module module =
      Fixtures.module(
          """
          mod GATE is
            sorts Boolean Gate .
            op yes : -> Boolean [special (:smt-true)] .
            op both : Boolean Boolean -> Boolean [special (:smt-and)] .
            ops shut open : -> Gate .
            crl shut => open if P:Boolean = yes [nonexec] .
          endm
          """);
  private final Term formula = Fixtures.term(module, "both(P:Boolean, yes)");
  private int queries;

  private Oracle answering(Verdict verdict) {
    return new Oracle(
        new Cancellation(),
        () ->
            new Solver() {
              @Override
              public Answer solve(Term asked, int milliseconds, boolean withModel) {
                queries++;
                return new Answer(verdict, Map.of());
              }

              @Override
              public void interrupt() {}
            });
  }

  @Test
  void anEqualFormulaIsNotAskedAgain() {
    Oracle oracle = answering(Verdict.SAT);
    oracle.decide(formula);
    oracle.setLimit(1);
    assertEquals(Verdict.SAT, oracle.decide(Fixtures.term(module, "both(P:Boolean, yes)")));
    assertEquals(1, queries);
  }

  @Test
  void anUndecidedFormulaIsAskedAgainUnderANewLimit() {
    Oracle oracle = answering(Verdict.UNDECIDED);
    oracle.decide(formula);
    oracle.setLimit(1);
    oracle.decide(formula);
    assertEquals(2, queries);
  }

  @Test
  void aSearchKeepsUndecidedStepsAndSaysSo() {
    Theory theory = module.theory().derive(module.statements());
    Reducer reducer =
        new Reducer(
            new Program(
                theory, (symbol, owner) -> null, Tuning.of(Tier.INTERPRETED), program -> null),
            new Cancellation(),
            null);
    SymbolicSearch.Goal goal =
        new SymbolicSearch.Goal(
            Fixtures.term(module, "open"), List.of(), Search.Arrow.ANY_STEPS, 5, 0);
    SymbolicSearch.Solution found =
        new SymbolicSearch(
                reducer, answering(Verdict.UNDECIDED), Fixtures.term(module, "shut"), goal)
            .next();
    assertNotNull(found);
    assertFalse(found.decided());
  }

  @Test
  void aSolverThatCannotLoadFailsEachQueryWithTheReason() {
    Oracle oracle =
        new Oracle(
            new Cancellation(),
            () -> {
              throw new ExceptionInInitializerError(new UnsatisfiedLinkError("wrong platform"));
            });
    for (int i = 0; i < 2; i++) {
      String message =
          assertThrows(Cancellation.Cancelled.class, () -> oracle.decide(formula)).getMessage();
      assertTrue(message.contains("wrong platform"), message);
    }
  }

  /** Its first query heeds neither its limit nor any interruption, until it is released. */
  private Oracle stubborn(Semaphore begun, Semaphore release, Semaphore closed) {
    return new Oracle(
        new Cancellation(),
        () -> {
          boolean first = queries++ == 0;
          return new Solver() {
            @Override
            public Answer solve(Term asked, int milliseconds, boolean withModel) {
              begun.release();
              release.acquireUninterruptibly(first ? 1 : 0);
              return new Answer(Verdict.SAT, Map.of());
            }

            @Override
            public void interrupt() {}

            @Override
            public void close() {
              closed.release();
            }
          };
        });
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aSolverThatPassesItsLimitIsAbandonedAndFreedWhenItEnds() {
    Semaphore release = new Semaphore(0);
    Semaphore closed = new Semaphore(0);
    Oracle oracle = stubborn(new Semaphore(0), release, closed);
    oracle.setLimit(1);
    assertEquals(Verdict.UNDECIDED, oracle.decide(formula));
    oracle.setLimit(60_000);
    assertEquals(Verdict.SAT, oracle.decide(formula));
    assertEquals(0, closed.availablePermits());
    release.release();
    closed.acquireUninterruptibly();
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void anInterruptionEndsTheWaitAndLeavesNoVerdictBehind() {
    Semaphore begun = new Semaphore(0);
    Semaphore release = new Semaphore(0);
    Oracle oracle = stubborn(begun, release, new Semaphore(0));
    oracle.setLimit(600_000);
    Thread asker = Thread.currentThread();
    new Thread(
            () -> {
              begun.acquireUninterruptibly();
              asker.interrupt();
            })
        .start();
    assertThrows(Interruption.class, () -> oracle.decide(formula));
    assertTrue(Thread.interrupted());
    assertEquals(Verdict.SAT, oracle.decide(formula));
    release.release();
  }
}
