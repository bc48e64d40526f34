package modulo.theories.sccp;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import modulo.engine.module.Module;
import modulo.engine.source.Diagnostic;
import modulo.engine.source.Mistake;
import modulo.engine.source.Source;
import modulo.engine.source.TheoryWriter;
import modulo.engine.source.Word;
import modulo.engine.spi.Context;
import modulo.engine.spi.Format;
import modulo.engine.term.Term;

/** The language of {@code .sccp} files. A file becomes one module, whose state is {@code start}. */
public final class Sccp implements Format {
  @Override
  public void translate(Source source, TheoryWriter out, Consumer<Diagnostic> problems) {
    List<Mistake> mistakes = new ArrayList<>();
    SccpTree.Program program = new ProgramReader(source, mistakes).read();
    out.write("sload sccp\nmod " + moduleName(source) + " is\n");
    new ProgramWriter(out, mistakes).write(program);
    out.write("endm\n");
    if (!mistakes.isEmpty()) {
      mistakes.sort(
          Comparator.comparing(
              mistake -> requireNonNull(mistake.diagnostic().place()),
              Comparator.comparingInt(Word::line).thenComparingInt(Word::column)));
      Mistake last = mistakes.remove(mistakes.size() - 1);
      mistakes.forEach(mistake -> problems.accept(mistake.diagnostic()));
      throw last;
    }
  }

  @Override
  public void run(Source source, Context context) {
    Word place = context.place();
    Module module = context.catalog().module(place.withText(moduleName(source)));
    List<Word> call = List.of("run", "(", "start", ")").stream().map(place::withText).toList();
    Term run = module.syntax().term(call, place, warning -> context.warn(warning.message()));
    context.rewriter(module).reducer().evaluate(run);
  }

  /** The suffix keeps a file such as {@code nat.sccp} from replacing a module of the library. */
  private static String moduleName(Source source) {
    String stem = source.name().replaceFirst("^.*[/\\\\]", "").replaceFirst("\\.[^.]*$", "");
    return (stem + " program")
        .toUpperCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\p{N}]+", "-")
        .replaceFirst("^-", "");
  }
}
