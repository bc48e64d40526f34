package modulo.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import modulo.engine.Recorder;
import modulo.engine.reduce.Tier;
import modulo.engine.shell.Progress;
import modulo.engine.shell.Shell;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** After each runaway, the session goes on with its modules. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RunawayTest {
  private final Recorder recorder = new Recorder(true);

  private Shell session(Tier tier) {
    Shell session = recorder.session(tier, Path.of("").toAbsolutePath());
    session.load(Child.RUNAWAYS);
    assertEquals("", recorder.take());
    return session;
  }

  private void assertFails(Shell session, String command, String message) {
    session.run("test", command);
    String said = recorder.take();
    assertTrue(said.contains("test:1:1: error: " + message), command + " gave " + said);
    session.setTimeLimit(null);
    session.run("test", "red in RUNAWAYS : depth(3) .");
    assertEquals("result NzNat: 3\n", recorder.take());
    assertNull(session.progress());
  }

  @ParameterizedTest
  @EnumSource(names = {"INTERPRETED", "COMPILED"})
  void theTimeLimitStopsEveryKindOfWork(Tier tier) {
    Shell session = session(tier);
    for (String command :
        List.of(
            "red spin(0) .",
            "red vain(80) .",
            "rew at(0) .",
            "search at(0) =>! S:State .",
            "srew at(0) using tick ! .",
            "red modelCheck(at(0), [] ~ never) .",
            "red split(upTo(60)) .",
            "red full(80) .",
            "red full(80) == copy(80) .",
            "red modExp(3, 7 ^ 6000, 11 ^ 6000) .")) {
      session.setTimeLimit(Duration.ofMillis(80));
      assertFails(session, command, "timed out at the limit of 0.08 s");
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"INTERPRETED", "COMPILED"})
  void endlessRecursionNamesItsCycle(Tier tier) {
    Shell session = session(tier);
    session.setStackSize(8 << 20);
    String tooDeep = "the recursion is too deep for the stack: ";
    assertFails(
        session, "red depth(ping(0)) .", tooDeep + "`ping`, `pong` keep calling each other");
    assertFails(session, "red needy(0) .", tooDeep + "`needy` keeps calling itself");
  }

  /** Stops a command once it has made so many rewrites, and gives the statements that it names. */
  private List<String> suspects(Shell session, String command) throws InterruptedException {
    Thread runner = new Thread(() -> session.run("test", command));
    runner.start();
    while (runner.isAlive()) {
      Progress progress = session.progress();
      if (progress != null && progress.rewrites() > 20_000) {
        session.cancel("interrupted");
      }
      runner.join(2);
    }
    return Pattern.compile(
            "help: the (.*) was running, (?:at \\S*?(\\w+(?:\\.theory)?:\\d+):|made)")
        .matcher(recorder.take())
        .results()
        .map(found -> found.group(1) + " " + found.group(2))
        .toList();
  }

  @ParameterizedTest
  @EnumSource(names = {"INTERPRETED", "COMPILED"})
  void aStoppedCommandNamesTheStatementsThatWereRunning(Tier tier) throws InterruptedException {
    Shell session = session(tier);
    session.run(
        "loops",
"""
mod LOOPS is pr LIST{Nat} .
  ops odd even long : Nat -> Nat .
  op at : Nat -> List{Nat} .
  eq [there] : odd(N:Nat) = even(N:Nat) .
  eq even(N:Nat) = odd(s N:Nat) .
  eq long(N:Nat) = long(size(reverse(1 2 3 N:Nat))) .
  crl at(0) => nil if odd(0) = 0 .
  rl [on] : at(s N:Nat) => at(s s N:Nat) .
endm
""");
    List<String> cycle =
        List.of("equation [there] for `odd` loops:4", "equation for `even` loops:5");
    assertEquals(cycle, suspects(session, "red odd(0) ."));
    assertEquals(cycle, suspects(session, "rew at(0) ."));
    assertEquals(List.of("equation for `long` loops:6"), suspects(session, "red long(0) ."));
    for (String command :
        List.of(
            "rew at(1) .", "frew at(1) .", "search at(1) =>! nil .", "srew at(1) using on ! .")) {
      assertEquals(List.of("rule [on] for `at` loops:8"), suspects(session, command), command);
    }
  }

  @Test
  void anEquationThatChangesNothingDrawsAWarning() {
    session(Tier.ADAPTIVE)
        .run(
            "idle",
"""
fmod IDLE is pr NAT .
  op _#_ : Nat Nat -> Nat [assoc comm id: 0] .
  vars M N : Nat .
  eq [swap] : s M # s N = s N # (0 # s M) .
  ceq M # 1 = M # 1 if M > 1 .
  eq M # N = N # M [nonexec] .
  eq 2 # M = 3 # M .
endfm
""");
    assertEquals(
        List.of(
            "idle:4:3: warning: the two sides of the equation [swap] are equal modulo the axioms, so it loops whenever it applies",
            "idle:5:3: warning: the two sides of this equation are equal modulo the axioms, so it loops whenever its condition holds"),
        recorder.take().lines().filter(line -> line.startsWith("idle:")).toList());
  }

  @Test
  void aModuleWhoseBuildingWasCutShortCanBeEnteredAgain() {
    Shell session = session(Tier.ADAPTIVE);
    session.run("test", "fmod WIDE is sort A . op a : -> A . endfm fmod USER is pr WIDE . endfm");
    // Each set of these declarations applies to some arguments, so there are 2^40 to check.
    StringBuilder wide = new StringBuilder("fmod WIDE is sorts A B C . subsorts B C < A .");
    for (int i = 0; i < 40; i++) {
      wide.append(
          " op f : "
              + "A ".repeat(i)
              + "B "
              + "A ".repeat(39 - i)
              + "-> "
              + "BC".charAt(i % 2)
              + " .");
    }
    session.setTimeLimit(Duration.ofMillis(80));
    assertFails(session, wide + " endfm", "timed out");
    session.run("test", "fmod MORE is pr WIDE . eq f = a . endfm");
    assertEquals(
        List.of("test:1:17: error: the building of `WIDE` was cut short"),
        recorder.take().lines().filter(line -> line.startsWith("test:")).toList());
    session.run("test", "fmod WIDE is sort B . op a : -> B . endfm red in USER : a .");
    assertEquals("result B: a\n", recorder.take());
  }

  @Test
  void aLongChainOfModulesFitsInASmallHeap() throws Exception {
    StringBuilder chain =
        new StringBuilder("fmod M0 is pr NAT . op c0 : -> Nat . eq c0 = 0 . endfm\n");
    for (int i = 1; i <= 150; i++) {
      chain.append(
          "fmod M%d is pr M%d . sort S%1$d . op c%1$d : -> Nat . eq c%1$d = s c%2$d . endfm\n"
              .formatted(i, i - 1));
    }
    try (Child child = Child.piped("24m")) {
      child.type(chain + "red c150 .\nred in M7 : c7 .\nquit\n");
      child.expect("result NzNat: 150\n").expect("result NzNat: 7\n");
      assertEquals(0, child.status());
    }
  }

  @Test
  void aLoopUnderAConstructorIsNamedWhenItHasFilledTheHeap() throws Exception {
    try (Child child = Child.piped("24m")) {
      child.type("fmod BOX is sort E . op x : -> E . ops wrap box : E -> E .\n");
      child.type("eq box(E:E) = wrap(box(E:E)) . endfm\nred box(x) .\nred x .\nquit\n");
      child.expect("error: out of memory").expect("the equation for `box` was running");
      child.expect("result E: x");
    }
  }

  @Test
  void aFullHeapIsReportedWhenTheCollectorCannotBeWatched() throws Exception {
    try (Child child = Child.withModules("24m", "java.logging,jdk.unsupported")) {
      child.type("fmod BOX is sort E . op x : -> E . ops wrap box : E -> E .\n");
      child.type("eq box(E:E) = wrap(box(E:E)) . endfm\nred box(x) .\nred x .\nquit\n");
      child.expect("error: out of memory").expect("result E: x");
    }
  }

  @Test
  void recursionAMillionCallsDeepNeedsNoFlag() {
    session(Tier.ADAPTIVE).run("test", "red depth(1000000) .");
    assertEquals("result NzNat: 1000000\n", recorder.take());
  }

  @Test
  void aNumberTooLargeToComputeIsRefused() {
    Shell session = session(Tier.ADAPTIVE);
    for (String term :
        List.of("2 ^ (10 ^ 12)", "1 << (10 ^ 12)", "-3 ^ (10 ^ 30)", "(2 ^ 999999) ^ 999999")) {
      assertFails(session, "red " + term + " .", "a number is too large to compute");
    }
    session.run("test", "red -1 ^ (10 ^ 12) + 0 ^ (10 ^ 12) + (0 << (10 ^ 12)) .");
    assertEquals("result NzNat: 1\n", recorder.take());
    session.run("test", "red 2 ^ 1000001 .");
    assertTrue(recorder.take().contains("warning: a power with an exponent over 1,000,000 stays"));
  }

  @Test
  void aCheckOfEndlessStatesSaysHowManyItFound() throws Exception {
    try (Child child = Child.piped("32m", Child.RUNAWAYS)) {
      child.type("red modelCheck(at(0), [] ~ never) .\nred depth(3) .\nquit\n");
      child.expect("error: out of memory after [\\d,]+ rewrites and [\\d,]+ states\n");
      child.expect("result NzNat: 3");
    }
  }

  @Test
  void aFullHeapSaysHowFarTheCommandGotAndIsFreed() throws Exception {
    try (Child child = Child.piped("24m", Child.RUNAWAYS)) {
      child.type("search at(0) =>! S:State .\nred hoard(0) .\nred full(80) .\n");
      child.expect("error: out of memory after [\\d,]+ rewrites and [\\d,]+ states\n");
      child.expect("MODULO_OPTS=-Xmx1g");
      child.expect("error: out of memory after [\\d,]+ rewrites\n").expect("error: out of memory");
      child.type("search [1] at(0) =>* at(20000) .\nquit\n").expect("Solution 1 \\(state 20000\\)");
      assertEquals(1, child.status());
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSignalStopsAPipedCommandAndNoEscapeCodeIsPrinted() throws Exception {
    Assumptions.assumeTrue(Child.canBeInterrupted());
    try (Child child = Child.piped("64m", Child.RUNAWAYS)) {
      child.type("red spin(0) .\nred depth(3) .\nquit\n").expect("reduce in RUNAWAYS");
      new ProcessBuilder("sh", "-c", "kill -INT " + child.pid()).start().waitFor();
      child.expect("error: interrupted").expect("result NzNat: 3");
      assertFalse(child.output().contains("\033"));
    }
  }

  @Test
  void aClosedPipeEndsTheRunQuietly() throws Exception {
    Process process = new ProcessBuilder(Child.command("64m", Child.RUNAWAYS)).start();
    try {
      process
          .getOutputStream()
          .write("search at(0) =>* S:State .\n".getBytes(StandardCharsets.UTF_8));
      process.getOutputStream().flush();
      assertEquals(1000, process.getInputStream().readNBytes(1000).length);
      process.getInputStream().close();
      assertEquals(0, process.getErrorStream().readAllBytes().length);
      assertEquals(0, process.waitFor());
    } finally {
      process.destroyForcibly();
    }
  }
}
