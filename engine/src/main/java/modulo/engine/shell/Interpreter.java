package modulo.engine.shell;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import modulo.engine.library.Library;
import modulo.engine.reduce.Cancellation;
import modulo.engine.source.Code;
import modulo.engine.source.Diagnostic;
import modulo.engine.source.Limits;
import modulo.engine.source.Mistake;
import modulo.engine.source.Source;
import modulo.engine.source.TheoryWriter;
import modulo.engine.source.Word;
import modulo.engine.spi.Context;
import modulo.engine.spi.Format;
import modulo.engine.spi.Result;
import modulo.engine.spi.Verb;
import modulo.engine.syntax.Command;
import modulo.engine.syntax.Item;
import modulo.engine.syntax.Lexer;
import modulo.engine.syntax.ModuleText;
import modulo.engine.syntax.Splitter;
import modulo.engine.term.Interruption;
import org.jspecify.annotations.Nullable;

/** Runs sources item by item, and the files that they load. After a mistake it goes on. */
final class Interpreter {
  private final Workspace workspace;
  private final Table table;

  /** The files that are being loaded, innermost first. */
  private final Deque<Library.File> open = new ArrayDeque<>();

  /** The text of each file when it was last loaded, for {@code sload}. */
  private final Map<String, String> loaded = new HashMap<>();

  private final Runaways runaways;
  private final Folders folders;

  /** What {@code reload} does. */
  private @Nullable Runnable again;

  private volatile boolean skipping;
  private boolean quit;
  private boolean checking;

  /** Whether the source in hand names its modules as it enters them, and whether it has ended. */
  private boolean announcing;

  private boolean ended;

  Interpreter(Workspace workspace, Table table) {
    this.table = table;
    runaways = new Runaways(workspace);
    folders = workspace.folders;
    this.workspace = workspace;
  }

  /** Whether a {@code quit} command has been run. */
  boolean hasQuit() {
    return quit;
  }

  void setQuit(boolean value) {
    quit = value;
  }

  /** Leaves the rest of the source in hand unread. */
  void endSource() {
    ended = true;
  }

  /** Skips what is left of the files that are being loaded. Any thread may call this. */
  void skipFiles() {
    skipping = true;
  }

  /** Runs files, which are sought as {@code load} seeks them. */
  void load(List<String> names) {
    skipping = false;
    again = () -> names.forEach(this::load);
    again.run();
  }

  private void load(String name) {
    if (quit || skipping) {
      return;
    }
    try {
      Library.File file = workspace.library().find(name, folders.current());
      run(file, false);
      Format format = table.format(file);
      if (format != null && !quit && !skipping && !checking) {
        Source source = Source.whole(file.name(), file.text());
        Word start = new Word("", source, 1, 1, 1);

        attempt(start, () -> format.run(source, workspace));
      }
    } catch (Mistake mistake) {
      workspace.report(mistake.diagnostic());
    }
  }

  /** Reports the mistakes of a file, and runs none of its commands that compute or print. */
  void check(String name) {
    skipping = false;
    checking = true;
    try {
      load(name);
    } finally {
      checking = false;
      quit = false;
    }
  }

  void run(Source source) {
    run(source, null, false);
  }

  private void run(Library.File file, boolean announce) {
    if (openIdentities().contains(file.identity())) {
      throw new Mistake(
              "the file `" + file.name() + "` is already being loaded: these files load each other")
          .coded(Code.FILE);
    }
    open.push(file);
    try {
      Source source = theoryText(file);
      loaded.put(file.identity(), file.text());
      LibraryCopy copy =
          LibraryCopy.isOne(file, workspace)
              ? new LibraryCopy(workspace, own -> run(own, false))
              : null;
      folders.within(file.folder(), () -> run(source, copy, announce));
    } finally {
      open.pop();
    }
  }

  private Source theoryText(Library.File file) {
    Format format = table.format(file);
    if (format == null) {
      return Source.of(file.name(), file.text());
    }
    Source original = Source.whole(file.name(), Library.plain(file.text()));
    Limits.requireNesting(original);
    TheoryWriter out = new TheoryWriter(original);
    try {
      format.translate(original, out, Code.DECLARATION.asDefault(workspace::report));
    } catch (Mistake mistake) {
      throw mistake.orCoded(Code.DECLARATION);
    }
    return out.source();
  }

