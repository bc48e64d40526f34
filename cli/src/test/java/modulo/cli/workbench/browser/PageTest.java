package modulo.cli.workbench.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import modulo.cli.workbench.Served;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.io.TempDir;

class PageTest {
  private static Page page;
  @TempDir Path folder;
  private Served served;

  @BeforeAll
  static void startBrowser() {
    page = new Page();
  }

  @AfterAll
  static void closeBrowser() {
    page.close();
  }

  @BeforeEach
  void serve() throws IOException {
    Files.writeString(folder.resolve("endless.theory"), Served.ENDLESS);
    Files.writeString(folder.resolve("notes.theory"), "--- notes\n");
    served = new Served(folder);
    page.open(served.address());
  }

  @AfterEach
  void stop(TestInfo test) throws IOException, InterruptedException {
    try {
      page.photograph(test.getTestMethod().orElseThrow().getName());
      assertEquals(List.of(), page.errors());
    } finally {
      page.leave();
      served.close();
    }
  }

  @Test
  void anExampleIsSearchedAndItsStatesUnfold() {
    page.click("examples", "vending-machine.theory");
    page.await(".cm-keyword", "including");
    page.click("run", "Run");
    page.await("#details", "< 'Sale >");
    page.command("search < 'Ven > =>* < 'VenB > .");
    page.await("#details", "< 'Ven >");
    page.await("#output", "Solution 1 (state ");
    assertEquals(1, page.drawn("node"));
    page.clickState(0);
    page.await("#details", "2 steps");
    assertEquals(3, page.drawn("node"));
    assertEquals(1, page.drawn(".solution"));
    page.clickState(1);
    page.await("#details", "1 step");
    page.click("level", "Unfold a level");
    page.until(() -> page.drawn("edge") == 5, "five steps");
    page.clickState(0);
    page.await("#details", "2 steps");
    page.click("details", "Proof");
    page.await(".inference .inference", "'Ven => {");
    page.clickStep(0, 2);
    page.await("#details", "Proof of the step from state 0 to state 2");
  }

  @Test
  void aStateWithEndlessStepsUnfoldsInPart() {
    page.click("files", "endless.theory");
    page.click("run", "Run");
    page.await("#output", "run endless.theory");
    page.enter("start", "any");
    page.click("details", "Unfold");
    page.await("#details", "25 steps so far");
    page.click("details", "Look for more");
    page.await("#details", "50 steps so far");
    assertEquals(51, page.drawn("node"));
  }

  @Test
  void anErrorIsMarkedInPlaceInANewFile() {
    page.click("new", "New");
    page.click("create", "Create");
    page.await("#name", "untitled.theory");
    page.type("fmod FENCE is\n  pr NAT .\n  op width : -> Nat .\n  eq widht = 3 .\nendfm\n");
    page.click("save", "Save");
    page.await(".problem.error", "did you mean `width`?");
    assertEquals(List.of("widht"), page.texts(".marked.error"));
  }

  @Test
  void anErrorIsMarkedWhileItIsTyped() throws IOException {
    page.click("files", "notes.theory");
    page.await("#name", "notes.theory");
    page.type("red gdc(4, 6) .");
    page.await(".problem.error", "did you mean `gcd`?");
    assertEquals("--- notes\n", Files.readString(folder.resolve("notes.theory")));
  }

  @Test
  void aRunawayThatFloodsTheOutputIsStopped() {
    page.command("load endless");
    page.await("#output", "load endless");
    page.command("search count(0) =>* S:State .");
    page.await("#progress", "states");
    page.await("#output .note", "Earlier output is not kept");
    page.click("stop", "Stop");
    page.await("#output .error", "stopped after");
    page.command("red 20 + 22 .");
    page.await("#output", "result NzNat: 42");
  }

  @Test
  void anSccpProgramIsStepped() throws IOException {
    page.click("examples", "journey.sccp");
    page.click("run", "Run");
    page.await("#details", "1 step");
    assertEquals(List.of("root", "0.root", "1.root", "0.1.root"), page.texts(".space .name"));
    page.click("step", "Step");
    page.await("#position", "step 1");
    page.await(".process.changed", "x(");
    page.photograph("anSccpProgramAfterOneStep");
    page.click("back", "Back");
    page.await("#position", "State 0");
    page.click("finish", "To the end");
    page.await("#position", "Final state");
    assertTrue(page.texts(".space").contains("2.0.root\nW < Y"), page.texts(".space").toString());
  }

  @Test
  void aFileThatChangedOnDiskLosesNeitherText() throws IOException {
    page.click("files", "notes.theory");
    page.await("#name", "notes.theory");
    page.type("--- mine");
    Files.writeString(folder.resolve("notes.theory"), "--- theirs\n");
    page.click("save", "Save");
    page.await("#notice", "has changed on disk");
    page.click("notice", "Save a copy");
    page.click("create", "Create");
    page.await("#name", "notes-copy.theory");
    assertEquals("--- theirs\n", Files.readString(folder.resolve("notes.theory")));
    assertEquals("--- notes\n--- mine", Files.readString(folder.resolve("notes-copy.theory")));
  }

  @Test
  void markupInATermStaysText() {
    page.command("search \"<i>text</i>\" =>* S:String .");
    page.await("#details", "\"<i>text</i>\"");
    page.await("#output", "S:String --> \"<i>text</i>\"");
    assertEquals(List.of(), page.texts("i"));
  }
}
