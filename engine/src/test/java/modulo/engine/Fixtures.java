package modulo.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import modulo.engine.builtin.Builtins;
import modulo.engine.command.BasicCommands;
import modulo.engine.compile.Compiler;
import modulo.engine.elaborate.Catalog;
import modulo.engine.module.Module;
import modulo.engine.reduce.Cancellation;
import modulo.engine.reduce.Program;
import modulo.engine.reduce.Reducer;
import modulo.engine.reduce.Tier;
import modulo.engine.reduce.Tuning;
import modulo.engine.shell.Listener;
import modulo.engine.shell.Shell;
import modulo.engine.source.Diagnostic;
import modulo.engine.source.Source;
import modulo.engine.source.Word;
import modulo.engine.spi.Page;
import modulo.engine.spi.Result;
import modulo.engine.syntax.Item;
import modulo.engine.syntax.Lexer;
import modulo.engine.syntax.ModuleText;
import modulo.engine.syntax.Splitter;
import modulo.engine.term.NameOrder;
import modulo.engine.term.Term;
import modulo.engine.term.Written;

/** Builds modules and terms from text, for tests of the inner packages. */
public final class Fixtures {
  private Fixtures() {}

  /** The last module of the text. Any message fails the test. */
  public static Module module(String text) {
    Catalog catalog =
        new Catalog(true, List::of, signature -> null, new NameOrder(), Fixtures::refuse);
    Splitter splitter = new Splitter(lexer(text, catalog.names()), word -> null, Fixtures::refuse);
    Module last = null;
    for (Item item = splitter.next(); item != null; item = splitter.next()) {
      catalog.define((ModuleText) item);
      last = item.keyword().is("view") ? last : catalog.module(((ModuleText) item).header().name());
    }
    last.theory();
    return last;
  }

  /** A term in normal form modulo the axioms. An ambiguity fails the test. */
  public static Term term(Module module, String text) {
    Lexer lexer = lexer(text, new NameOrder());
    List<Word> words = new ArrayList<>();
    for (Word word = lexer.next(false); word != null; word = lexer.next(false)) {
      words.add(word);
    }
    return Written.canonical(
        module.syntax().term(words, words.get(words.size() - 1), Fixtures::refuse));
  }

  public static Reducer reducer(Module module, Tier tier) {
    return new Reducer(
        new Program(module.theory(), new Builtins(0, warning -> {}), Tuning.of(tier), Compiler::of),
        new Cancellation(),
        null);
  }

  /** All that a session prints for the text, less its statistics. Any message fails the test. */
  public static String transcript(String text, Tier tier) {
    return transcript(text, Tuning.of(tier));
  }

  public static String transcript(String text, Tuning tuning) {
    StringBuilder out = new StringBuilder();
    Listener listener =
        new Listener() {
          @Override
          public void result(Result result) {
            out.append(Page.of(result));
          }

          @Override
          public void diagnostic(Diagnostic diagnostic) {
            if (diagnostic.severity() == Diagnostic.Severity.ERROR) {
              refuse(diagnostic);
            }
            out.append(diagnostic.render());
          }
        };
    shell(tuning, Path.of(""), listener).run("test", "set show stats off .\n" + text);
    return out.toString();
  }

  public static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static Lexer lexer(String text, NameOrder names) {
    return new Lexer(Source.of("test", text), names, Fixtures::refuse, comment -> {});
  }

  private static void refuse(Diagnostic diagnostic) {
    throw new AssertionError(diagnostic.render());
  }

  /** A shell with the basic commands, in the folder of the process. */
  public static Shell shell(Listener listener) {
    return shell(Tuning.of(Tier.ADAPTIVE), Path.of(""), listener);
  }

  public static Shell shell(Tuning tuning, Path folder, Listener listener) {
    return new Shell(Shell.Options.of(tuning, folder), listener, new BasicCommands());
  }
}
