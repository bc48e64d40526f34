package modulo.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

class SessionTest {
  private static final String WALK =
      """
      mod WALK is
        protecting CONVERSION . protecting QID .
        sorts Place Bag .
        subsort Nat < Bag .
        op at : Nat -> Place .
        op tree : Nat -> Place .
        op __ : Bag Bag -> Bag [assoc comm] .
        op up : Bag -> Bag [iter] .
        op ext : Nat -> Nat [special (java:ext)] .
        op loop : Nat -> Nat .
        var N : Nat .
        eq ext(0) = 42 .
        eq loop(N) = loop(N + 1) .
        rl [one] : at(N) => at(N + 1) .
        rl at(N) => at(N + 10) .
        crl tree(N) => tree(2 * N) if N < 1024 .
        crl tree(N) => tree(ext(2 * N)) if N < 1024 .
      endm
      """;

  private final List<Message> warnings = new ArrayList<>();
  private final StringBuilder output = new StringBuilder();
  private Operation external = call -> Optional.empty();
  private final Session session =
      Session.builder()
          .threads(4)
          .onWarning(warnings::add)
          .onOutput(output::append)
          .define("ext", call -> external.apply(call))
          .build();
  private final Theory walk = enter(session);

  private static Theory enter(Session session) {
    session.run("walk", WALK);
    return session.theory("WALK");
  }

  private Term reduce(String text) {
    return session.reduce(walk.parse(text));
  }

  private Solutions walks(Arrow arrow) {
    return session.search(walk.parse("at(0)"), arrow, walk.parse("at(N)"));
  }

  private static List<String> places(Solutions solutions) {
    return solutions.stream().limit(20).map(each -> each.get("N").toString()).toList();
  }

  private static String error(Executable call) {
    return assertThrows(ModuloException.class, call).errors().get(0).text();
  }

  @Test
  void parsingDoesNotReduceAndRewritingStopsAtItsBound() {
    assertEquals("at(1 + 2)", walk.parse("at(1 + 2)").toString());
    assertEquals(walk.parse("at(3)"), reduce("at(1 + 2)"));
    assertEquals("at(3)", session.rewrite(walk.parse("at(1 + 2)"), 0).toString());
    assertEquals("at(4)", session.rewrite(walk.parse("at(1 + 2)"), 1).toString());
    assertEquals("tree(1200)", session.rewrite(walk.parse("tree(600)")).toString());
  }

  @Test
  void termsShowTheirPartsModuloAxioms() {
    Term bag = walk.parse("(2 1) 2");
    assertEquals(List.of("__", "Bag"), List.of(bag.operator(), bag.sort()));
    assertEquals(List.of(walk.of(1), walk.of(2), walk.of(2)), bag.arguments());
    assertEquals(bag, walk.apply("__", walk.of(2), walk.of(2), walk.of(1)));
    assertEquals(List.of(walk.parse("up(up(0))")), walk.parse("up^3(0)").arguments());
    assertEquals(List.of(), walk.of(-5).arguments());
    assertEquals("-5", walk.of(-5).operator());
    assertTrue(walk.of(1).hasSort("Bag") && !bag.hasSort("Nat"));
    assertTrue(walk.parse("X:Nat").isVariable() && !bag.isVariable());
    assertEquals("X", walk.parse("X:Nat").operator());
  }

  @Test
  void javaValuesGoInAndComeOutUnchanged() {
    String text = "é \" ) .\nquit\n\\";
    Term doubled = session.reduce(walk.parse("S:String + S:String").with("S", walk.of(text)));
    assertEquals(Optional.of(text + text), doubled.asString());
    assertEquals(Optional.of(BigInteger.TWO.pow(100).negate()), reduce("- (2 ^ 100)").asInteger());
    assertEquals(
        Optional.of(0.75), session.reduce(walk.apply("_+_", walk.of(.5), walk.of(.25))).asFloat());
    assertEquals(Optional.of(true), reduce("1 < 2").asBoolean());
    assertEquals(walk.parse("'a"), walk.identifier("a"));
    assertEquals(Optional.of("a"), walk.parse("'a").asIdentifier());
    assertEquals(Optional.empty(), walk.parse("'a").asString());
  }