  private void run(Source source, @Nullable LibraryCopy copy, boolean announce) {
    Consumer<Diagnostic> problems = workspace::report;
    Splitter splitter =
        new Splitter(
            new Lexer(
                source,
                workspace.catalog().names(),
                problems,
                checking ? comment -> {} : comment -> workspace.print(comment + "\n")),
            table,
            problems);
    boolean outer = announcing;
    announcing = announce;
    try {
      while (!quit && !ended && (open.isEmpty() || !skipping)) {
        Item item = splitter.next();
        if (open.isEmpty()) {
          skipping = false;
        }
        if (item == null) {
          return;
        }
        attempt(
            item.keyword(),
            () -> {
              if (item instanceof Command command) {
                execute(command);
              } else if (copy == null || !copy.replace((ModuleText) item)) {
                define((ModuleText) item);
              }
            });
      }
    } finally {
      announcing = outer;
      ended = false;
    }
  }

  /** Does work as if it were a command: it can be stopped, and its failure becomes a message. */
  void perform(String name, Consumer<Context> work) {
    Word place = new Word("", Source.whole(name, ""), 1, 1, 0);

    attempt(place, () -> work.accept(workspace));
  }

  /** Does one piece of work, and reports at {@code place} whatever stops it. */
  private void attempt(Word place, Runnable work) {
    Diagnostic failure = null;
    workspace.moveTo(place);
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
      workspace.report(failure);
    }
    workspace.listener.end();
  }

  private void define(ModuleText text) {
    if (announcing && !checking) {
      workspace.emit(new Result.Echo(text.keyword() + " " + text.header().name()));
    }
    try {
      workspace.catalog().define(text);
    } catch (Cancellation.Cancelled | Interruption | VirtualMachineError stop) {
      // The commands that follow are meant for this module, and must not run in the one before.
      if (!text.keyword().is("view")) {
        workspace.select(text.header().name());
      }
      throw stop;
    }
    if (!text.keyword().is("view")) {
      workspace.module(text.header().name(), text.keyword());
    }
  }

  private void execute(Command command) {
    Word name = command.name();
    Verb verb = table.find(name.text());
    if (verb == null) {
      throw Mistake.unknown(name, "no command is named `" + name + "`", table.firstWords());
    }
    Verb.Action action = verb.reader().read(command, workspace);
    if (!checking) {
      action.run(workspace);
    }
  }

  void reload() {
    if (again == null) {
      throw new Mistake(null, "no file has been loaded yet", "`reload` repeats the last `load`");
    }
    again.run();
  }

  /**
   * Runs the file that a command names.
   *
   * @param once whether to pass over a file that is loaded and unchanged
   * @param announce whether to name its modules, unless a file that does not is loading it
   */
  void include(Word name, boolean once, boolean announce) {
    include(name, folders.current(), once, announce && (announcing || open.isEmpty()));
  }

  private void include(Word name, Path folder, boolean once, boolean announce) {
    try {
      Library.File file = seek(name.text(), folder, once);
      if (open.isEmpty()) {
        again = () -> include(name, folder, once, announce);
      }
      if (!once || !file.text().equals(loaded.get(file.identity()))) {
        run(file, announce);
      }
    } catch (Mistake mistake) {
      workspace.report(mistake.at(name));
    }
  }

  /**
   * What Modulo wrote loads what Modulo bundles. A user's file does not find itself, so it can load
   * the library file of its own name; {@code sload} may still find an outer file, and pass over it.
   */
  private Library.File seek(String name, Path folder, boolean once) {
    Library.File loader = open.peek();
    if (loader == null) {
      return workspace.library().find(name, folder);
    }
    Library.File bundled =
        loader.bundled() || table.format(loader) != null ? workspace.library().bundled(name) : null;
    for (Library.File outer : open) {
      if (once && bundled != null && LibraryCopy.isEditionOf(outer, bundled)) {
        return outer;
      }
    }
    return bundled != null
        ? bundled
        : workspace
            .library()
            .find(name, folder, once ? List.of(loader.identity()) : openIdentities());
  }

  private List<String> openIdentities() {
    List<String> identities = new ArrayList<>();
    for (Library.File file : open) {
      identities.add(file.identity());
    }
    return identities;
  }
}
