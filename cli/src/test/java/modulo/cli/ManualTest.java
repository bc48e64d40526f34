package modulo.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import modulo.engine.Session;
import modulo.engine.reduce.Tier;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs the {@code maude} blocks of each page of the manual in one session. What a block prints must
 * be the {@code output} block that follows it, or nothing if none does.
 */
class ManualTest {
  private static final Pattern EXAMPLE =
      Pattern.compile("```maude\n(.*?)```\n(?:\n```output\n(.*?)```)?", Pattern.DOTALL);

  @TestFactory
  List<DynamicTest> everyExamplePrintsWhatThePageShows() throws IOException {
    try (Stream<Path> docs = Files.list(GoldenTest.ROOT.resolve("docs"))) {
      List<DynamicTest> tests = new ArrayList<>();
      for (Path page :
          Stream.concat(Stream.of(GoldenTest.ROOT.resolve("README.md")), docs.sorted()).toList()) {
        String text = Files.readString(page);
        if (text.contains("```maude")) {
          tests.add(DynamicTest.dynamicTest(page.getFileName().toString(), () -> check(text)));
        }
      }
      assertFalse(tests.isEmpty());
      return tests;
    }
  }

  private static void check(String page) {
    Recorder recorder = new Recorder(true);
    Session session = recorder.session(Tier.ADAPTIVE, GoldenTest.ROOT);
    for (Matcher example = EXAMPLE.matcher(page); example.find(); ) {
      session.run("example.theory", example.group(1));
      assertEquals(
          Objects.requireNonNullElse(example.group(2), ""), recorder.take(), example.group(1));
    }
  }
}
