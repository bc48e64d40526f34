package modulo.theories.hccs;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import modulo.engine.source.Diagnostic;
import modulo.engine.source.Mistake;
import modulo.engine.source.Source;
import modulo.engine.source.TheoryWriter;
import modulo.engine.source.Word;
import modulo.engine.spi.Format;
import modulo.theories.hccs.HccsTree.Block;
import modulo.theories.hccs.HccsTree.Specification;

/** Translates a {@code .hccs} file. All its mistakes are reported, and then nothing is loaded. */
public final class HiddenCcs implements Format {
  @Override
  public void translate(Source source, TheoryWriter out, Consumer<Diagnostic> problems) {
    Mistakes mistakes = new Mistakes();
    Specification file = Parsing.read(source, mistakes);
    Set<String> lost = Set.copyOf(Word.texts(file.damaged()));
    Coordinator coordinator = new Coordinator(file.definitions(), lost, mistakes);
    Map<String, Unit> units = new LinkedHashMap<>();
    Map<String, Set<String>> systems = new LinkedHashMap<>();
    out.write("sload hidden-ccs\n");
    for (Block block : file.blocks()) {
      Unit unit = new Unit(block, new FaultyNames(lost, mistakes));
      new UnitReader(unit, units).read();
      Unit first = units.putIfAbsent(block.name().text(), unit);
      if (first != null) {
        mistakes.add(new Mistake(block.name(), "`" + block.name() + "` is already defined"));
        first.doubts.openUp();
      }
      if (block.keyword().is("system")) {
        unit.doubts.attempt(
            () -> {
              Map<String, Word> sentences = new ModuleWriter(unit, coordinator).write();
              module(block.name(), sentences, systems, out);
              systems.put(block.name().text(), sentences.keySet());
            });
      }
    }
    mistakes.throwAny(problems);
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
}
