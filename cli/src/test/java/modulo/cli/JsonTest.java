package modulo.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import modulo.engine.spi.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JsonTest {
  private static final Gson STRICT = new GsonBuilder().setStrictness(Strictness.STRICT).create();

  private static List<JsonObject> run(String input, String... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    List<String> all = new ArrayList<>(List.of(words));
    all.add("--json");
    Console console = new Console(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err);
    Main.run(all, console, Screen.NONE, (session, prompts) -> {});
    assertEquals("", err.toString(UTF_8));
    return objects(out.toString(UTF_8));
  }

  private static List<JsonObject> objects(String lines) {
    return lines.lines().map(line -> STRICT.fromJson(line, JsonObject.class)).toList();
  }

  private static String type(JsonObject object) {
    return object.get("type").getAsString();
  }

  private static List<String> ends(List<JsonObject> objects) {
    return objects.stream()
        .filter(object -> type(object).equals("done"))
        .map(done -> done.get("command") + " " + done.get("line") + " " + done.get("ok"))
        .map(text -> text.replace("\"", ""))
        .toList();
  }

  private static List<MatchResult> inPage(String regex) throws IOException {
    String page = Files.readString(GoldenTest.ROOT.resolve("docs/json.md"));
    return Pattern.compile(regex).matcher(page).results().toList();
  }

  @Test
  void theExampleOfTheManualPrintsWhatThePageShows() throws IOException {
    MatchResult example = inPage("(?s)```text\n(.*?)```\n\n```json\n(.*?)```").get(0);
    assertEquals(objects(example.group(2)), run(example.group(1), "-interactive"));
  }

  @Test
  void everyResultHasTheFieldsThatTheManualLists() throws IOException {
    Set<String> documented = new TreeSet<>();
    for (MatchResult row : inPage("(?m)^\\| `([a-z-]+)` \\| (`.*?`) \\| .* \\|$")) {
      documented.add(row.group(1) + " [type, " + row.group(2).replace("`", "") + "]");
    }
    Set<String> seen = new TreeSet<>();
    String input =
        """
        mod M is sort S . ops a b : -> S . rl [go] : a => b . endm
        parse a .
        frew a .
        search a =>* X:S .
        show path 1 .
        show proof 1 .
        show search graph .
        srew a using go .
        xmatch X:S <=? a .
        why a .
        show sorts .
        red c .
        load smt
        check in INTEGER : I:Integer > 1 .
        show model .
        mod T is pr INTEGER . sort T . op t : Integer -> T . endm
        smt-search t(1) =>* t(I:Integer) .
        """;
    run(input).forEach(object -> seen.add(type(object) + " " + object.keySet()));
    assertEquals(documented, seen);
    long results =
        new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(place -> !place.contains("-tests.jar") && !place.contains("/tests/"))
            .importPackages("modulo")
            .that(JavaClass.Predicates.implement(Result.class))
            .size();
    assertEquals(results + 2, seen.size());
  }

  @Test
  void eachSentenceEndsOnceEvenIfItCannotBeRead() {
    assertEquals(
        List.of(
            "null 1 false",
            "null 2 false",
            "red 5 true",
            "fmod 7 false",
            "set 10 true",
            "set 10 true",
            "redd 11 false",
            "null 12 false"),
        ends(
            run(
                """
                sort A .
                sort B .

                --- a comment
                red 1
                  + 1 .
                fmod M is
                  srot S .
                endfm
                set trace on . set trace off .
                redd 1 .
                red 1
                """)));
    assertEquals(List.of("quit 1 true"), ends(run("quit\nred 1 .\n")));
    assertEquals(List.of("eof 1 true"), ends(run("eof\nred 1 .\n")));
  }

  @Test
  void theCommandsOfAFileEndBeforeItsLoad(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.theory"), "\nendfm\nred 1 .\nred x .\n");
    assertEquals(List.of("red 3 true", "red 4 false", "load 1 false"), ends(run("load " + file)));
  }

  @Test
  void optionMistakesAndHelpAreObjectsToo() {
    assertEquals(List.of("diagnostic"), run("", "--jsno").stream().map(JsonTest::type).toList());
    assertTrue(run("", "run", "no-such-file").get(0).get("file").isJsonNull());
    assertEquals(Arguments.HELP, run("", "--help").get(0).get("text").getAsString());
  }

  @Test
  void usersTextStaysText() {
    String comment = "***> \"}\t\\ </b> \u2028 \001 é";
    assertEquals(comment + "\n", run(comment).get(0).get("text").getAsString());
  }

  @Test
  void aClientGetsEachAnswerBeforeItSendsMore() throws IOException, InterruptedException {
    try (Child child = Child.piped("128m", "--json")) {
      child.type("red 6 * 7 .\n").expect("\"text\":\"42\"").expect("\"done\".*\"ok\":true}\n");
      child.type("endfm\n").expect("\"diagnostic\"").expect("\"done\".*\"ok\":false}\n");
      child.type("quit\n").expect("\"quit\".*\n");
      assertEquals(1, child.status());
      assertFalse(objects(child.output()).isEmpty());
    }
  }

  @Test
  void theCommandsOfATranslatedFileEndInThatFile(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("one.sccp"), "begin tell(true) . end");
    assertEquals(
        List.of(file.toString()),
        run("", "run", file.toString()).stream()
            .filter(object -> type(object).equals("done"))
            .map(done -> done.get("file").getAsString())
            .filter(name -> name.contains("one.sccp"))
            .distinct()
            .toList());
  }
}
