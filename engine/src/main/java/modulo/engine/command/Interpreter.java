package modulo.engine.command;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import modulo.engine.module.Library;
import modulo.engine.module.SourceLanguage;
import modulo.engine.reduce.Cancellation;
import modulo.engine.syntax.Command;
import modulo.engine.syntax.Diagnostic;
import modulo.engine.syntax.Item;
import modulo.engine.syntax.Lexer;
import modulo.engine.syntax.Limits;
import modulo.engine.syntax.Mistake;
import modulo.engine.syntax.ModuleText;
import modulo.engine.syntax.Source;
import modulo.engine.syntax.Splitter;
import modulo.engine.syntax.Word;
import org.jspecify.annotations.Nullable;

/** Runs sources item by item, and the files that they load. After a mistake it goes on. */
public final class Interpreter {
  private final Workspace workspace;
  private final Set<String> open = new HashSet<>();

  /** The text of each file when it was last loaded, for {@code sload}. */
  private final Map<String, String> loaded = new HashMap<>();

  private boolean quit;
  private boolean checking;

  public Interpreter(Workspace workspace) {
    this.workspace = workspace;
  }

  /** Whether a {@code quit} command has been run. */
  public boolean hasQuit() {
    return quit;
  }

  /** Runs a file, which is sought as {@code load} seeks it. */
  public void load(String name) {
    try {
      Library.File file = workspace.library.find(name, null);
      run(file, false);
      SourceLanguage language = workspace.library.language(file);
      if (language != null && !quit && !checking) {
        Source source = Source.whole(file.name(), file.text());
        Word start = new Word("", source, 1, 1, 1);
        workspace.place = start;
        workspace.warned.clear();
        attempt(start, () -> language.run(source, workspace));
      }
    } catch (Mistake mistake) {
      workspace.listener.diagnostic(mistake.diagnostic());
    }
  }

  /** Reports the mistakes of a file, and runs none of its commands that compute or print. */
  public void check(String name) {
    checking = true;
    try {
      load(name);
    } finally {
      checking = false;
      quit = false;
    }
  }

  public void run(Source source) {
    run(source, null, false);
  }

  private void run(Library.File file, boolean announce) {
    if (!open.add(file.identity())) {
      throw new Mistake(
          "the file `" + file.name() + "` is already being loaded: these files load each other");
    }
    try {
      Source source = theoryText(file);
      loaded.put(file.identity(), file.text());
      run(source, file.folder(), announce);
    } finally {
      open.remove(file.identity());
    }
  }

  private Source theoryText(Library.File file) {
    SourceLanguage language = workspace.library.language(file);
    if (language == null) {
      return Source.of(file.name(), file.text());
    }
    String text = Library.plain(file.text());
    Source original = Source.whole(file.name(), text);
    Limits.requireNesting(original);
    return Source.of(
        file.name() + " (translated)",
        language.translate(original, text, workspace.listener::diagnostic));
  }

  private void run(Source source, @Nullable Path folder, boolean announce) {
    Consumer<Diagnostic> problems = workspace.listener::diagnostic;
    Splitter splitter =
        new Splitter(
            new Lexer(
                source,
                workspace.catalog.names(),
                problems,
                checking ? comment -> {} : comment -> workspace.print(comment + "\n")),
            problems);
    while (!quit) {
      Item item = splitter.next();
      if (item == null || (item instanceof Command command && command.keyword().is("eof"))) {
        return;
      }
      attempt(
          item.keyword(),
          () -> {
            if (item instanceof Command command) {
              execute(command, folder);
            } else {
              define((ModuleText) item, announce);
            }
          });
    }
  }

  /** Does one piece of work, and reports at {@code place} whatever stops it. */
  private void attempt(Word place, Runnable work) {
    workspace.cancellation.reset();
    try {
      work.run();
    } catch (Mistake mistake) {
      workspace.listener.diagnostic(mistake.at(place));
    } catch (Cancellation.Cancelled stop) {
      abandon(Diagnostic.error(place, String.valueOf(stop.getMessage())));
    } catch (StackOverflowError overflow) {
      abandon(
          Diagnostic.error(
              place,
              "the recursion is too deep",
              "some equation or condition probably calls itself without end"));
    } catch (OutOfMemoryError exhausted) {
      abandon(
          Diagnostic.error(
              place, "out of memory", "give Modulo more, for example with MODULO_OPTS=-Xmx16g"));
    }
  }

  private void abandon(Diagnostic reason) {
    workspace.continuation = null;
    workspace.lastSearch = null;
    if (workspace.running != null) {
      workspace.running.discardCode();
    }
    workspace.listener.diagnostic(reason);
  }

  private void define(ModuleText text, boolean announce) {
    if (announce && !checking) {
      workspace.listener.result(new Result.Echo(text.keyword() + " " + text.header().name()));
    }
    workspace.catalog.define(text);
    if (!text.keyword().is("view")) {
      workspace.select(text.header().name());
    }
  }

  private void execute(Command command, @Nullable Path folder) {
    switch (command.keyword().text()) {
      case "quit", "q" -> quit = true;
      case "load", "sload", "in" -> load(command, folder);
      default -> {
        if (checking) {
          Checker.check(workspace, command);
        } else {
          Commands.run(workspace, command);
        }
      }
    }
  }

  private void load(Command command, @Nullable Path folder) {
    Word written = command.words().get(0);
    String name = written.text().replaceFirst("\\s+\\.$", "").replace("\\ ", " ");
    if (name.length() > 1 && name.startsWith("\"") && name.endsWith("\"")) {
      name = name.substring(1, name.length() - 1);
    }
    if (name.isEmpty()) {
      throw new Mistake("expected the name of a file after `" + command.keyword() + "`");
    }
    try {
      Library.File file = workspace.library.find(name, folder);
      if (!command.keyword().is("sload") || !file.text().equals(loaded.get(file.identity()))) {
        run(file, command.keyword().is("in"));
      }
    } catch (Mistake mistake) {
      workspace.listener.diagnostic(mistake.at(written));
    }
  }
}
