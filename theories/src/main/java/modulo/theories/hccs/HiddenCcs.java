package modulo.theories.hccs;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import modulo.engine.source.Diagnostic;
import modulo.engine.source.Lookalikes;
import modulo.engine.source.Mistake;
import modulo.engine.source.Source;
import modulo.engine.source.Spelling;
import modulo.engine.source.Word;
import modulo.engine.spi.SourceLanguage;
import modulo.theories.hccs.HccsTree.Block;
import modulo.theories.hccs.HccsTree.Specification;
import modulo.theories.hccs.generated.HccsParser;
import modulo.theories.hccs.generated.HccsParserConstants;
import modulo.theories.hccs.generated.ParseException;
import modulo.theories.hccs.generated.Token;

/** Translates a {@code .hccs} file. The first mistake stops it, so nothing half-checked is run. */
public final class HiddenCcs implements SourceLanguage {
  @Override
  public String translate(Source source, String text, Consumer<Diagnostic> problems) {
    Specification file = parse(source, text);
    Coordinator coordinator = new Coordinator(file.definitions());
    Map<String, Unit> units = new LinkedHashMap<>();
    Map<String, Set<String>> systems = new LinkedHashMap<>();
    StringBuilder modules = new StringBuilder();
    for (Block block : file.blocks()) {
      if (units.containsKey(block.name().text())) {
        throw new Mistake(block.name(), "`" + block.name() + "` is already defined");
      }
      Unit unit = new UnitReader(block, units).read();
      units.put(block.name().text(), unit);
      if (block.keyword().is("system")) {
        Set<String> sentences = new ModuleWriter(unit, coordinator).write();
        modules.append(module(block.name(), sentences, systems));
        systems.put(block.name().text(), sentences);
      }
    }
    if (modules.isEmpty()) {
      throw new Mistake(
          new Word("", source, 1, 1, 1),
          "this file has no system",
          "add `system NAME is inc OBJECTS . start STATE with PROCESS . end`");
    }
    return "sload hidden-ccs\n" + modules;
  }

  /**
   * Imports the largest earlier system that this one only adds to, which saves parsing it again.
   */
  private static String module(Word name, Set<String> sentences, Map<String, Set<String>> earlier) {
    StringBuilder text = new StringBuilder("mod " + name + " is\n");
    Set<String> own = new LinkedHashSet<>(sentences);
    earlier.entrySet().stream()
        .filter(system -> sentences.containsAll(system.getValue()))
        .max(Comparator.comparingInt(system -> system.getValue().size()))
        .ifPresent(
            base -> {
              text.append("  including ").append(base.getKey()).append(" .\n");
              own.removeAll(base.getValue());
            });
    own.forEach(sentence -> text.append("  ").append(sentence).append(" .\n"));
    return text.append("endm\n").toString();
  }

  private static Specification parse(Source source, String text) {
    HccsParser parser = new HccsParser(source, text);
    try {
      return parser.file();
    } catch (ParseException failure) {
      Token found = failure.currentToken.next;
      boolean ended = found.kind == HccsParserConstants.EOF;
      Mistake pasted = Lookalikes.typography(parser.word(found));
      if (pasted != null) {
        throw pasted;
      }
      List<String> keywords =
          Arrays.stream(failure.expectedTokenSequences)
              .map(sequence -> failure.tokenImage[sequence[0]].replace("\"", ""))
              .filter(image -> image.matches("=?[a-z]+"))
              .toList();
      throw new Mistake(
          parser.word(ended && failure.currentToken.image != null ? failure.currentToken : found),
          "expected "
              + expected(failure)
              + (ended ? ", but the file ends" : ", but found `" + found.image + "`"),
          Spelling.suggest(
              found.image, found.kind == HccsParserConstants.NAME ? keywords : List.of()));
    }
  }

  private static String expected(ParseException failure) {
    Set<String> choices = new LinkedHashSet<>();
    for (int[] sequence : failure.expectedTokenSequences) {
      String image = failure.tokenImage[sequence[0]];
      if (sequence[0] != HccsParserConstants.EOF) {
        choices.add(
            sequence[0] == HccsParserConstants.NAME
                ? "a name"
                : image.replace('"', '`').replace("\\\\", "\\"));
      }
    }
    if (choices.contains("a name")) {
      // The unreserved keywords are names too.
      choices.removeIf(choice -> choice.matches("`(?!(if|tau|can)`)[a-z]+`"));
    }
    return String.join(" or ", choices);
  }
}
