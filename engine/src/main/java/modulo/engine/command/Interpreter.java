package modulo.engine.command;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import modulo.engine.library.Library;
import modulo.engine.reduce.Cancellation;
import modulo.engine.source.Diagnostic;
import modulo.engine.source.Limits;
import modulo.engine.source.Mistake;
import modulo.engine.source.Source;
import modulo.engine.source.TheoryWriter;
import modulo.engine.source.Word;
import modulo.engine.spi.SourceLanguage;
import modulo.engine.syntax.Command;
import modulo.engine.syntax.Item;
import modulo.engine.syntax.Lexer;
import modulo.engine.syntax.ModuleText;
import modulo.engine.syntax.Splitter;
import modulo.engine.term.Interruption;
import org.jspecify.annotations.Nullable;

/** Runs sources item by item, and the files that they load. After a mistake it goes on. */
public final class Interpreter {
  private final Workspace workspace;
  private final Set<String> open = new HashSet<>();

  /** The text of each file when it was last loaded, for {@code sload}. */
  private final Map<String, String> loaded = new HashMap<>();

  private final Runaways runaways;
  private final Folders folders;

  /** What {@code reload} does. */
  private @Nullable Runnable again;

  private volatile boolean skipping;
  private boolean quit;
  private boolean checking;

  public Interpreter(Workspace workspace) {
    runaways = new Runaways(workspace);
    folders = new Folders(workspace);
    this.workspace = workspace;
  }

  /** Whether a {@code quit} command has been run. */
  public boolean hasQuit() {
    return quit;
  }

  /** Lets text run again after a {@code quit}. */
  public void forgetQuit() {
    quit = false;
  }

  /** Skips what is left of the files that are being loaded. Any thread may call this. */
  public void skipFiles() {
    skipping = true;
  }

  /** Runs files, which are sought as {@code load} seeks them. */
  public void load(List<String> names) {
    skipping = false;
    again = () -> names.forEach(this::load);
    again.run();
  }

  private void load(String name) {
    if (quit || skipping) {
      return;
    }
    try {
      Library.File file = workspace.library.find(name, folders.current());
      run(file, false);
      SourceLanguage language = workspace.plugins.language(file);
      if (language != null && !quit && !skipping && !checking) {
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
    skipping = false;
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
      LibraryCopy copy =
          LibraryCopy.isOne(file, workspace)
              ? new LibraryCopy(workspace, own -> run(own, false))
              : null;
      folders.within(file.folder(), () -> run(source, copy, announce));
    } finally {
      open.remove(file.identity());
    }
  }

  private Source theoryText(Library.File file) {
    SourceLanguage language = workspace.plugins.language(file);
    if (language == null) {
      return Source.of(file.name(), file.text());
    }
    Source original = Source.whole(file.name(), Library.plain(file.text()));
    Limits.requireNesting(original);
    TheoryWriter out = new TheoryWriter(original);
    language.translate(original, out, workspace.listener::diagnostic);
    return out.source();
  }

  private void run(Source source, @Nullable LibraryCopy copy, boolean announce) {
    Consumer<Diagnostic> problems = workspace.listener::diagnostic;
    Splitter splitter =
        new Splitter(
            new Lexer(
                source,
                workspace.catalog.names(),
                problems,
                checking ? comment -> {} : comment -> workspace.print(comment + "\n")),
            problems);
    while (!quit && (open.isEmpty() || !skipping)) {
      Item item = splitter.next();
      if (open.isEmpty()) {
        skipping = false;
      }
      if (item == null) {
        return;
      }
      if (item instanceof Command command && command.keyword().is("eof")) {
        attempt(item.keyword(), () -> {});
        return;
      }
      attempt(
          item.keyword(),
          () -> {
            if (item instanceof Command command) {
              execute(command, announce);
            } else if (copy == null || !copy.replace((ModuleText) item)) {
              define((ModuleText) item, announce);
            }
          });
    }
  }

  /** Does work as if it were a command: it can be stopped, and its failure becomes a message. */
  public void perform(String name, Consumer<Workspace> work) {
    Word place = new Word("", Source.whole(name, ""), 1, 1, 0);
    workspace.place = place;
    workspace.warned.clear();
    attempt(place, () -> work.accept(workspace));
  }

  /** Does one piece of work, and reports at {@code place} whatever stops it. */
  private void attempt(Word place, Runnable work) {
    Diagnostic failure = null;
    workspace.listener.begin(place.shown());
    workspace.activity.begin();
    try {
      work.run();
    } catch (Mistake mistake) {
      failure = mistake.at(place);
    } catch (Cancellation.Cancelled | Interruption stop) {
      failure = runaways.stopped(place, stop);
    } catch (StackOverflowError overflow) {
      failure = runaways.overflowed(place, overflow);
    } catch (OutOfMemoryError exhausted) {
      failure = runaways.exhausted(place);
    } finally {
      workspace.activity.end();
    }
    if (failure != null) {
      workspace.listener.diagnostic(failure);
    }
    workspace.listener.end();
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

  private void execute(Command command, boolean announce) {
    switch (command.keyword().text()) {
      case "quit", "q" -> quit = true;
      case "load", "sload" -> load(command, folders.current(), false);
      case "in" -> load(command, folders.current(), announce || open.isEmpty());
      case "cd" -> folders.change(fileName(command));
      case "pushd" -> folders.push(fileName(command));
      case "popd" -> folders.pop();
      case "pwd" -> unlessChecking(folders::show);
      case "ls", "ll" -> unlessChecking(() -> folders.list(fileName(command)));
      case "reload" -> reload();
      default -> {
        if (checking) {
          Checker.check(workspace, command);
        } else {
          Commands.run(workspace, command);
        }
      }
    }
  }

  private void unlessChecking(Runnable work) {
    if (!checking) {
      work.run();
    }
  }

  private void reload() {
    if (again == null) {
      throw new Mistake(null, "no file has been loaded yet", "`reload` repeats the last `load`");
    }
    again.run();
  }

  /** The rest of the command's line, less its quotes, escapes and final period. */
  private static String fileName(Command command) {
    String name = command.words().get(0).text().replaceFirst("\\s+\\.$", "").replace("\\ ", " ");
    if (name.length() > 1 && name.startsWith("\"") && name.endsWith("\"")) {
      return name.substring(1, name.length() - 1);
    }
    return name;
  }

  private void load(Command command, Path folder, boolean announce) {
    Word written = command.words().get(0);
    String name = fileName(command);
    if (name.isEmpty()) {
      throw new Mistake("expected the name of a file after `" + command.keyword() + "`");
    }
    try {
      Library.File file = workspace.library.find(name, folder);
      if (open.isEmpty()) {
        again = () -> load(command, folder, announce);
      }
      if (!command.keyword().is("sload") || !file.text().equals(loaded.get(file.identity()))) {
        run(file, announce);
      }
    } catch (Mistake mistake) {
      workspace.listener.diagnostic(mistake.at(written));
    }
  }
}
