package modulo.engine;

import java.util.ArrayList;
import java.util.List;
import modulo.engine.module.Module;
import modulo.engine.reduce.Reducer;
import modulo.engine.rewrite.Rewriter;
import modulo.engine.search.Search;
import modulo.engine.source.Mistake;
import modulo.engine.source.Source;
import modulo.engine.source.Word;
import modulo.engine.spi.Context;
import modulo.engine.syntax.Lexer;
import modulo.engine.term.Term;
import modulo.engine.term.Written;
import org.jspecify.annotations.Nullable;

/**
 * Work on terms that come from Java, and not from a command. It leaves the current module and what
 * {@code continue} would take up as they are.
 */
final class Computation {
  private final Context context;
  private final Rewriter rewriter;

  Computation(Context context, Module module) {
    this.context = context;
    rewriter = context.rewriter(module);
    context.watch(rewriter.reducer());
  }

  /**
   * The module of that name, with its symbols classified, as they must be before a term is made.
   */
  static Module module(Context context, String name) {
    Module module = context.catalog().module(context.place().withText(name));
    context.program(module);
    return module;
  }

  /** Reads a whole text as one term. Messages give {@code name} as their file. */
  static Term parse(Context context, Module module, String name, String text) {
    Source source = Source.of(name, text);
    Lexer lexer = new Lexer(source, context.catalog().names(), context::report, echo -> {});
    List<Word> words = new ArrayList<>();
    for (Word word = lexer.next(false); word != null; word = lexer.next(false)) {
      if (word.is("\"")) {
        throw new Mistake(word, "this string is never closed");
      }
      words.add(word);
    }
    if (words.isEmpty()) {
      throw new Mistake("expected a term, but the text has none");
    }
    Word last = words.get(words.size() - 1);
    Word end = new Word("<end>", source, last.line(), last.column() + last.width(), 1);
    try {
      return module.syntax().term(words, end, context::report);
    } catch (Mistake mistake) {
      throw last.is(".") && last.equals(mistake.diagnostic().place())
          ? new Mistake(last, "a term by itself has no final period")
          : mistake;
    }
  }

  Rewriter rewriter() {
    return rewriter;
  }

  Term reduce(Term term) {
    Reducer reducer = rewriter.reducer();
    return term instanceof Written ? reducer.evaluate(term) : reducer.reduce(term);
  }

  /** Takes up a search that uses this rewriter. Gives null at its end. */
  Search.@Nullable Solution next(Search search) {
    context.watch(rewriter.reducer());
    context.watchStates(() -> search.graph().size());
    rewriter.reducer().program().discardStaleCode();
    List<Search.Solution> found = new ArrayList<>();
    return search.run(found::add) ? found.get(0) : null;
  }
}
