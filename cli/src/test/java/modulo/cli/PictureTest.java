package modulo.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import modulo.engine.Recorder;
import modulo.engine.reduce.Tier;
import modulo.engine.shell.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class PictureTest {
  private static final String MODULES =
      """
      mod FORK is
        sort S .
        ops a b c d : -> S [ctor] .
        rl [left] : a => b .
        rl [also] : a => b .
        rl [right] : a => c .
        rl [on] : c => d .
        rl [back] : d => a .
      endm
      mod COUNT is
        protecting NAT .
        sort S .
        ops n k : Nat -> S [ctor] .
        crl [up] : n(N:Nat) => n(s N:Nat) if N:Nat < 199 .
        crl [any] : k(N:Nat) => k(M:Nat) if s M:Nat := N:Nat .
        crl [far] : k(s N:Nat) => k(M:Nat) if k(N:Nat) => k(M:Nat) .
      endm
      """;

  @TempDir Path folder;
  private final Recorder recorder = new Recorder(true);
  private Shell session;

  @BeforeEach
  void enterModules() {
    session = recorder.session(Tier.ADAPTIVE, folder);
    assertEquals("", run(MODULES));
  }

  private String run(String text) {
    session.run("test", text);
    return recorder.take();
  }

  private Document svg(String file) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(folder.resolve(file).toFile());
  }

  /** The tooltips of the nodes or of the edges, with a bar for each line end. */
  private List<String> tooltips(String file, String kind) throws Exception {
    NodeList groups = svg(file).getElementsByTagName("g");
    return IntStream.range(0, groups.getLength())
        .mapToObj(i -> (Element) groups.item(i))
        .filter(group -> group.getAttribute("class").equals(kind))
        .map(group -> group.getFirstChild().getTextContent().replace('\n', '|'))
        .toList();
  }

  private String read(String file) throws IOException {
    return Files.readString(folder.resolve(file));
  }

  private List<String> files() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  @Test
  void solutionsDeadlocksAndThePathStandOut() throws Exception {
    run("search in FORK : a =>* d .");
    assertEquals("Wrote g.svg: 4 states, 4 arrows.\n", run("draw search graph to g.svg path 3 ."));
    assertEquals(
        List.of("0 · start|a", "1 · deadlock|b", "2|c", "3 · solution|d"),
        tooltips("g.svg", "node"));
    assertEquals(List.of("left, also", "right", "on", "back"), tooltips("g.svg", "edge"));
    run("draw search graph to g.dot path 3 .");
    assertEquals(
        List.of("n0 -> n2", "n2 -> n3"),
        read("g.dot")
            .lines()
            .filter(line -> line.contains("->") && line.contains("penwidth"))
            .map(line -> line.substring(2, line.indexOf(" [")))
            .toList());
  }

  @Test
  void theFrontierIsNoDeadlockAndTheSearchGoesOn() throws Exception {
    run("search [1] in FORK : a =>+ X:S .");
    assertTrue(
        run("draw search graph to g.svg .\ndraw term a to t.dot .").contains("Unexplored: 2"));
    assertEquals(
        List.of("0 · start · unexplored|a", "1 · solution · unexplored|b"),
        tooltips("g.svg", "node"));
    assertTrue(run("continue 1 .").startsWith("Solution 2 (state 2)"));
    run("search [, 1] a =>! X:S .\ndraw search graph to g.svg .");
    assertEquals(
        List.of("0 · start|a", "1 · solution · deadlock|b", "2 · unexplored|c", "3 · unexplored|d"),
        tooltips("g.svg", "node"));
  }

  @Test
  void aLargeGraphIsCutAndSaysSoButAnAutFileIsWhole() throws Exception {
    run("search n(0) =>! X:S .");
    String note =
        "Left out: 197 of 200 states, far from state 9 (among them 1 solution, 1 deadlock).";
    assertEquals(
        "Wrote g.svg: 3 states, 2 arrows.\n" + note + "\n",
        run("draw search graph to g.svg around 9 size 3 ."));
    assertEquals(List.of("8|n(8)", "9|n(9)", "10 · +1 more|n(10)"), tooltips("g.svg", "node"));
    assertTrue(read("g.svg").contains("Left out: 197 of 200 states"));
    assertTrue(run("draw search graph to g.dot path 199 .").contains("150 states of the path"));
    assertEquals("Wrote g.aut: 200 states, 199 steps.\n", run("draw search graph to g.aut ."));
    assertTrue(read("g.aut").startsWith("des (0,199,200)\n(0,\"up\",1)\n(1,\"up\",2)\n"));
    assertEquals(200, read("g.aut").lines().count());
  }

  @Test
  void aDenseGraphLosesArrowsAndSaysSo() {
    run("search k(11) =>! X:S .");
    assertEquals(
        "Wrote g.dot: 12 states, 47 arrows.\nLeft out: 19 arrows between the states shown.\n",
        run("draw search graph to g.dot size 12 ."));
  }

  @Test
  void aLargeTreeKeepsWhatIsNearItsRoot() throws Exception {
    assertEquals(
        "Wrote t.svg: 2 nodes.\nLeft out: 3 subtrees, far from the root.\n",
        run("draw term in NAT : (1 quo 2) ^ 3 to t.svg size 2 ."));
    run("draw term 1 + 2 to t.svg reduced .");
    assertEquals(List.of("NzNat|3"), tooltips("t.svg", "node"));
    run("search in COUNT : n(0) =>! X:S .\ndraw term to t.svg state 7 .");
    assertEquals(List.of("S|n", "NzNat|7"), tooltips("t.svg", "node"));
  }

  @Test
  void theUsersTextStaysText() throws Exception {
    String text = "\"</text><script>&amp; \\\\N \\\" ]]> %s" + " long".repeat(60) + "\"";
    run("draw term in STRING : " + text + " to t.svg .\ndraw term " + text + " to t.dot .");
    assertEquals(List.of("String|" + text), tooltips("t.svg", "node"));
    assertEquals(0, svg("t.svg").getElementsByTagName("script").getLength());
    assertTrue(read("t.svg").contains(" …</text>"));
    assertTrue(read("t.dot").contains("\\\"</text><script>&amp;amp; \\\\\\\\N \\\\\\\" ]]>"));
    run("load ccs-verify\nselect CCS-VERIFY .\ndraw lts 'a\"b\"%c . tau . 0 to t.aut .");
    assertEquals("des (0,2,3)\n(0,\"'a%22b%22%25c\",1)\n(1,\"tau\",2)\n", read("t.aut"));
  }

  @Test
  void anEndlessSystemHasAPictureButNoAutFile() throws Exception {
    run(
        """
        load ccs-verify
        mod GROW is including CCS-VERIFY .
          eq context = 'C =def 'up . ('C | 'down . 0) .
          eq stateBound = 2000 .
        endm
        """);
    assertTrue(run("draw lts 'C to c.dot size 4 .").contains("\nUnexplored: "));
    Files.writeString(folder.resolve("c.aut"), "old");
    assertTrue(run("draw lts 'C to c.aut .").contains("needs more than 2000 states"));
    assertEquals("old", read("c.aut"));
    assertEquals(List.of("c.aut", "c.dot"), files());
  }

  @Test
  void aCounterexampleMayEndInADeadlock() throws Exception {
    run(
        """
        load model-checker
        mod STUCK is including FORK . including MODEL-CHECKER . subsort S < State . endm
        draw counterexample modelCheck(b, False) to c.svg .
        """);
    assertEquals(List.of("0 · start · deadlock · cycle|b"), tooltips("c.svg", "node"));
    assertTrue(
        run("draw counterexample modelCheck(a, True) to c.svg .").contains("reduces to `true`"));
  }

  @Test
  void eachMistakeIsToldAtItsPlaceAndWritesNothing() throws IOException {
    assertTrue(run("draw search graph to g.svg .").contains("there is no search"));
    run("search in FORK : a =>* d .");
    session.library().confineTo(folder);
    """
    draw . @6: error: expected what to draw
    draw graph to g.svg . @6: error: expected what to draw
    draw term a . @13: error: expected `to FILE`
    draw term a to . @16: error: expected the name of a file
    draw term to g.svg . @11: error: expected a term
    draw term e to g.svg . @11: error: no operator
    draw term a to g.png . @16: error: the suffix of `g.png` names no format
    draw term a to g.aut . @16: error: an `.aut` file holds states
    draw term a to no/g.svg . @16: error: cannot write the file `no/g.svg`: its folder
    draw term a to ../g.svg . @16: error: the file `../g.svg` is outside
    draw term a to g.svg path 1 . @22: error: `path` is no option
    draw term a to g.svg size . @22: error: expected a number
    draw term a to g.svg size 0 . @27: error: the size of a picture
    draw term a to g.svg size 1 size 2 . @29: error: the option `size` is given twice
    draw term a to g.svg state 1 . @28: error: give either
    draw search to g.svg . @6: error: expected `draw search graph
    draw search graph to g.svg path 4 . @33: error: there is no state 4
    draw search graph to g.aut size 4 . @28: error: `size` is no option
    draw proof 0 to g.svg . @12: error: no step led to state 0
    draw lts a to g.svg . @10: error: this term has no transition system
    draw spaces a to g.svg . @13: error: expected an SCCP state
    """
        .lines()
        .map(line -> line.split(" @"))
        .forEach(
            row -> {
              String told = run(row[0]);
              assertTrue(told.startsWith("test:1:" + row[1]), told);
            });
    assertEquals(List.of(), files());
  }

  @Test
  void aFileNameMayHoldBlanksAndATermTheWordTo() throws IOException {
    run("fmod TO is sort S . op a : -> S . op _to_ : S S -> S . endfm");
    assertEquals("Wrote my term.DOT: 3 nodes.\n", run("draw term a to a to \"my term.DOT\" ."));
    run("draw term a to t(1).dot .");
    assertEquals(List.of("my term.DOT", "t(1).dot"), files());
  }

  @Test
  void checkingFindsMistakesAndDrawsNothing() throws IOException {
    Files.writeString(
        folder.resolve("f.theory"),
        "draw search graph to g.svg .\ndraw term n(1) to t.svg .\ndraw term n(1) to t.gif .\n");
    session.check("f.theory");
    String told = recorder.take();
    assertTrue(told.startsWith("f.theory:3:19: error: the suffix"), told);
    assertFalse(told.contains("Wrote"));
    assertEquals(List.of("f.theory"), files());
  }
}
