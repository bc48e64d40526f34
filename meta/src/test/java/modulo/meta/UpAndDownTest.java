package modulo.meta;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import modulo.engine.Session;
import modulo.engine.differential.Case;
import modulo.engine.differential.Generator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Generated terms and modules mean the same after they have gone up and come down again. */
class UpAndDownTest {
  /**
   * Has the generated signature without its statements, so that a term goes up unreduced. A copy
   * has another name, so that it must be built from its representation.
   */
  private static final String MIRROR =
      """
      mod MIRROR is
        protecting META-LEVEL .
        %s .
        sort Box .
        op box : Thing -> Box .
        op box : Nat -> Box .
        op box : Bool -> Box .
        op box : Int Rat Float String Qid -> Box .
        op lost : -> Box .
        op copy : Module -> Module .
        eq copy(mod H:Header is I:ImportList sorts S:SortSet . B:SubsortDeclSet D:OpDeclSet
                  A:MembAxSet Q:EquationSet R:RuleSet endm)
          = (mod 'COPY is I:ImportList sorts S:SortSet . B:SubsortDeclSet D:OpDeclSet
                  A:MembAxSet Q:EquationSet R:RuleSet endm) .
        op states : Module Term Nat -> Nat .
        eq states(U:Module, T:Term, K:Nat)
          = if metaSearch(U:Module, T:Term, 'Z:Thing, nil, '*, 2, K:Nat) == failure then K:Nat
            else states(U:Module, T:Term, s K:Nat) fi .
      endm
      """;

  private final StringBuilder printed = new StringBuilder();
  private final Session session = Session.builder().onOutput(printed::append).build();

  static LongStream seeds() {
    return LongStream.range(0, Long.getLong("theories", 16));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aTermComesDownAsItWentUp(long seed) {
    Case generated = enter(seed);
    List<String> terms = new ArrayList<>(find(generated, "red (.*)"));
    terms.addAll(find(generated, "x?match (.*) <=\\? .*"));
    terms.add("-%d, 7 ^ %1$d / 10, %1$d.5e-3, \"\\\"%1$d\\n\", 'q`(%1$d".formatted(seed + 1));
    for (String term : terms) {
      assertEquals(
          result("red in MIRROR : box(%s) .".formatted(term)),
          result("red in MIRROR : downTerm(upTerm(box(%s)), lost) .".formatted(term)));
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aModuleReducesAndRewritesAsItDidBeforeItWentUp(long seed) {
    Case generated = enter(seed);
    String copy = "copy(upModule('GENERATED, %s))".formatted(seed % 2 == 0);
    for (String term : find(generated, "red (.*)")) {
      String pair = "metaReduce(%s, upTerm(%s))".formatted(copy, term);
      String sort = result("red in MIRROR : getType(%s) .".formatted(pair)).split(": '")[1];
      String value = result("down GENERATED : red in MIRROR : getTerm(%s) .".formatted(pair));
      assertEquals(
          result("red in GENERATED : %s .".formatted(term)),
          "result " + sort + value.substring(value.indexOf(':')),
          term);
    }
    for (String start : find(generated, "search \\[, 2\\] (.*) =>\\* Z")) {
      int states = lines("search [, 2] in GENERATED : " + start + " =>* Z .", "Solution ").size();
      assertEquals(
          "result NzNat: " + states,
          result("red in MIRROR : states(%s, upTerm(%s), 0) .".formatted(copy, start)),
          start);
    }
  }

  private Case enter(long seed) {
    Case generated = Generator.generate(seed);
    session.run(
        "generated", new Case(generated.declarations(), generated.statements(), List.of()).text());
    session.run(
        "mirror",
        MIRROR.formatted(
            "protecting CONVERSION . " + String.join(" .\n", generated.declarations())));
    return generated;
  }

  /** The first group of each generated command that has the form. */
  private static List<String> find(Case generated, String form) {
    List<String> found =
        Pattern.compile("(?m)^" + form + "$")
            .matcher(String.join("\n", generated.commands()))
            .results()
            .map(command -> command.group(1))
            .toList();
    assertFalse(found.isEmpty(), form);
    return found;
  }

  private String result(String command) {
    List<String> results = lines(command, "result ");
    assertEquals(1, results.size(), printed.toString());
    return results.get(0);
  }

  private List<String> lines(String command, String start) {
    printed.setLength(0);
    session.run("command", command);
    return printed.toString().lines().filter(line -> line.startsWith(start)).toList();
  }
}
