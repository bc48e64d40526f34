package modulo.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import example.tally.Tally;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import modulo.engine.Recorder;
import modulo.engine.command.BasicCommands;
import modulo.engine.reduce.Tier;
import modulo.engine.reduce.Tuning;
import modulo.engine.shell.Shell;
import modulo.engine.spi.Help;
import modulo.engine.spi.Plugin;
import modulo.engine.spi.Verb;
import modulo.engine.syntax.Shape;
import org.jline.reader.Candidate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@link Tally} is known to no other code, and yet its commands and files are like any others. */
class PluginTest {
  private static final String TREES =
      "fmod T is sort T . op a : -> T . op f : T T -> T . op twice : T -> T ."
          + " eq twice(X:T) = f(X:T, X:T) . endfm\n";

  @TempDir Path folder;
  private final Recorder recorder = new Recorder(true);
  private Shell shell;

  @BeforeEach
  void start() {
    shell = shell(new Tally());
  }

  private Shell shell(Plugin plugin) {
    return new Shell(
        Shell.Options.of(Tuning.of(Tier.ADAPTIVE), folder), recorder, new BasicCommands(), plugin);
  }

  private String run(String text) {
    shell.run("test", text);
    return recorder.take();
  }

  @Test
  void aCommandTakesOptionsAndAModuleAndKeepsItsStateForOneRun() {
    assertEquals("3 symbols: f(a, a)\n", run(TREES + "tally twice(a) ."));
    assertEquals("2 symbols: f(a, a)\n", run("select NAT .\ntally {distinct} in T : twice(a) ."));
    assertEquals("2 symbols: f(a, a)\n", run("show tally ."));
    assertTrue(run("red a .\nshow tally .").contains("test:2:1: error: nothing has been counted"));
  }

  @Test
  void itsNameStaysFreeInModulesAndTerms() {
    assertEquals(
        "result S: a . tally\n",
        run(
            "fmod S is sort S . ops a b tally : -> S . op _._ : S S -> S .\neq b = a .\ntally .\nendfm\nred b ."));
  }

  @Test
  void helpListsAndExplainsIt() {
    assertTrue(run("help").contains("\n  tally       count the symbols of a normal form\n"));
    assertEquals("tally [{distinct}] TERM .\n", run("help tally"));
    assertTrue(run("help show").contains("\nshow tally .   the last count again\n"));
    assertTrue(run("taly a .").contains("did you mean `tally`?"));
  }

  private List<String> complete(String line) {
    List<Candidate> found = new ArrayList<>();
    new Completion(shell).complete(null, Typed.at(line, line.length(), shell.shapes()), found);
    return found.stream().map(Candidate::value).toList();
  }

  @Test
  void tabCompletesItAndItsWords() {
    run(TREES);
    assertTrue(complete("ta").contains("tally"));
    assertTrue(complete("tally tw").contains("twice"));
    assertTrue(complete("tally in ").contains("T"));
    assertTrue(complete("show ta").contains("tally"));
    assertEquals(List.of("."), complete("show tally "));
    assertTrue(Entry.isUnfinished("tally f(a,", shell.shapes()));
  }

  @Test
  void checkingReadsItAndDoesNotRunIt() throws IOException {
    Files.writeString(folder.resolve("t.theory"), TREES + "tally twice(a) .\ntally twise(a) .\n");
    shell.check("t.theory");
    String told = recorder.take();
    assertTrue(
        told.startsWith("t.theory:3:7: error: no operator or variable is named `twise`"), told);
    assertFalse(told.contains("symbols"), told);
  }

  @Test
  void theMistakesOfItsFilesPointIntoThem() throws IOException {
    Files.writeString(folder.resolve("good.edges"), "0 -> 1\n1 -> 2 + 3\n");
    assertEquals("result Node: at(5)\n", run("load good.edges\nrew at(0) ."));
    Files.writeString(folder.resolve("own.edges"), "0 -> 1\n1 to 2\n");
    assertTrue(run("load own.edges").startsWith("own.edges:2:1: error: expected ` -> `"));
    Files.writeString(folder.resolve("deep.edges"), "0 -> 1\n1 -> two\n");
    assertEquals(
        """
        deep.edges:2:6: error: no operator or variable is named `two`
            2 | 1 -> two
              |      ^^^
          help: if it is a variable, declare `var two : Nat .` in this module, or write `two:Nat`
        """,
        run("load deep.edges"));
  }

  @Test
  void theCommandLineFindsItOnTheClassPathAndWritesItsJson() throws Exception {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve(Plugin.class.getName()), Tally.class.getName());
    Path file = Files.writeString(folder.resolve("t.theory"), TREES + "tally twice(a) .\n");
    List<String> command = Child.command("200m", "run", "--json", file.toString());
    int path = command.indexOf("-cp") + 1;
    command.set(path, command.get(path) + File.pathSeparator + folder);
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), printed);
    String object = "{'type':'tally','symbols':3,'term':{'text':'f(a, a)','sort':'T'}}";
    assertTrue(printed.contains(object.replace('\'', '"')), printed);
  }

  @Test
  void aNameThatIsTakenOrWouldChangeACommandIsRefused() {
    for (String name : List.of("red", "show path", "red fast")) {
      Verb verb =
          new Verb(
              List.of(name), Shape.WORDS, Help.unlisted(""), (command, scope) -> Verb.Action.NONE);
      assertThrows(IllegalArgumentException.class, () -> shell(registry -> registry.verb(verb)));
    }
  }

  @Test
  void theManualQuotesIt() throws IOException {
    String code = Files.readString(Path.of("src/test/java/example/tally/Tally.java"));
    List<MatchResult> blocks =
        Pattern.compile("(?s)```java\n(.*?)```")
            .matcher(Files.readString(GoldenTest.ROOT.resolve("docs/architecture.md")))
            .results()
            .toList();
    assertFalse(blocks.isEmpty());
    for (MatchResult block : blocks) {
      for (String part : block.group(1).split("\n\n", -1)) {
        assertTrue(code.replaceAll("\\s", "").contains(part.replaceAll("\\s", "")), part);
      }
    }
  }
}
