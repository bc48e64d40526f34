package modulo.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import modulo.engine.reduce.Tier;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs each {@code NAME.theory} under the {@code src/test/golden} and {@code examples} of the Maven
 * module that extends this class, in both tiers, against {@code NAME.expected}. With {@code
 * -Dgolden.update} it writes that file.
 */
public abstract class GoldenCases {
  private static final Path MODULE = Path.of("").toAbsolutePath();

  /** The root of the checkout. */
  public static final Path ROOT = MODULE.getParent();

  @TestFactory
  protected List<DynamicTest> everyCasePrintsWhatIsExpected() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    Path golden = MODULE.resolve("src/test/golden");
    addCases(golden, golden, tests);
    addCases(MODULE.resolve("examples"), golden.resolve("examples"), tests);
    assertFalse(tests.isEmpty());
    return tests;
  }

  private static void addCases(Path inputs, Path outputs, List<DynamicTest> tests)
      throws IOException {
    try (Stream<Path> files = Files.isDirectory(inputs) ? Files.walk(inputs) : Stream.of()) {
      for (Path input :
          files.filter(file -> file.toString().endsWith(".theory")).sorted().toList()) {
        Path expected =
            outputs.resolve(inputs.relativize(input).toString().replace(".theory", ".expected"));
        for (Tier tier : List.of(Tier.INTERPRETED, Tier.COMPILED)) {
          tests.add(
              DynamicTest.dynamicTest(
                  ROOT.relativize(input) + " " + tier, () -> check(input, expected, tier)));
        }
      }
    }
  }

  private static void check(Path input, Path expected, Tier tier) throws IOException {
    Recorder recorder = new Recorder(false);
    recorder.session(tier, input.getParent()).load(input.getFileName().toString());
    String actual = recorder.take().replace(input.getParent().toString(), ".");
    if (Boolean.getBoolean("golden.update") && tier == Tier.INTERPRETED) {
      Files.createDirectories(expected.getParent());
      Files.writeString(expected, actual);
    }
    assertEquals(Files.readString(expected), actual, input + " " + tier);
  }
}
