package modulo.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import modulo.engine.Recorder;
import modulo.engine.command.BasicCommands;
import modulo.engine.reduce.Tier;
import modulo.engine.reduce.Tuning;
import modulo.engine.shell.Shell;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the {@code maude} blocks of each page of the manual in one session. What a block prints must
 * be the {@code output} block that follows it, or nothing if none does. A page that draws does so
 * in a folder of its own, and the pictures that it shows must be those that it draws.
 */
class ManualTest {
  private static final Pattern EXAMPLE =
      Pattern.compile("```maude\n(.*?)```\n(?:\n```output\n(.*?)```)?", Pattern.DOTALL);

  private static final Pattern PICTURE = Pattern.compile("]\\(pictures/([\\w-]+\\.svg)\\)");

  @TempDir Path scratch;

  @TestFactory
  List<DynamicTest> everyExamplePrintsWhatThePageShows() throws IOException {
    try (Stream<Path> docs = Files.list(GoldenTest.ROOT.resolve("docs"))) {
      List<DynamicTest> tests = new ArrayList<>();
      for (Path page :
          Stream.concat(
                  Stream.of(GoldenTest.ROOT.resolve("README.md")),
                  docs.filter(Files::isRegularFile).sorted())
              .toList()) {
        String text = Files.readString(page);
        if (text.contains("```maude")) {
          tests.add(DynamicTest.dynamicTest(page.getFileName().toString(), () -> check(text)));
        }
      }
      assertFalse(tests.isEmpty());
      return tests;
    }
  }

  private void check(String page) throws IOException {
    Recorder recorder = new Recorder(true);
    Path folder = Files.createTempDirectory(scratch, "page");
    boolean draws = page.contains("\ndraw ");
    Shell session =
        draws
            ? new Shell(
                new Shell.Options(
                    true, Tuning.of(Tier.ADAPTIVE), folder, List.of(GoldenTest.ROOT), 0),
                recorder,
                new BasicCommands())
            : recorder.session(Tier.ADAPTIVE, GoldenTest.ROOT);
    for (Matcher example = EXAMPLE.matcher(page); example.find(); ) {
      session.run("example.theory", example.group(1));
      assertEquals(
          Objects.requireNonNullElse(example.group(2), ""), recorder.take(), example.group(1));
    }
    for (Matcher picture = PICTURE.matcher(page); draws && picture.find(); ) {
      Path drawn = folder.resolve(picture.group(1));
      Path shown = GoldenTest.ROOT.resolve("docs/pictures").resolve(picture.group(1));
      if (Files.exists(drawn)) {
        if (System.getProperty("golden.update") != null) {
          Files.copy(drawn, shown, StandardCopyOption.REPLACE_EXISTING);
        }
        assertEquals(withoutPlaces(shown), withoutPlaces(drawn), picture.group(1));
      }
    }
  }

  /** The text and colours of a picture. Ties in the layout may fall otherwise on another JVM. */
  private static String withoutPlaces(Path svg) throws IOException {
    return Files.readString(svg)
        .replaceAll(" (x|y|d|width|height|viewBox|transform)=\"[^\"]*\"", "");
  }
}
