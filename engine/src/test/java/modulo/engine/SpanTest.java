package modulo.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import modulo.engine.module.Module;
import modulo.engine.source.Span;
import modulo.engine.term.Rank;
import modulo.engine.theory.Annotations;
import modulo.engine.theory.Statement;
import org.junit.jupiter.api.Test;

/** Declarations keep their places through imports, renamings and instances. */
class SpanTest {
  private final Module module =
      Fixtures.module(
          """
          smod STACK{X :: TRIV} is
            sorts NeStack{X} Stack{X} .
            subsort NeStack{X} < Stack{X} .
            op push : X$Elt Stack{X} -> Stack{X} .
            op push : X$Elt NeStack{X} -> NeStack{X} [ditto] .
            rl [pop] : push(E:X$Elt, S:Stack{X})
              => S:Stack{X} [metadata "x"] .
            strat clear @ Stack{X} .
            sd clear := pop ! .
          endsm
          smod USE is
            including STACK{Nat} * (sort Stack{Nat} to Pile, op push to put, label pop to take) .
          endsm
          """);

  private static String extent(Span span) {
    return span + "-" + span.endLine() + ":" + span.endColumn();
  }

  @Test
  void aSortKeepsThePlaceOfItsName() {
    assertEquals("test:2:20-2:28", extent(module.signature().sort("Pile").span()));
    assertNull(module.signature().sort("Pile").kind().top().span());
  }

  @Test
  void eachDeclarationOfAnOperatorKeepsItsOwnPlace() {
    List<Rank> ranks = module.signature().symbols("put").get(0).ranks();
    assertEquals(
        List.of("test:4:6-4:10", "test:5:6-5:10"),
        ranks.stream().map(rank -> extent(rank.span())).toList());
    Rank first = ranks.get(0);
    assertEquals(new Rank(first.domain(), first.range(), first.attributes()), first);
  }

  @Test
  void aStatementSpansFromItsKeywordToItsPeriod() {
    Statement rule =
        module.theory().statements().stream()
            .filter(Statement.Rule.class::isInstance)
            .findFirst()
            .get();
    assertEquals("take", rule.annotations().label());
    assertEquals("test:6:3-7:35", extent(rule.span()));
    assertEquals(Annotations.NONE, Annotations.NONE.at(rule.span()));
  }

  @Test
  void aStrategyKeepsThePlacesOfItsDeclarationAndItsDefinition() {
    assertEquals(
        "test:8:9-8:14",
        extent(module.strategies().names().strategies().get(0).annotations().span()));
    assertEquals(
        "test:9:3-9:22", extent(module.strategies().allDefinitions().get(0).annotations().span()));
  }
}
