package modulo.engine.differential;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import modulo.engine.Recorder;
import modulo.engine.reduce.Tier;
import modulo.engine.shell.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** A text of {@link OddNames} that Maude reads with no warning has the same answers here. */
@EnabledIfSystemProperty(named = "maude", matches = ".+")
class MaudeReadingTest {
  private static final int BATCH = 200;
  private static final String MARK = "'end-of-case";

  @TempDir Path folder;

  @Test
  void whatMaudeAcceptsIsReadAlike() throws IOException {
    long first = Long.getLong("seed", 0);
    long end = first + Long.getLong("cases", 20_000);
    int accepted = 0;
    int differences = 0;
    for (long seed = first; seed < end; ) {
      List<String> texts =
          LongStream.range(seed, Math.min(end, seed + BATCH))
              .mapToObj(each -> OddNames.generate(each, isTame(each)).text())
              .toList();
      List<List<String>> expected = maude(texts);
      Recorder recorder = new Recorder(false);
      Shell shell = shell(recorder);
      for (int i = 0; i < expected.size(); i++, seed++) {
        String text = texts.get(i);
        List<String> answers = expected.get(i);
        if (isAccepted(answers) || isTame(seed)) {
          shell.run("odd", text);
          if (!answers.equals(OddNames.answers(recorder.take()))) {
            // An earlier case may have left something behind, so this one is tried alone.
            answers = maude(List.of(text)).get(0);
            shell = shell(recorder);
            shell.run("odd", text);
            String transcript = recorder.take();
            if ((isAccepted(answers) || isTame(seed))
                && !answers.equals(OddNames.answers(transcript))) {
              differences++;
              System.out.println(
                  "--- seed %d\n%s--- Maude: %s\n--- Modulo:\n%s"
                      .formatted(seed, text, answers, transcript));
            }
          }
        }
        accepted += isAccepted(answers) ? 1 : 0;
      }
    }

    System.out.println((end - first) + " cases, of which Maude accepted " + accepted);
    assertEquals(0, differences, "differences");
    assertTrue(accepted > (end - first) / 4, "too few cases are legal");
  }

  private Shell shell(Recorder recorder) {
    Shell shell = recorder.session(Tier.ADAPTIVE, folder);
    shell.setTimeLimit(Duration.ofSeconds(5));
    return shell;
  }

  /** Some cases check that what the generator calls legal is so. */
  private static boolean isTame(long seed) {
    return seed % 10 == 0;
  }

  private static boolean isAccepted(List<String> answers) {
    return !answers.isEmpty() && answers.stream().noneMatch(line -> line.startsWith("Warning"));
  }

  /** The answers to the texts, up to the first that derails Maude. That one has none. */
  private List<List<String>> maude(List<String> texts) throws IOException {
    StringBuilder driver = new StringBuilder();
    for (int i = 0; i < texts.size(); i++) {
      Path file = Files.writeString(folder.resolve("case" + i + ".maude"), texts.get(i));
      driver.append("load ").append(file).append("\nparse in QID : " + MARK + i + " .\n");
    }
    String output = MaudeProcess.run(folder, driver.toString(), true, Duration.ofSeconds(1));
    List<List<String>> answers = new ArrayList<>();
    for (int from = 0, to = 0; to >= 0 && answers.size() < texts.size(); from = to) {
      to = output.indexOf(MARK + answers.size() + "\n", from);
      answers.add(to < 0 ? List.of() : OddNames.answers(output.substring(from, to)));
    }
    return answers;
  }
}
