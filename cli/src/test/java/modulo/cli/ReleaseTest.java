package modulo.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import modulo.cli.Release.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the command line to what the {@link Release} did, less its prose and its statistics. */
class ReleaseTest {
  private static final String CHECKSUM =
      "9551cab8d7668c66df28c190ff1917e0f3fce13051296ddaa33b1632fc1caa89";
  private static final String CTRL_R = "\022";

  @TempDir Path folder;

  @Test
  void theRecordIsAsItWasMade() throws IOException {
    Hasher hasher = Hashing.sha256().newHasher();
    for (String name : files(Release.FOLDER)) {
      hasher.putString(name + "\0" + Release.text(name) + "\0", UTF_8);
    }
    assertEquals(
        CHECKSUM,
        hasher.hash().toString(),
        Release.PROMISE
            + "Users rely on what these files show, so none is edited, added or removed. Only the"
            + " correction of a wrong result may change one, in a commit that says why it was wrong.");
  }

  static List<String> examples() throws IOException {
    return files(Release.FOLDER.resolve("examples"));
  }

  @ParameterizedTest
  @MethodSource("examples")
  void anExampleGivesItsAnswers(String name) throws IOException {
    Outcome outcome = Release.run("", "run", Release.FOLDER.resolve("examples/" + name).toString());
    assertEquals(0, outcome.status(), Release.PROMISE + outcome);
    assertEquals(
        answers(Release.text("answers/" + name + ".txt")),
        answers(outcome.out()),
        Release.PROMISE + name);
  }

  static Stream<String> flags() throws IOException {
    return Release.text("flags.txt").lines().filter(line -> !line.startsWith("#"));
  }

  @ParameterizedTest
  @MethodSource("flags")
  void aFlagIsObeyed(String row) {
    String[] cells = row.split("\t");
    String examples = Release.FOLDER.resolve("examples").toString();
    Outcome outcome =
        Release.run(
            cells[1] + "\n",
            Stream.of(cells[0].split(" "))
                .map(word -> word.replace("EXAMPLES", examples))
                .toArray(String[]::new));
    String complaint = Release.PROMISE + row + " gave " + outcome;
    assertEquals(Integer.parseInt(cells[2]), outcome.status(), complaint);
    assertTrue(Pattern.compile(cells[3], Pattern.DOTALL).matcher(outcome.out()).find(), complaint);
  }

  static Stream<String> library() throws IOException {
    return Release.text("library.txt").lines();
  }

  @ParameterizedTest
  @MethodSource("library")
  void aLibraryFileHasItsModulesAndViews(String row) {
    String[] cells = row.split(": ");
    Outcome outcome = Release.run("load " + cells[0] + "\nshow modules .\nshow views .\n");
    assertEquals(0, outcome.status(), Release.PROMISE + outcome);
    List<String> missing = new ArrayList<>(List.of(cells[1].split(", ")));
    missing.removeAll(outcome.out().lines().toList());
    assertEquals(List.of(), missing, Release.PROMISE + cells[0]);
  }

  @Test
  void theWorkbenchStartsWithItsFlags() throws Exception {
    try (Child child =
        Child.piped("256m", "serve", folder.toString(), "--port", "0", "--no-browser")) {
      child.expect("http://127\\.0\\.0\\.1:\\d+/");
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void thePromptRecallsAnOldHistoryWholeAndReadsItsEnvironment() throws Exception {
    Path history = Files.copy(Release.FOLDER.resolve("history"), folder.resolve("history"));
    Map<String, String> environment =
        Map.of(
            "NO_COLOR", "1",
            "MODULO_HISTORY", history.toString(),
            "MAUDE_LIB", Release.FOLDER.resolve("examples").toString());
    try (Child child = Child.onTerminal(folder, environment)) {
      child.enter(CTRL_R + "OLD\r").enter(CTRL_R + "red c\r");
      child.expect(Pattern.quote("result String: \"a\\\\b\\n!\""));
      child.enter("load vending-machine.theory\r").expect("Solution 1 ");
    }
  }

  /** Of the sentences that end an SCCP program's run, only the counts are answers. */
  private static String answers(String output) {
    return output
        .replaceAll("(?m)^(rewrites: |Decision time: |To change the bound).*\n|  rewrites: .*", "")
        .replaceAll("(?m)^(\\d+ states?, \\d+ final|Stopped at the bound of \\d+).*", "$1");
  }

  private static List<String> files(Path root) throws IOException {
    try (Stream<Path> all = Files.walk(root)) {
      return all.filter(Files::isRegularFile)
          .map(file -> root.relativize(file).toString().replace(File.separatorChar, '/'))
          .sorted()
          .toList();
    }
  }
}
