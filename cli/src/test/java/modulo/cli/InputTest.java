package modulo.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import modulo.engine.Recorder;
import modulo.engine.reduce.Tier;
import modulo.engine.shell.Shell;
import modulo.engine.source.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files as people save them, the limits on them, and checking them. */
class InputTest {
  private static final Map<String, String> SAMPLES =
      Map.of(
          "theory",
          "--- café\nfmod É is\n  sort Thé .\n  op crème : -> Thé .\nendfm\nred crème .\nred creme .\n",
          "sccp",
          "--- café\nvar X Int\nbegin\n  tell(X > 1) .\n  tell(Y > 1) .\nend\n",
          "hccs",
          "--- café\ndth D is\n  sort Thé .\n  op crème : -> The .\nend\n");

  @TempDir Path folder;
  private final Recorder recorder = new Recorder(true);

  private String load(String name, byte[] bytes) throws IOException {
    Files.write(folder.resolve(name), bytes);
    recorder.session(Tier.ADAPTIVE, folder).load(name);
    return recorder.take();
  }

  private String load(String name, String text) throws IOException {
    return load(name, text.getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void everyWayOfSavingAFileGivesWhatTheCleanFileGives() throws IOException {
    for (Map.Entry<String, String> sample : SAMPLES.entrySet()) {
      String name = "my file." + sample.getKey();
      String text = sample.getValue();
      String clean = load(name, text);
      assertTrue(clean.contains("error: "), clean);
      for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")) {
        assertEquals(clean, load(name, ("\uFEFF" + text).getBytes(charset)), charset);
      }
      for (String charset : List.of("UTF-16LE", "UTF-16BE", "ISO-8859-1", "windows-1252")) {
        assertEquals(clean, load(name, text.getBytes(charset)), charset);
      }
      for (String variant :
          List.of(
              text.replace("\n", "\r\n"),
              text.replace('\n', '\r'),
              text.replace(' ', '\t'),
              text.replace(' ', '\u00a0'),
              text.strip())) {
        assertEquals(clean, load(name, variant).replace('\u00a0', ' '), variant);
      }
    }
  }

  @Test
  void aFileThatIsTooLargeOrNoTextIsRefused() throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(folder.resolve("big").toFile(), "rw")) {
      file.setLength(Limits.FILE_BYTES + 1L);
    }
    recorder.session(Tier.ADAPTIVE, folder).load("big");
    assertTrue(recorder.take().contains("larger than the limit of 32 MB"));
    assertTrue(load("a.zip", "PK\3\4 binary \0 data").contains("no text file"));
  }

  @Test
  void inputPastALimitIsRefusedAndTheRestRuns() throws IOException {
    Map<String, String> refusals =
        Map.of(
            "red " + nested(500_001, "1") + " .",
            "limit of 500000",
            "fmod A is pr " + nested(1_001, "NAT") + " . endfm",
            "limit of 1000",
            "red " + "- ".repeat(2_000_001) + "1 .",
            "limit of 2000000 words");
    for (Map.Entry<String, String> each : refusals.entrySet()) {
      String shown = load("a.theory", each.getKey() + "\nred in NAT : 1 + 1 .\n");
      assertTrue(shown.contains(each.getValue()) && shown.endsWith("NzNat: 2\n"), shown);
    }
    assertTrue(
        load("a.sccp", "begin " + nested(1_001, "tell(true)") + " . end")
            .contains("limit of 1000"));
  }

  @Test
  void aLongNumeralIsReadExactly() throws IOException {
    BigInteger number = BigInteger.valueOf(-7).pow(9_001);
    assertEquals(
        "result NzInt: " + number + "\n", load("a.theory", "red in INT : " + number + " ."));
  }

  private static String nested(int depth, String inside) {
    return "(".repeat(depth) + inside + ")".repeat(depth);
  }

  @Test
  void checkingReportsTheMistakesOfCommandsAndRunsNone() throws IOException {
    Files.writeString(
        folder.resolve("a.theory"),
        """
        ---> an echo
        mod LOOP is sort S . ops a b d : -> S . eq a = d . eq d = a . rl b => b . endm
        red a .
        rew b .
        search b =>* c .
        show module LOOP .
        show path 3 .
        srew b using all .
        """);
    Shell session = recorder.session(Tier.ADAPTIVE, folder);
    session.check("a.theory");
    session.check(GoldenTest.ROOT.resolve("theories/examples/journey.sccp").toString());
    assertEquals(
        List.of("a.theory:5:14: error: no operator or variable is named `c`"),
        recorder.take().lines().filter(line -> !line.startsWith(" ")).toList());
  }
}
