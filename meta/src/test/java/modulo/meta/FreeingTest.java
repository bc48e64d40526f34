package modulo.meta;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import modulo.engine.Recorder;
import modulo.engine.module.Module;
import modulo.engine.reduce.Tier;
import modulo.engine.shell.Shell;
import modulo.engine.spi.Key;
import modulo.engine.spi.States;
import modulo.engine.term.Term;
import org.junit.jupiter.api.Test;

/** A feature's state is closed when its time is up, and a module that is entered again is freed. */
class FreeingTest {
  private static final String MODULE =
      """
      fmod M is pr META-LEVEL . sort S . op s : -> S . endfm
      view V from TRIV to M is sort Elt to S . endv
      fmod USER is pr (LIST{V} + SET{V}) * (op nil to void) . endfm
      red getTerm(metaReduce(upModule('M, false), 's.S)) .
      red in M : getTerm(metaReduce(upModule('M, false), upTerm(s))) .
      """;

  private final Recorder recorder = new Recorder(true);
  private final Shell shell = recorder.session(Tier.ADAPTIVE, Path.of(""));
  private final List<String> closed = new ArrayList<>();

  @Test
  void aReflectiveModuleThatIsEnteredAgainIsFreedWithAllThatWasMadeFromIt() {
    List<WeakReference<Object>> old = new ArrayList<>();
    shell.run("first", "set profile on .\n" + MODULE);
    shell.perform(
        "test",
        context -> {
          for (String name : List.of("M", "USER")) {
            old.add(
                new WeakReference<>(
                    context.catalog().module(context.place().withText(name)).signature()));
          }
        });
    shell.run("second", MODULE);
    assertEquals("result Constant: 's.S\n".repeat(4), recorder.take());
    System.gc();
    assertEquals(2, old.size());
    old.forEach(signature -> assertNull(signature.get()));
  }

  private static final List<String> LAYERS =
      List.of(
"""
mod BASE is
  pr RAT + FLOAT + QID .
  sorts Item Even Bag Row .
  subsorts Even < Item < Bag Row .
  op item : Rat -> Item .
  op twin : Item -> Item [iter] .
  op none : -> Bag .
  op _#_ : Bag Bag -> Bag [assoc comm id: none] .
  op odd : Bag -> Bool .
  op texts : -> String .
  var N : Nat . var B : Bag .
  cmb item(N) : Even if 2 divides N .
  eq odd(item(N) # B) = not (item(N) :: Even) .
  eq odd(B) = -3/4 > 0 or 1.5 < 0.5 [owise] .
  eq texts = "a" + "bc" + string('d) .
  crl [grow] : item(N) => twin^3(item(N + 1)) if N < 2 .
endm
""",
          "smod PLAN is pr BASE . strat go : Nat @ Bag . sd go(0) := idle . sd go(s N:Nat) := grow ; go(N:Nat) . endsm",
          "view Item from TRIV to BASE is sort Elt to Item . endv",
          "smod TOP is pr PLAN * (op none to void, label grow to up) . pr META-LEVEL . endsm",
          "mod ROWS is pr LIST{Item} * (op __ to _;_) . endm",
          "red in BASE : odd(item(N) # B) .",
          "red in TOP : odd(void # item(3)) and not odd(item(4)) and texts == \"abcd\" .",
          "srew in TOP : item(0) using go(1) ; up .",
          "red in TOP : up(BASE, none) .",
          "red in ROWS : size(item(1) ; nil ; item(2)) .",
          "search in BASE : item(0) =>! B .",
          "show path 2 .",
          "show all PLAN .");

  @Test
  void modulesThatAreFlattenedAgainMeanTheSame() {
    LAYERS.forEach(text -> shell.run("test", text));
    String expected = recorder.take();
    assertFalse(expected.contains("error"), expected);
    Shell forgetful = recorder.session(Tier.ADAPTIVE, Path.of(""));
    for (String text : LAYERS) {
      forgetful.run("test", text);
      forgetful.perform("test", context -> context.catalog().shelf().clear());
      System.gc();
    }
    assertEquals(expected, recorder.take());
  }

  @Test
  void aFlattenedModuleLastsJustAsLongAsATermOfItIsHeld() {
    shell.run("test", "fmod A is pr NAT . op a : -> Nat . eq a = 1 . endfm fmod B is pr A . endfm");
    List<Boolean> seen = new ArrayList<>();
    shell.perform(
        "test",
        context -> {
          Module a = context.catalog().module(context.place().withText("A"));
          Module b = context.catalog().module(context.place().withText("B"));
          Term held = b.signature().symbols("a").get(0).constant();
          context.catalog().shelf().clear();
          System.gc();
          seen.addAll(List.of(a.isFlattened(), b.isFlattened()));
          seen.add(held.symbol() == b.signature().symbols("a").get(0));
        });
    assertEquals(List.of(false, true, true), seen);
  }

  private void keep(States states, Key.Lifetime lifetime, String name) {
    states.put(new Key<>(States.Closeable.class, lifetime), () -> closed.add(name));
  }

  @Test
  void stateIsClosedOnceAtTheEndOfItsLifetime() {
    shell.run("first", "fmod A is endfm fmod B is pr A . endfm");
    shell.perform(
        "test",
        context -> {
          keep(context.states(), Key.Lifetime.RUN, "run");
          keep(context.states(), Key.Lifetime.SESSION, "session");
          keep(context.states(context.module(null, context.place())), Key.Lifetime.CACHE, "module");
        });
    shell.run("idle", "show sorts .");
    assertEquals(List.of(), closed);
    shell.run("computes", "red true .");
    assertEquals(List.of("run"), closed);
    shell.run("redefines", "fmod A is endfm");
    assertEquals(List.of("run", "module"), closed);
    shell.close();
    assertEquals(List.of("run", "module", "session"), closed);
  }
}
