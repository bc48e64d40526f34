package modulo.theories.hccs;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import modulo.engine.source.Diagnostic;
import modulo.engine.source.GrammarFailure;
import modulo.engine.source.Lookalikes;
import modulo.engine.source.Mistake;
import modulo.engine.source.Source;
import modulo.engine.source.TheoryWriter;
import modulo.engine.source.Word;
import modulo.engine.spi.Format;
import modulo.theories.hccs.HccsTree.Block;
import modulo.theories.hccs.HccsTree.Specification;
import modulo.theories.hccs.generated.HccsParser;
import modulo.theories.hccs.generated.HccsParserConstants;
import modulo.theories.hccs.generated.ParseException;
import modulo.theories.hccs.generated.Token;

/** Translates a {@code .hccs} file. The first mistake stops it, so nothing half-checked is run. */
public final class HiddenCcs implements Format {
  @Override
  public void translate(Source source, TheoryWriter out, Consumer<Diagnostic> problems) {
    Specification file = parse(source);
    Coordinator coordinator = new Coordinator(file.definitions());
    Map<String, Unit> units = new LinkedHashMap<>();
    Map<String, Set<String>> systems = new LinkedHashMap<>();
    out.write("sload hidden-ccs\n");
    for (Block block : file.blocks()) {
      if (units.containsKey(block.name().text())) {
        throw new Mistake(block.name(), "`" + block.name() + "` is already defined");
      }
      Unit unit = new UnitReader(block, units).read();
      units.put(block.name().text(), unit);
      if (block.keyword().is("system")) {
        Map<String, Word> sentences = new ModuleWriter(unit, coordinator).write();
        module(block.name(), sentences, systems, out);
        systems.put(block.name().text(), sentences.keySet());
      }
    }
    if (systems.isEmpty()) {
      throw new Mistake(
          new Word("", source, 1, 1, 1),
          "this file has no system",
          "add `system NAME is inc OBJECTS . start STATE with PROCESS . end`");
    }
  }

  /**
   * Imports the largest earlier system that this one only adds to, which saves parsing it again.
   */
  private static void module(
      Word name, Map<String, Word> sentences, Map<String, Set<String>> earlier, TheoryWriter out) {
    out.line(name.span(), "mod " + name + " is");
    Map<String, Word> own = new LinkedHashMap<>(sentences);
    earlier.entrySet().stream()
        .filter(system -> sentences.keySet().containsAll(system.getValue()))
        .max(Comparator.comparingInt(system -> system.getValue().size()))
        .ifPresent(
            base -> {
              out.sentence(name.span(), "including " + base.getKey());
              own.keySet().removeAll(base.getValue());
            });
    own.forEach((sentence, place) -> out.sentence(place.span(), sentence));
    out.line(name.span(), "endm");
  }

  private static Specification parse(Source source) {
    HccsParser parser = new HccsParser(source);
    try {
      return parser.file();
    } catch (ParseException failure) {
      throw explain(failure, parser);
    }
  }

  private static Mistake explain(ParseException failure, HccsParser parser) {
    Token last = failure.currentToken;
    Token found = last.next;
    Mistake pasted = Lookalikes.typography(parser.word(found));
    if (pasted != null) {
      return pasted;
    }
    GrammarFailure report =
        new GrammarFailure(
            failure.expectedTokenSequences,
            failure.tokenImage,
            Map.of(HccsParserConstants.EOF, "", HccsParserConstants.NAME, "a name"));
    List<String> keywords =
        found.kind == HccsParserConstants.NAME ? report.spellings("=?[a-z]+") : List.of();
    if (report.choices().contains("a name")) {
      // The unreserved keywords are names too.
      report.omit(report.spellings("(?!(if|tau|can)$)[a-z]+"));
    }
    return found.kind == HccsParserConstants.EOF
        ? report.endsAfter(parser.word(last.image == null ? found : last))
        : report.found(parser.word(found), keywords);
  }
}
