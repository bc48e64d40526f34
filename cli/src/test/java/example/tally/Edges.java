package example.tally;

import java.util.function.Consumer;
import modulo.engine.source.Diagnostic;
import modulo.engine.source.Mistake;
import modulo.engine.source.Source;
import modulo.engine.source.Span;
import modulo.engine.source.TheoryWriter;
import modulo.engine.source.Word;
import modulo.engine.spi.Format;

/** Files of lines {@code FROM -> TO}, whose nodes are numbers. Each line becomes a rule. */
final class Edges implements Format {
  @Override
  public void translate(Source source, TheoryWriter out, Consumer<Diagnostic> problems) {
    out.write("mod EDGES is\n pr NAT .\n sort Node .\n op at : Nat -> Node .\n");
    int number = 0;
    for (String line : source.text().lines().toList()) {
      number++;
      int arrow = line.indexOf(" -> ");
      if (arrow < 0) {
        throw new Mistake(new Word(line, source, number, 1, line.length()), "expected ` -> `");
      }
      out.at(new Span(source, number, 1, number, arrow + 1))
          .write("rl at(" + line.substring(0, arrow) + ") => ");
      out.sentence(
          new Span(source, number, arrow + 5, number, line.length() + 1),
          "at(" + line.substring(arrow + 4) + ")");
    }
    out.write("endm\n");
  }
}
