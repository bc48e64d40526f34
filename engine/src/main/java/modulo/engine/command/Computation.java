package modulo.engine.command;


import java.util.ArrayList;
import java.util.List;
import modulo.engine.module.Module;
import modulo.engine.reduce.Reducer;
import modulo.engine.rewrite.Rewriter;
import modulo.engine.search.Search;
import modulo.engine.source.Mistake;
import modulo.engine.source.Source;
import modulo.engine.source.Word;
import modulo.engine.syntax.Lexer;
import modulo.engine.term.Term;
import modulo.engine.term.Written;
import org.jspecify.annotations.Nullable;

/**
 * Work on terms that come from Java, and not from a command. It leaves the current module and what
 * {@code continue} would take up as they are.
 */
public final class Computation {
  private final Workspace workspace;
  private final Rewriter rewriter;

  public Computation(Workspace workspace, Module module) {
    this.workspace = workspace;
    rewriter = workspace.rewriter(module);
    workspace.activity.watch(rewriter.reducer());
  }

  /**
   * The module of that name, with its symbols classified, as they must be before a term is made.
   */
  public static Module module(Workspace workspace, String name) {
    Module module = workspace.catalog.module(workspace.place().withText(name));
    workspace.program(module);
    return module;
  }

  /** Reads a whole text as one term. Messages give {@code name} as their file. */
  public static Term parse(Workspace workspace, Module module, String name, String text) {
    Source source = Source.of(name, text);
    Lexer lexer =
        new Lexer(source, workspace.catalog.names(), workspace.listener::diagnostic, echo -> {});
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
      return module.syntax().term(words, end, workspace.listener::diagnostic);
    } catch (Mistake mistake) {
      throw last.is(".") && last.equals(mistake.diagnostic().place())
          ? new Mistake(last, "a term by itself has no final period")
          : mistake;
    }
  }

  public Rewriter rewriter() {
    return rewriter;
  }

  public Term reduce(Term term) {
    Reducer reducer = rewriter.reducer();
    return term instanceof Written ? reducer.evaluate(term) : reducer.reduce(term);
  }

  /** Takes up a search that uses this rewriter. Gives null at its end. */
  public Search.@Nullable Solution next(Search search) {
    workspace.activity.watch(rewriter.reducer());
    workspace.activity.watch(search);
    rewriter.reducer().program().discardStaleCode();
    List<Search.Solution> found = new ArrayList<>();
    return search.run(found::add) ? found.get(0) : null;
  }
}
