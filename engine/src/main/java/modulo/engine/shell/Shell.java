package modulo.engine.shell;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import modulo.engine.library.Library;
import modulo.engine.reduce.Tuning;
import modulo.engine.source.Source;
import modulo.engine.spi.Choices;
import modulo.engine.spi.Context;
import modulo.engine.spi.Key;
import modulo.engine.spi.Plugin;
import modulo.engine.spi.Verb;
import modulo.engine.syntax.Keywords;
import modulo.engine.syntax.Shape;
import org.jspecify.annotations.Nullable;

/**
 * A session as Modulo's own front ends use it. It gives all that it produces, errors included, to a
 * {@link Listener}. One call runs at a time, each on a thread with a large stack.
 */
public final class Shell implements AutoCloseable {
  /**
   * How a shell starts.
   *
   * @param prelude whether it has the predefined modules
   * @param tuning how it computes, which changes no answer
   * @param workingFolder what relative file names start from
   * @param searchPath further folders in which {@code load} looks
   * @param randomSeed the seed of the sequence that {@code random} indexes
   */
  public record Options(
      boolean prelude, Tuning tuning, Path workingFolder, List<Path> searchPath, int randomSeed) {
    public static Options of(Tuning tuning, Path workingFolder) {
      return new Options(true, tuning, workingFolder.toAbsolutePath(), List.of(), 0);
    }
  }

  private final Table table = new Table();
  private final Workspace workspace;
  private final Interpreter interpreter;
  private final CommandThread thread;

  /** The given plug-ins are installed now, and those on the class path when a name is missing. */
  public Shell(Options options, Listener listener, Plugin... first) {
    workspace = new Workspace(options, table, listener);
    interpreter = new Interpreter(workspace, table);
    thread = new CommandThread(workspace.activity);
    for (Plugin plugin : first) {
      plugin.install(table);
    }
    new OwnVerbs(interpreter, workspace.folders, table).install(table);
  }

  /** Runs files in order, which are sought as {@code load} seeks them. */
  public void load(List<String> files) {
    thread.run(() -> interpreter.load(files));
  }

  public void load(String file) {
    load(List.of(file));
  }

  /** Runs a text. Messages give {@code name} as their file. */
  public void run(String name, String text) {
    run(Source.of(name, text));
  }

  /** Runs a source until it ends or says {@code quit}. */
  public void run(Source source) {
    thread.run(() -> interpreter.run(source));
  }

  /** Enters the modules of a file, and reads its commands without running them. */
  public void check(String file) {
    thread.run(() -> interpreter.check(file));
  }

  /** Does work as if it were a command. If it fails, the message is placed at {@code name}. */
  public void perform(String name, Consumer<Context> work) {
    thread.run(() -> interpreter.perform(name, work));
  }

  /** The context of the running command, if the caller is code that it runs; otherwise null. */
  public @Nullable Context current() {
    return thread.isCurrent() ? workspace : null;
  }

  /** Use it while no text is being run, or from the code that is. */
  public Library library() {
    return workspace.library();
  }

  /** How the commands are written. */
  public Shape.Table shapes() {
    return table;
  }

  /**
   * What can follow the words of a line. Call it while no text is being run.
   *
   * @param continues whether the line continues a sentence or a module
   */
  public Choices complete(List<String> before, boolean continues) {
    if (before.isEmpty() && !continues) {
      return Choices.of(table.firstWords());
    }
    if (before.isEmpty()) {
      List<String> words = new ArrayList<>(Keywords.declarationWords());
      words.addAll(Choices.operators(workspace).words());
      return Choices.of(words);
    }
    Verb verb = continues ? null : table.find(before.get(0));
    if (verb != null && verb.shape().family()) {
      if (before.size() == 1) {
        return Choices.of(table.members(before.get(0)));
      }
      verb = Objects.requireNonNullElse(table.find(before.get(0) + " " + before.get(1)), verb);
    }
    return verb == null
        ? Choices.inTerms(before, workspace)
        : verb.completer().next(before, workspace);
  }

  /** Stops the running command, and returns whether there was one. Any thread may call. */
  public boolean cancel(String reason) {
    return workspace.activity.stop(reason);
  }

  /** Skips what is left of the files that are being loaded. Any thread may call. */
  public void skipFiles() {
    interpreter.skipFiles();
  }

  /** How far the running command has got; null between commands. Any thread may call. */
  public @Nullable Progress progress() {
    return workspace.activity.progress();
  }

  /** Stops each command that runs for longer than this. Null lifts the limit. */
  public void setTimeLimit(@Nullable Duration limit) {
    thread.watchdog.setLimit(limit);
  }

  public void setStackSize(long bytes) {
    thread.stackBytes = bytes;
  }

  /** Whether a {@code quit} command has been run, after which no text runs. */
  public boolean hasQuit() {
    return interpreter.hasQuit();
  }

  /** Lets text run again after a {@code quit}. */
  public void forgetQuit() {
    interpreter.setQuit(false);
  }

  /** Closes the state of all features. Call it while no text is being run. */
  @Override
  public void close() {
    for (Key.Lifetime lifetime : Key.Lifetime.values()) {
      workspace.close(lifetime);
    }
  }
}
