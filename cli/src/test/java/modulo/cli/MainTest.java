package modulo.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
  @TempDir Path folder;

  private record Outcome(int status, String out, String err) {}

  private static Outcome run(String input, String... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(
            List.of(words),
            new Console(new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), out, err),
            Screen.NONE,
            (session, prompts) -> {});
    return new Outcome(
        status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  private String file(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text).toString();
  }

  @Test
  void filesAreLoadedAndThenStandardInputIsReadUntilQuit() throws IOException {
    Outcome outcome =
        run(
            "red 2 + 2 .\nquit\nred 3 + 3 .\n",
            "-no-banner",
            "-no-wrap",
            file("a.theory", "red 1 + 1 .\n"));
    assertEquals(
        List.of("result NzNat: 2", "result NzNat: 4", "Bye."),
        outcome.out().lines().filter(line -> line.matches("result.*|Bye.")).toList());
    assertEquals(new Outcome(0, outcome.out(), ""), outcome);
  }

  @Test
  void runDoesNotReadStandardInput() throws IOException {
    assertEquals(
        new Outcome(0, "", ""), run("red 2 + 2 .\n", "run", file("a.theory", "eof\nred 1 .\n")));
  }

  @Test
  void aMisspeltCommandRunsNoFile() throws IOException {
    Outcome outcome = run("", "chekc", file("a.theory", "red 1 + 1 .\n"));
    assertEquals(new Outcome(1, "", outcome.err()), outcome);
    assertTrue(outcome.err().contains("did you mean `check`?"), outcome.err());
    assertTrue(run("", "--threads", "2", "serve").err().contains("must be the first word"));
    assertEquals(run("", "--help"), run("", "help"));
  }

  @Test
  void aMistakeIsPlacedAndTheRestOfTheFileRuns() throws IOException {
    String file = file("a.theory", "red 1 +\n  tow .\nred 5 .\n");
    Outcome outcome = run("", "run", file);
    assertEquals(1, outcome.status());
    assertTrue(outcome.err().startsWith(file + ":2:3: error: "), outcome.err());
    assertTrue(outcome.out().endsWith("result NzNat: 5\n"));
  }

  @Test
  void loadLooksBesideTheLoadingFileAndSloadLoadsOnce() throws IOException {
    file("sub folder/part.maude", "red 7 .\n");
    Outcome outcome =
        run(
            "",
            "run",
            file(
                "sub folder/main.theory",
                "load part\nsload \"part.maude\" .\nin part --- again\n"));
    assertEquals("", outcome.err());
    assertEquals(2, outcome.out().lines().filter("result NzNat: 7"::equals).count());
  }

  @Test
  void filesThatLoadEachOtherAreRefused() throws IOException {
    file("b.theory", "load a\n");
    assertTrue(run("", "run", file("a.theory", "load b\n")).err().contains("load each other"));
  }

  @Test
  void aPromptShowsWhetherACommandGoesOn() {
    assertTrue(
        run("parse 1\n+ 1 .\n", "-interactive", "-no-banner")
            .out()
            .startsWith("Modulo> > NzNat: 1 + 1\nModulo> "));
  }

  @Test
  void withoutThePreludeThereIsNoBool() {
    assertTrue(run("fmod M is endfm\nred true .\n", "-no-prelude").err().contains("`true`"));
  }

  @Test
  void badOptionsAndMissingFilesAreErrors() {
    assertEquals(1, run("", "run").status());
    assertTrue(run("", "--interpet").err().contains("did you mean `--interpret`?"));
    assertTrue(run("", "run", "nowhere").err().contains("cannot find the file `nowhere`"));
  }

  @Test
  void helpAndVersionGoToStandardOutput() {
    assertEquals(new Outcome(0, Arguments.HELP, ""), run("", "--help"));
    assertTrue(run("", "--version").out().startsWith("Modulo "));
  }

  @Test
  void helpExplainsEveryCommandThatItLists() {
    List<String> rows = run("help\n").out().lines().filter(row -> row.startsWith("  ")).toList();
    assertTrue(rows.size() > 20);
    for (String row : rows) {
      String name = row.strip().split(" ")[0];
      assertTrue(run("help " + name + " .\n").out().startsWith(name), name);
      assertFalse(run(name + " .\n", "-no-prelude").err().contains("no command is named"), name);
    }
    assertTrue(run("help serch\n").err().contains("did you mean `search`?"));
  }

  @Test
  void reloadRepeatsTheLastLoadOrElseTheCommandLine() throws IOException {
    file("c.theory", "red 3 .\n");
    String typed = "reload\nload " + file("b.theory", "red 2 .\nload c\n") + "\nreload\n";
    Outcome outcome = run(typed, file("a.theory", "red 1 .\n"));
    assertEquals(
        "112323", outcome.out().replaceAll("(?s).*?(?:result NzNat: (\\d)|$)", "$1").strip());
    assertTrue(run("reload\n").err().contains("no file has been loaded yet"));
  }

  @Test
  void timeoutBoundsEachCommand() {
    Outcome outcome = run("red spin(0) .\nred 5 .\n", "--timeout", "1", Child.RUNAWAYS);
    assertTrue(outcome.err().contains("timed out at the limit of 1 s after"), outcome.err());
    assertTrue(outcome.out().contains("result NzNat: 5"));
    for (String bad : List.of("--timeout", "--timeout=0", "--timeout=-1", "--stack=lots")) {
      assertTrue(run("", bad).err().contains("needs a"), bad);
    }
  }

  @Test
  void theRandomSeedChoosesTheSequence() {
    assertTrue(
        run("red in RANDOM : random(9999) .\n", "-random-seed=5489")
            .out()
            .contains("result NzNat: 4123659995\n"));
    assertEquals(1, run("", "-random-seed=x").status());
  }
}
