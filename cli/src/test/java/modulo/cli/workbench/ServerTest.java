package modulo.cli.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import modulo.engine.source.Mistake;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class ServerTest {
  private static final String SECRET = "---> the secret\n";

  @TempDir static Path top;
  private static Path folder;
  private static Served served;
  private static URI address;
  private static long seen;

  private record Reply(int status, String head, String body) {
    JsonObject json() {
      assertEquals(200, status, body);
      return JsonParser.parseString(body).getAsJsonObject();
    }

    String field(String name) {
      return json().get(name).getAsString();
    }
  }

  private record Job(String output, JsonObject answer) {
    int graph() {
      return answer.getAsJsonObject("start").get("graph").getAsInt();
    }
  }

  @BeforeAll
  static void serve() throws IOException {
    folder = Files.createDirectory(top.resolve("served"));
    Path secret = Files.writeString(top.resolve("secret.theory"), SECRET);
    Files.createSymbolicLink(folder.resolve("link.theory"), secret);
    Files.createSymbolicLink(folder.resolve("dangling.theory"), top.resolve("made.theory"));
    Files.createSymbolicLink(folder.resolve("up"), top);
    served = new Served(folder);
    address = served.address();
  }

  @AfterAll
  static void stop() throws InterruptedException {
    served.close();
  }

  @Test
  void thePageComesWithAPolicyAndItsLibraries() throws IOException {
    Reply page = send("GET " + address.getPath(), host(), "");
    assertEquals(200, page.status());
    assertTrue(page.head().contains("Content-Security-Policy: default-src 'none'"), page.head());
    for (String file : List.of("main.js", "vendor/codemirror/simple.js")) {
      assertEquals(200, send("GET " + address.getPath() + file, host(), "").status(), file);
    }
    assertEquals(404, send("GET " + address.getPath() + "Gate.class", host(), "").status());
  }

  @ParameterizedTest
  @ValueSource(strings = {"GET /", "GET /0123/", "GET /0123/main.js", "POST /0123/api/files"})
  void aWrongTokenIsRefused(String request) throws IOException {
    assertEquals(403, send(request, host(), "{}").status());
  }

  @Test
  void aForeignHostOrOriginIsRefused() throws IOException {
    String request = "POST " + address.getPath() + "api/files";
    String origin = host() + "\r\nOrigin: ";
    assertEquals(200, send(request, origin + "http://" + address.getAuthority(), "{}").status());
    for (String headers :
        List.of(
            "Host: foreign.invalid:" + address.getPort(),
            origin + "http://foreign.invalid",
            origin + "http://" + address.getHost(),
            origin + "null")) {
      assertEquals(403, send(request, headers, "{}").status(), headers);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../secret.theory",
        "TOP/secret.theory",
        "link.theory",
        "up/secret.theory",
        "up/made.theory",
        "dangling.theory",
        "absent/../../secret.theory"
      })
  void aPathOutsideTheFolderIsRefused(String written) throws IOException {
    String name = written.replace("TOP", top.toString());
    for (String route : List.of("open", "save", "check", "load")) {
      assertEquals(403, post(route, Map.of("name", name, "text", "lost")).status(), route);
    }
    String output = command("load " + name).output();
    assertTrue(output.contains("outside the folder") && !output.contains("the secret"), output);
    assertEquals(SECRET, Files.readString(top.resolve("secret.theory")));
    assertFalse(Files.exists(top.resolve("made.theory")));
    assertFalse(post("files", Map.of()).body().contains(written));
  }

  @Test
  void unsavedTextIsCheckedAsItsFileAndLeavesNothingBehind() throws IOException {
    Path home = Files.createDirectory(folder.resolve("typing"));
    Path base = Files.writeString(home.resolve("base.theory"), Served.ENDLESS);
    String text = "load base\nred cuont(0) .";
    String found = post("check", Map.of("name", "typing/top.theory", "text", text)).body();
    assertTrue(found.contains("\"file\":\"typing/top.theory\",\"line\":2,\"column\":5"), found);
    assertTrue(found.contains("did you mean `count`?"), found);
    try (Stream<Path> files = Files.list(home)) {
      assertEquals(List.of(base), files.toList());
    }
  }

  @Test
  void aPictureIsDrawnOnlyInsideTheFolder() throws IOException {
    for (String name : List.of("../made.dot", "up/made.dot", top + "/made.dot")) {
      String output = command("draw term 1 to " + name + " .").output();
      assertTrue(output.contains("outside the folder"), output);
    }
    assertFalse(Files.exists(top.resolve("made.dot")));
    command("draw term 1 to made.dot .");
    assertTrue(Files.exists(folder.resolve("made.dot")));
  }

  @Test
  void aMistakeInTheStartOfAGraphIsReportedOnce() throws IOException {
    String output = job("explore", Map.of("text", "(1")).output();
    assertEquals(
        List.of("<graph>:1:1: error: this `(` is never closed"),
        output.lines().filter(line -> line.contains("error")).toList());
  }

  @Test
  void aStaleSaveIsRefused() throws IOException {
    Path file = Files.writeString(folder.resolve("stale.theory"), "first");
    Map<String, Object> edit = edit("stale.theory", "mine", false);
    Files.writeString(file, "other");
    assertEquals(409, post("save", edit).status());
    assertEquals(409, post("save", Map.of("name", "stale.theory", "text", "new")).status());
    assertEquals("other", Files.readString(file));
    Files.delete(file);
    assertEquals(409, post("save", edit).status());
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-32LE, true",
    "windows-1252, false"
  })
  void savingKeepsTheEncodingAndTheLineEnds(Charset charset, boolean marked) throws IOException {
    String mark = marked ? "\uFEFF" : "";
    Path file = Files.writeString(folder.resolve("kept.theory"), mark + "café\r\n", charset);
    assertEquals("café\n", post("open", Map.of("name", "kept.theory")).field("text"));
    assertEquals(200, post("save", edit("kept.theory", "café\n€\n", false)).status());
    assertArrayEquals((mark + "café\r\n€\r\n").getBytes(charset), Files.readAllBytes(file));
  }

  @Test
  void theEncodingChangesOnlyWhenAsked() throws IOException {
    Path file = Files.write(folder.resolve("latin.theory"), new byte[] {(byte) 0xE9});
    assertEquals(422, post("save", edit("latin.theory", "éλ", false)).status());
    assertEquals(1, Files.size(file));
    assertEquals(200, post("save", edit("latin.theory", "éλ", true)).status());
    assertEquals("éλ", Files.readString(file));
  }

  @Test
  void savingKeepsALinkAndThePermissions() throws IOException {
    Path file = Files.writeString(folder.resolve("private.theory"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("alias.theory"), file);
    assertEquals(200, post("save", edit("alias.theory", "new", false)).status());
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("new", Files.readString(file));
    assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
  }

  @Test
  void anExampleBringsWhatItLoadsAndReplacesNothing() throws IOException {
    Path examples = Files.createDirectory(folder.resolve("examples"));
    Files.writeString(examples.resolve("blocked.sccp"), "mine");
    String name = post("example", Map.of("name", "sccp-programs.theory")).field("name");
    assertEquals("examples/sccp-programs.theory", name);
    assertTrue(Files.exists(examples.resolve("journey.sccp")));
    assertEquals("mine", Files.readString(examples.resolve("blocked.sccp")));
  }

  @Test
  void aStateWithEndlessStepsUnfoldsInPartAndEachStepHasAProof() throws IOException {
    command(Served.ENDLESS);
    int graph = job("explore", Map.of("text", "any")).graph();
    JsonObject answer = job("unfold", Map.of("graph", graph, "state", 0, "limit", 5)).answer();
    assertEquals(5, answer.getAsJsonArray("steps").size());
    assertFalse(answer.get("complete").getAsBoolean());
    JsonObject proof =
        job("prove", Map.of("graph", graph, "target", 2)).answer().getAsJsonObject("proof");
    assertEquals("pick(1)", proof.get("to").getAsString());
    assertTrue(proof.get("premises").toString().contains("\"label\":\"up\""), proof.toString());
    assertEquals(409, post("unfold", Map.of("graph", graph + 1)).status());
  }

  @Test
  void theGraphOfASearchHasItsNumbersAndSolutions() throws IOException {
    int graph = command(Served.ENDLESS + "search [1, 2500] count(0) =>* count(8) .").graph();
    assertTrue(target(graph, 7).get("solution").getAsBoolean());
    assertFalse(target(graph, 6).get("solution").getAsBoolean());
    graph = command("search [1] count(0) =>* count(2500) .").graph();
    assertEquals(2501, target(graph, 1999).get("number").getAsInt());
    assertEquals("count(2001)", target(graph, 2501).get("term").getAsString());
  }

  @Test
  void hugeOutputIsCutAndSaysSo() throws IOException {
    String output = command("red in NAT : 10 ^ 30000 .").output();
    assertTrue(output.length() < 21_000 && output.contains("more characters are not shown"));
    command(Served.ENDLESS + "search [3000] count(0) =>* S:State .");
    JsonObject tail = post("poll", Map.of("from", 0)).json().getAsJsonObject("output");
    assertEquals(1000, tail.getAsJsonArray("entries").size());
    assertTrue(tail.get("skipped").getAsInt() >= 2000);
  }

  @Test
  void stopEndsARunawayAndTheRestOfItsText() throws IOException {
    command(Served.ENDLESS);
    post("command", Map.of("text", "rew count(0) .\nrew count(1) ."));
    assertEquals(409, post("command", Map.of("text", "red 1 .")).status());
    post("stop", Map.of());
    assertFalse(finish().output().contains("rewrite in ENDLESS : count(1)"));
    assertTrue(command("red 1 + 1 .").output().contains("result NzNat: 2"));
  }

  @Test
  void wrongWordsAndATakenPortAreMistakes() {
    for (String words :
        List.of(
            "--port", "--port 65536", "--fast", "a b", "absent", "--port " + address.getPort())) {
      assertThrows(
          Mistake.class, () -> Workbench.serve(List.of(words.split(" ")), text -> {}), words);
    }
  }

  @Test
  void aBrowserIsOpenedOnlyOnADesktop() {
    assertEquals(List.of("xdg-open"), Workbench.opener("Linux", Map.of("DISPLAY", ":0")));
    assertEquals(List.of(), Workbench.opener("Linux", Map.of()));
    assertEquals(List.of(), Workbench.opener("Mac OS X", Map.of("SSH_CONNECTION", "")));
  }

  private static JsonObject target(int graph, int state) throws IOException {
    Map<String, Object> request = Map.of("graph", graph, "state", state, "limit", 1);
    JsonArray steps = job("unfold", request).answer().getAsJsonArray("steps");
    return steps.get(0).getAsJsonObject().getAsJsonObject("target");
  }

  private static Map<String, Object> edit(String name, String text, boolean utf8)
      throws IOException {
    String version = post("open", Map.of("name", name)).field("version");
    return Map.of("name", name, "text", text, "version", version, "utf8", utf8);
  }

  private static Job command(String text) throws IOException {
    return job("command", Map.of("text", text));
  }

  private static Job job(String route, Map<String, Object> fields) throws IOException {
    Reply reply = post(route, fields);
    assertEquals(200, reply.status(), reply.body());
    return finish();
  }

  private static Job finish() throws IOException {
    StringBuilder output = new StringBuilder();
    while (true) {
      JsonObject status = post("poll", Map.of("from", seen)).json();
      seen = status.getAsJsonObject("output").get("next").getAsLong();
      for (JsonElement entry : status.getAsJsonObject("output").getAsJsonArray("entries")) {
        output.append(entry.getAsJsonObject().get("text").getAsString());
      }
      if (!status.get("busy").getAsBoolean()) {
        return new Job(output.toString(), status.getAsJsonObject("answer"));
      }
    }
  }

  private static String host() {
    return "Host: " + address.getAuthority();
  }

  private static Reply post(String route, Map<String, Object> fields) throws IOException {
    return send("POST " + address.getPath() + "api/" + route, host(), new Gson().toJson(fields));
  }

  /** Speaks HTTP itself, since the JDK's clients do not let a test choose the Host header. */
  private static Reply send(String request, String headers, String body) throws IOException {
    try (Socket socket = new Socket(address.getHost(), address.getPort())) {
      String text =
          "%s HTTP/1.0\r\n%s\r\nContent-Length: %d\r\n\r\n%s"
              .formatted(request, headers, body.getBytes(UTF_8).length, body);
      socket.getOutputStream().write(text.getBytes(UTF_8));
      String[] reply =
          new String(socket.getInputStream().readAllBytes(), UTF_8).split("\r\n\r\n", 2);
      return new Reply(Integer.parseInt(reply[0].split(" ")[1]), reply[0], reply[1]);
    }
  }
}
