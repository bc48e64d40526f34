package modulo.meta;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import modulo.engine.Recorder;
import modulo.engine.reduce.Tier;
import modulo.engine.shell.Shell;
import modulo.engine.spi.Key;
import modulo.engine.spi.States;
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
