package modulo.theories;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import modulo.engine.GoldenCases;
import modulo.engine.Recorder;
import modulo.engine.reduce.Tier;
import modulo.engine.shell.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LibraryFilesTest {
  private final Recorder recorder = new Recorder(false);

  /** The first column of the manual's table. */
  static Stream<String> listed() throws IOException {
    Pattern name = Pattern.compile("`([a-z-]+)`");
    return Files.readAllLines(GoldenCases.ROOT.resolve("docs/library.md")).stream()
        .filter(line -> line.startsWith("| `") && !line.startsWith("| `load`"))
        .flatMap(line -> name.matcher(line.substring(0, line.indexOf('|', 1))).results())
        .map(found -> found.group(1));
  }

  @ParameterizedTest
  @MethodSource("listed")
  void eachFileLoadsAlone(String name, @TempDir Path folder) {
    recorder.session(Tier.INTERPRETED, folder).load(name);
    assertEquals("", recorder.take());
  }

  @Test
  void anEditedCopyOfSearchIsNotReplacedByTheOriginal(@TempDir Path folder) throws IOException {
    Shell shell = recorder.session(Tier.INTERPRETED, folder);
    Path original =
        GoldenCases.ROOT.resolve("strategies/src/main/resources/modulo/strategies/search.theory");
    Files.writeString(
        folder.resolve("search.theory"),
        Files.readString(original).replace("sort Answer .", "sort Answer . op mine : -> Answer ."));
    shell.run("test", "load search\nred in ANSWER : mine .");
    String said = recorder.take();
    assertTrue(said.contains("result Answer: mine"), said);
  }
}