  @Test
  void termsThatCannotExistAreRefused() {
    Theory nat = session.theory("NAT");
    Term foreign = Session.builder().build().theory("NAT").of(1);
    assertNotEquals(nat.of(1), foreign);
    for (Executable misuse :
        List.<Executable>of(
            () -> nat.of(-1),
            () -> nat.of("text"),
            () -> walk.of(Double.NaN),
            () -> walk.identifier("a b"),
            () -> walk.apply("at", walk.of("text")),
            () -> walk.apply("at", nat.of(1)),
            () -> walk.apply("at"),
            () -> walk.apply(""),
            () -> walk.parse("at(N)").with("M", walk.of(1)),
            () -> walk.parse("at(N)").with("N", walk.of(true)),
            () -> walk.parse("X:Nat + X:Int").with("X", walk.of(1)),
            () -> session.reduce(foreign),
            () -> session.rewrite(nat.of(1), -1),
            () -> session.search(walk.of(1), Arrow.FINAL, walk.parse("at(N)")),
            () -> walks(Arrow.FINAL).suchThat(walk.parse("M:Nat > 1")),
            () -> walks(Arrow.FINAL).suchThat(walk.parse("N")))) {
      assertThrows(IllegalArgumentException.class, misuse);
    }
  }

  @Test
  void theTextOfATermIsNeverACommand() {
    for (String text : List.of("", "1 .\nred 2", "\"open", "at(", "1 ***( open")) {
      Message error = assertThrows(ModuloException.class, () -> walk.parse(text)).errors().get(0);
      assertEquals("<term>", error.file());
    }
    assertEquals("", output.toString());
    assertEquals("a term by itself has no final period", error(() -> walk.parse("1 + 1 .")));
    assertEquals("this string is never closed", error(() -> walk.parse("\"open")));
    assertEquals("expected a term after `+`, but found `<end>`", error(() -> walk.parse("1 +")));
    assertEquals("no module is named `WALK : 1`", error(() -> session.theory("WALK : 1")));
  }

  @Test
  void aTextRunsToItsEndAndThenThrowsAllItsErrors() {
    List<Message> errors =
        assertThrows(
                ModuloException.class, () -> session.run("t", "red a .\nred 1 / 0 .\nred  b ."))
            .errors();
    assertEquals(
        List.of("t:1:5", "t:3:6"),
        errors.stream()
            .map(each -> each.file() + ":" + each.line() + ":" + each.column())
            .toList());
    assertEquals(List.of(2), warnings.stream().map(Message::line).toList());
    assertTrue(errors.get(0).isError() && !warnings.get(0).isError());
    assertTrue(output.toString().endsWith("1 / 0\n"), output.toString());
  }

