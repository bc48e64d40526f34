package modulo.engine.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import modulo.engine.Fixtures;
import modulo.engine.module.Module;
import modulo.engine.reduce.Reducer;
import modulo.engine.reduce.Tier;
import modulo.engine.term.FreshVariables;
import modulo.engine.term.Sort;
import modulo.engine.term.Term;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class StateStoreTest {
  private static final String SHAPES =
      """
      fmod SHAPES is
        protecting CONVERSION .
        protecting QID .
        sorts Small T .
        subsort Small < T .
        ops a b e : -> T .
        op int : Int -> T .
        op real : Float -> T .
        op text : String -> T .
        op name : Qid -> T .
        op up : T -> T [iter] .
        op pair : T T -> T [comm] .
        op list : T T -> T [assoc id: e] .
        op bag : T T -> T [assoc comm id: e] .
        op wide : T T T T -> T .
        op lazy : T T -> T [strat (1 0)] .
        op twice : Nat T -> T .
        eq b = a .
        eq twice(0, X:T) = X:T .
        eq twice(s N:Nat, X:T) = twice(N:Nat, pair(X:T, X:T)) .
        %s
      endfm
      """;

  private static final List<String> ATOMS =
      List.of(
          "a",
          "b",
          "e",
          "X:T",
          "int(0)",
          "int(7)",
          "int(-300)",
          "int(-100000000000000000000000)",
          "real(-0.5)",
          "text(\"\")",
          "text(\"x\\377\")",
          "name('é)");

  @Property(tries = 6, seed = "10", shrinking = ShrinkingMode.OFF)
  void statesComeBackAsTheyWentIn(@ForAll long seed, @ForAll boolean memberships) {
    Module module =
        Fixtures.module(
            SHAPES.formatted(
                memberships
                    ? "cmb int(I:Int) : Small if I:Int < 5 . mb pair(S:Small, X:T) : Small ."
                    : ""));
    Reducer reducer = Fixtures.reducer(module, Tier.INTERPRETED);
    Random random = new Random(seed);
    StateStore store = new StateStore(module.theory());
    TermSet model = new TermSet();
    for (int i = 0; i < 300; i++) {
      Term state = reducer.reduce(Fixtures.term(module, term(random, 1 + random.nextInt(5))));
      assertEquals(model.add(state), store.add(state));
    }
    for (int i = 0; i < model.size(); i++) {
      Term decoded = store.port().state(store.handles(i, i + 1)[0]);
      assertEquals(model.get(i), decoded);
      assertEquals(model.get(i).sort(), decoded.sort());
      assertTrue(decoded.isNormal());
      assertEquals(i, store.find(decoded));
    }
  }

  @Test
  void sharedSubtermsAreNeverUnfolded() {
    Module module = Fixtures.module(SHAPES.formatted(""));
    Term huge =
        Fixtures.reducer(module, Tier.INTERPRETED).reduce(Fixtures.term(module, "twice(200, a)"));
    StateStore store = new StateStore(module.theory());
    store.add(huge);
    assertEquals(0, store.find(store.port().state(store.handles(0, 1)[0])));
  }

  @Test
  void theEncodingDoesNotDependOnTheSession() {
    assertArrayEquals(
        encoding("bag(int(7), a, a, text(\"x\"))"), encoding("bag(text(\"x\"), b, int(3 + 4), a)"));
  }

  private static byte[] encoding(String text) {
    Module module = Fixtures.module(SHAPES.formatted(""));
    StateEncoder encoder =
        new StateEncoder(module.theory(), new ByteSet(), new PartCache(), new ShortTerms());
    int length =
        encoder.encode(
            Fixtures.reducer(module, Tier.INTERPRETED).reduce(Fixtures.term(module, text)));
    return Arrays.copyOf(encoder.bytes(), length);
  }

  private static String term(Random random, int depth) {
    if (depth == 0 || random.nextInt(6) == 0) {
      return Fixtures.pick(random, ATOMS);
    }
    String name = Fixtures.pick(random, List.of("up^3", "pair", "list", "bag", "wide", "lazy"));
    String[] arguments =
        new String[name.equals("up^3") ? 1 : name.equals("pair") || name.equals("lazy") ? 2 : 4];
    Arrays.setAll(arguments, unused -> term(random, depth - 1));
    return name + "(" + String.join(", ", arguments) + ")";
  }

  @Test
  void freshAndWrittenVariablesThatPrintAlikeStayApart() {
    Module module = Fixtures.module("fmod ONE is sort T . endfm");
    Sort sort = module.signature().sorts().iterator().next();
    List<Term> variables =
        List.of(
            module.signature().variable("#0", sort),
            new FreshVariables(module.signature(), 0).next(sort));
    StateStore store = new StateStore(module.theory());
    for (int i = 0; i < variables.size(); i++) {
      assertEquals(i, store.add(variables.get(i)));
      assertEquals(variables.get(i), store.port().state(store.handles(i, i + 1)[0]));
    }
  }
}
