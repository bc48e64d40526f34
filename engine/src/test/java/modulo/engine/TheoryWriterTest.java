package modulo.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import modulo.engine.elaborate.Catalog;
import modulo.engine.module.Module;
import modulo.engine.source.Diagnostic;
import modulo.engine.source.Source;
import modulo.engine.source.Span;
import modulo.engine.source.TheoryWriter;
import modulo.engine.syntax.Lexer;
import modulo.engine.syntax.ModuleText;
import modulo.engine.syntax.Splitter;
import modulo.engine.term.NameOrder;
import org.junit.jupiter.api.Test;

/** What is read from a translation points into the file that was translated. */
class TheoryWriterTest {
  private final Source original = Source.whole("a.tiny", "name N\nconstant c of Nta\n");
  private final TheoryWriter out = new TheoryWriter(original);
  private final List<Diagnostic> problems = new ArrayList<>();

  private Module load() {
    Catalog catalog =
        new Catalog(true, List::of, signature -> null, new NameOrder(), problems::add);
    Lexer lexer = new Lexer(out.source(), catalog.names(), problems::add, comment -> {});
    ModuleText text = (ModuleText) new Splitter(lexer, word -> null, problems::add).next();
    catalog.define(text);
    return catalog.module(text.header().name());
  }

  private Span span(int line, int column, int width) {
    return new Span(original, line, column, line, column + width);
  }

  @Test
  void aMessagePointsAtWhatItsWordStandsFor() {
    out.line(span(1, 6, 1), "fmod N is protecting NAT .");
    out.at(span(2, 10, 1)).write("op c :\n -> ").sentence(span(2, 15, 3), "Nta").write("endfm");
    load();
    assertEquals(
        List.of(
            """
            a.tiny:2:15: error: no sort is named `Nta`
                2 | constant c of Nta
                  |               ^^^
              help: did you mean `Nat`?
            """),
        problems.stream().map(Diagnostic::render).toList());
    assertEquals(List.of(), problems.get(0).fixes(), "an edit of the translation fits no file");
  }

  @Test
  void declarationsHaveSpansInTheOriginal() {
    out.write("fmod N is sort S . ").sentence(span(2, 10, 1), "op c : -> S");
    out.at(span(2, 1, 8)).write("eq c = ").sentence(span(2, 15, 3), "c").write("endfm");
    Module module = load();
    assertEquals(span(1, 1, 0), module.signature().sort("S").span());
    assertEquals(span(2, 10, 1), module.operators().get(0).span());
    assertEquals(span(2, 1, 17), module.statements().get(0).span());
  }
}