  @Test
  void quitEndsOneFileAndNotTheSession(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("a.theory"), "fmod A is endfm\nquit\nred nothing .\n");
    Session own = Session.builder().workingFolder(folder).build();
    own.load("a");
    own.run("b", "fmod B is including A . endfm");
    assertEquals("B", own.theory("B").name());
    assertEquals("cannot find the file `c`", error(() -> own.load("c")));
    assertTrue(error(() -> own.confineTo(folder.resolve("c"))).startsWith("cannot open"));
  }

  @Test
  void aTermOutlivesTheRedefinitionOfItsModule() {
    session.run("again", "fmod WALK is protecting NAT . endfm");
    assertEquals("42", reduce("ext(0)").toString());
    assertNotEquals(walk, session.theory("WALK"));
  }

  @Test
  void searchesObeyTheirArrowsBoundsAndConditions() {
    assertEquals(List.of("1", "10"), places(walks(Arrow.ONE_STEP)));
    assertEquals(List.of(), places(walks(Arrow.ONE_STEP).maxDepth(0)));
    assertEquals(List.of("0", "1", "10"), places(walks(Arrow.ANY_STEPS).maxDepth(1)));
    assertEquals(
        List.of("10", "11"),
        places(
            walks(Arrow.AT_LEAST_ONE_STEP)
                .maxDepth(2)
                .suchThat(walk.parse("N > 5"))
                .suchThat(walk.parse("N < 20"))));
    Iterator<Solution> none = walks(Arrow.FINAL).maxDepth(3).iterator();
    assertThrows(NoSuchElementException.class, none::next);
  }

  @Test
  void endlessSearchesInterleaveAndGiveTheirPaths() {
    Solutions all = walks(Arrow.ANY_STEPS);
    Iterator<Solution> ahead = all.iterator();
    Iterator<Solution> behind = all.iterator();
    List<Solution> seen = IntStream.range(0, 5).mapToObj(i -> ahead.next()).toList();
    for (Solution solution : seen) {
      session.run("between", "search [1] at(5) =>+ P:Place .");
      ahead.next();
      assertEquals(solution.state(), behind.next().state());
    }
    assertEquals(Map.of(walk.parse("N"), walk.of(11)), seen.get(4).substitution());
    assertEquals("[at(0), [one] at(1), at(11)]", seen.get(4).path().toString());
  }

  @Test
  void anOperationRunsOnlyInItsTurnAndAnAbandonedSearchLeavesNoThread() {
    Set<String> threads = ConcurrentHashMap.newKeySet();
    List<Long> calls = new ArrayList<>();
    external =
        call -> {
          threads.add(Thread.currentThread().getName());
          calls.add(call.arguments().get(0).asInteger().orElseThrow().longValue());
          return Optional.of(call.theory().parse("N + 1").with("N", call.arguments().get(0)));
        };
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    Solutions leaves = session.search(walk.parse("tree(1)"), Arrow.FINAL, walk.parse("tree(N)"));
    assertEquals(walk.of(1024), leaves.iterator().next().get("N"));
    assertEquals(Set.of("modulo"), threads);
    assertEquals(IntStream.range(1, 1024).mapToObj(i -> 2L * i).toList(), calls);
    assertFalse(
        Thread.getAllStackTraces().keySet().stream()
            .anyMatch(thread -> thread.getName().startsWith("modulo") && !before.contains(thread)));
  }

  @Test
  void anOperationComesBeforeTheEquationsAndMayDecline() {
    assertEquals("42", reduce("ext(0)").toString());
    external = Optional::of;
    assertEquals("ext(1)", reduce("ext(1)").toString());
    external = call -> Optional.of(walk.of(7));
    assertEquals("7", reduce("ext(0)").toString());
  }

  @Test
  void aFailingOperationIsAnErrorAtTheCommand() {
    IOException cause = new IOException("no disk");
    external =
        call -> {
          throw cause;
        };
    ModuloException failure =
        assertThrows(ModuloException.class, () -> session.run("t", "\nred ext(1) ."));
    assertSame(cause, failure.getCause());
    assertEquals(2, failure.errors().get(0).line());
    assertEquals(
        "the Java code of `ext` failed: java.io.IOException: no disk",
        failure.errors().get(0).text());
    external = call -> Optional.of(walk.of("text"));
    assertTrue(error(() -> reduce("ext(1)")).contains("its result needs a term of the kind"));
    external = call -> Optional.of(session.reduce(call));
    assertInstanceOf(
        IllegalStateException.class,
        assertThrows(ModuloException.class, () -> reduce("ext(1)")).getCause());
    Session bare = Session.builder().build();
    assertTrue(
        error(() -> bare.reduce(enter(bare).parse("ext(1)"))).contains("needs the Java code"));
  }

  @Test
  void anotherThreadCancelsOneSearchAndTheOthersGoOn() {
    Iterator<Solution> other = walks(Arrow.ANY_STEPS).iterator();
    other.next();
    CompletableFuture<Void> entered = new CompletableFuture<>();
    external =
        call -> {
          entered.complete(null);
          new CountDownLatch(1).await();
          return Optional.empty();
        };
    CompletableFuture<Boolean> stopped = entered.thenApplyAsync(none -> session.cancel("enough"));
    Iterator<Solution> stuck = walks(Arrow.ANY_STEPS).suchThat(walk.parse("ext(N) > 0")).iterator();
    assertTrue(error(stuck::hasNext).startsWith("enough"));
    assertTrue(stopped.join());
    assertTrue(error(stuck::hasNext).startsWith("enough"));
    assertFalse(session.cancel("nothing runs"));
    assertEquals("at(1)", other.next().state().toString());
  }

  @Test
  void anInterruptOrATimeLimitStopsARunaway() {
    Term runaway = walk.parse("loop(0)");
    Thread.currentThread().interrupt();
    assertTrue(error(() -> session.reduce(runaway)).startsWith("interrupted"));
    assertEquals("[loop(0), [0]]", List.of(runaway, runaway.arguments()).toString());
    assertTrue(Thread.interrupted());
    session.setTimeLimit(Duration.ofMillis(1));
    assertTrue(error(() -> session.reduce(runaway)).startsWith("timed out"));
  }

  @Test
  void callsFromSeveralThreadsTakeTurns() {
    assertEquals(
        IntStream.range(0, 50).mapToObj(i -> walk.of(i * i)).toList(),
        IntStream.range(0, 50).parallel().mapToObj(i -> reduce(i + " * " + i)).toList());
  }

  @Test
  void aDeepTermIsSafeOnAnOrdinaryStack() {
    Term deep = walk.of(1);
    for (int i = 0; i < 30_000; i++) {
      deep = walk.apply("ext", deep);
    }
    assertEquals(30_000 * "ext()".length() + 1, deep.toString().length());
    assertEquals(deep, session.reduce(deep));
  }
}
