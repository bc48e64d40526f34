package modulo.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import modulo.engine.Recorder;
import modulo.engine.reduce.Tier;
import modulo.engine.shell.Shell;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Modulo among the files, streams and terminals that users have. */
class SurroundingsTest {
  @TempDir Path folder;
  private final Recorder recorder = new Recorder(true);

  private String load(String name) {
    recorder.session(Tier.ADAPTIVE, folder).load(name);
    return recorder.take();
  }

  @Test
  void aFileThatNamesItselfLoadsTheNextOfThatName() throws IOException {
    Files.writeString(folder.resolve("ccs.theory"), "load ccs\nred in CCS : ~ ~ 'a .\n");
    assertEquals("result Qid: 'a\n", load("ccs.theory"));
    Files.writeString(folder.resolve("alone.theory"), "load alone\n");
    assertTrue(load("alone").contains("is already being loaded"));
  }

  @Test
  void bundledFilesAndTranslationsPassOverTheUsersFilesOfTheSameName() throws IOException {
    for (String name : List.of("ccs", "ccs-syntax", "transitions", "hidden-ccs")) {
      Files.writeString(folder.resolve(name + ".theory"), "red in NAT : 777 .\n");
    }
    Files.writeString(
        folder.resolve("main.theory"),
        "load ccs-verify\nred in CCS-VERIFY : stateCount('a . 0) .\nload ccs\n");
    assertEquals("result NzNat: 2\nresult NzNat: 777\n", load("main"));
    Files.copy(
        GoldenTest.ROOT.resolve("theories/examples/resource.hccs"), folder.resolve("r.hccs"));
    assertEquals("", load("r.hccs"));
  }

  @Test
  void aWideFileWithoutAMarkIsReadWhateverTheScriptOfItsComments() throws IOException {
    String text = "--- " + "漢字のコメント".repeat(2000) + "\nred 6 * 7 .\n";
    for (String charset : List.of("UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
      Files.write(folder.resolve("wide.theory"), text.getBytes(charset));
      assertEquals("result NzNat: 42\n", load("wide"), charset);
    }
    Files.writeString(folder.resolve("stray.theory"), "red 6 * 7 .\n\0");
    assertTrue(load("stray").contains("it is no text file"));
  }

  @Test
  void anAutLabelIsNeitherSplitNorSilentForOtherTools() throws IOException {
    Files.writeString(
        folder.resolve("m.theory"),
        """
        mod M is sort S . ops a b : -> S . rl [i] : a => b . rl [x|y] : b => a . endm
        search a =>! S:S .
        draw search graph to m.aut .
        """);
    load("m");
    assertEquals(
        "des (0,2,2)\n(0,\"%69\",1)\n(1,\"x%7Cy\",0)\n", Files.readString(folder.resolve("m.aut")));
  }

  @Test
  void aFailedWriteOfTheOutputIsAnError() throws Exception {
    File full = new File("/dev/full");
    Assumptions.assumeTrue(full.exists());
    String file = Files.writeString(folder.resolve("a.theory"), "red 1 .\n").toString();
    for (String flag : List.of("--json", "--interpret")) {
      Process process =
          new ProcessBuilder(Child.command("64m", "run", flag, file)).redirectOutput(full).start();
      String told = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
      assertTrue(told.startsWith("modulo: error: cannot write the output: "), told);
      assertEquals(1, process.waitFor());
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aTerminalOfAnUnknownTypeGetsAPromptAndNoStackTrace() throws Exception {
    try (Child child = Child.onTerminal(folder, Map.of("TERM", "no-such-terminal"))) {
      child.expect("Modulo> ").type("red 6 * 7 .\r").expect("NzNat.* 42");
      assertFalse(child.output().contains("Exception"), child.output());
    }
  }

  @Test
  @Timeout(60)
  void aWalkOverTheCountlessPositionsOfASharedTermObeysTheTimeLimit() {
    Shell shell = recorder.session(Tier.ADAPTIVE, folder);
    shell.run(
        "shared",
        """
        mod D is pr NAT . sort S . op c : Nat -> S . op f : S S -> S . op d : Nat -> S .
          rl c(0) => c(1) . rl f(c(0), X:S) => X:S .
          eq d(0) = c(2) . eq d(s N:Nat) = f(d(N:Nat), d(N:Nat)) .
        endm
        """);
    shell.setTimeLimit(Duration.ofMillis(100));
    for (String command :
        List.of("rew d(50) .", "search d(50) =>1 X:S .", "srew d(50) using all .")) {
      shell.run("walk", command);
      assertTrue(recorder.take().contains("timed out"), command);
    }
  }
}
