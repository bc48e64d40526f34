package modulo.engine.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import modulo.engine.Fixtures;
import modulo.engine.module.Module;
import modulo.engine.print.Printer;
import modulo.engine.reduce.Tier;
import modulo.engine.term.Names;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RoundTripTest {
  private static final List<String> NAMES =
      List.of(
          "_+_", "_*_", "_;_", "-_", "~_", "_!", "_[_]", "<_|_>", "{_}_", "_?_:_", "let_in_", "f",
          "g");

  /** Operators with random precedence and gathering, over constants that two kinds share. */
  private static Module signature(Random random) {
    StringBuilder text =
        new StringBuilder(
            "fmod M is protecting CONVERSION . sorts S T . ops a b : -> S . op a : -> T . op t : T -> S . var X : S .\n");
    text.append(
        "op n : Rat -> S . op q : String -> S . op r : Float -> S . op up : S -> S [iter] .\n");
    for (String name : NAMES) {
      int holes = name.length() - name.replace("_", "").length();
      int arity = holes == 0 ? 2 : holes;
      boolean infix = name.length() == 3 && holes == 2;
      String gather =
          !infix || random.nextBoolean()
              ? ""
              : " gather (" + Fixtures.pick(random, List.of("e E", "E e", "e e", "E E")) + ")";
      String axioms =
          (infix || holes == 0) && gather.isEmpty()
              ? Fixtures.pick(random, List.of("", " assoc", " comm", " assoc comm"))
              : "";
      text.append(
          "op %s : %s-> S [prec %d%s%s] .\n"
              .formatted(name, "S ".repeat(arity), 10 + 20 * random.nextInt(6), gather, axioms));
    }
    return Fixtures.module(text + "endfm");
  }

  private static String prefixForm(Module module, Random random, int depth) {
    if (depth == 0 || random.nextInt(6) == 0) {
      return Fixtures.pick(
          random,
          List.of(
              "(a).S",
              "b",
              "X",
              "Y:S",
              "t(a)",
              "n(-2/3)",
              "n(12)",
              "q(\"a \\\"b\\n\\310\")",
              "r(0.1)",
              "up^3(b)"));
    }
    String name = Names.escape(Fixtures.pick(random, NAMES));
    Symbol symbol =
        module.signature().symbols(name).stream()
            .filter(each -> each.range() == module.signature().sort("S").kind())
            .findFirst()
            .orElseThrow();
    return Stream.generate(() -> prefixForm(module, random, depth - 1))
        .limit(symbol.arity())
        .collect(Collectors.joining(", ", name + "(", ")"));
  }

  @Property(tries = 150, seed = "7")
  void whatIsPrintedParsesBackInOneWayToTheSameTerm(@ForAll long seed) {
    Random random = new Random(seed);
    Module module = signature(random);
    for (int i = 0; i < 20; i++) {
      Term term = Fixtures.term(module, prefixForm(module, random, 4));
      Set<Printer.Option> options = Printer.Option.with();
      options.removeIf(option -> random.nextInt(5) == 0);
      if (random.nextInt(5) == 0) {
        options.add(Printer.Option.PARENTHESES);
      }
      assertEquals(
          term, Fixtures.term(module, new Printer(module.syntax(), options, Set.of()).print(term)));
    }
  }

  @Test
  void longChainsAndDeepNestsParse() {
    String text =
        "fmod L is protecting NAT . sort L . subsort Nat < L . op __ : L L -> L [assoc] . op f : L -> L . endfm\nred "
            + "1 2 ".repeat(50_000)
            + ".\nred "
            + "f(".repeat(50_000)
            + "0"
            + ")".repeat(50_000)
            + " .\n";
    String transcript = Fixtures.transcript(text, Tier.INTERPRETED);
    assertTrue(transcript.contains("result L: " + "1 2 ".repeat(49_999) + "1 2\n"));
    assertTrue(transcript.endsWith("0" + ")".repeat(50_000) + "\n"));
  }
}
