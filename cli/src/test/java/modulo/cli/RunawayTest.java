package modulo.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import modulo.engine.Recorder;
import modulo.engine.reduce.Tier;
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
