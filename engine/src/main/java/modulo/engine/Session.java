package modulo.engine;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import modulo.engine.command.Interpreter;
import modulo.engine.command.Listener;
import modulo.engine.command.Progress;
import modulo.engine.command.Vocabulary;
import modulo.engine.command.Workspace;
import modulo.engine.module.Library;
import modulo.engine.reduce.Tier;
import modulo.engine.reduce.Tuning;
import modulo.engine.syntax.Mistake;
import modulo.engine.syntax.Source;
import org.jspecify.annotations.Nullable;

/**
 * A set of modules and settings, in which text is run. It writes nothing itself: results and
 * messages go to its listener. Sessions share no state, so several can run side by side.
 */
public final class Session {
  /** Reduction recurses as deeply as the theory does. Only the pages that it touches are used. */
  private static final long STACK_BYTES = 1L << 30;

  private static final long WATCH_MILLIS = 50;

  /**
   * How a session starts.
   *
   * @param prelude whether it has the predefined modules
   * @param tuning how it computes, which changes no answer
   * @param workingFolder what relative file names start from
   * @param searchPath further folders in which {@code load} looks
   * @param randomSeed the seed of the sequence that {@code random} indexes
   */
  public record Options(
      boolean prelude, Tuning tuning, Path workingFolder, List<Path> searchPath, int randomSeed) {
    public static Options standard() {
      return new Options(
          true, Tuning.of(Tier.ADAPTIVE), Path.of("").toAbsolutePath(), List.of(), 0);
    }

    public Options withTuning(Tuning other) {
      return new Options(prelude, other, workingFolder, searchPath, randomSeed);
    }
  }

  private final Workspace workspace;
  private final Interpreter interpreter;
  private final Watchdog watchdog;
  private long stackBytes = STACK_BYTES;

  public Session(Options options, Listener listener) {
    workspace =
        new Workspace(
            new Library(options.workingFolder(), options.searchPath()),
            options.prelude(),
            options.tuning(),
            options.randomSeed(),
            listener);
    interpreter = new Interpreter(workspace);
    watchdog = new Watchdog(workspace.activity());
  }

  /** Stops each command that runs for longer than this with an error. Null lifts the limit. */
  public void setTimeLimit(@Nullable Duration limit) {
    watchdog.setLimit(limit);
  }

  /** Sets the size of the stack on which later text is run, which bounds recursion. */
  public void setStackSize(long bytes) {
    stackBytes = bytes;
  }

  /**
   * From now on, commands read and write files only inside this folder, and the bundled library.
   */
  public void confineTo(Path folder) {
    workspace.confineTo(folder);
  }

  /**
   * For Modulo's own front ends, and no part of the stable API: does work on the session's insides
   * as if it were a command. If it fails, the listener gets a message that is placed at {@code
   * name}.
   */
  public void perform(String name, Consumer<Workspace> work) {
    onLargeStack(() -> interpreter.perform(name, work));
  }

  /** Runs files in order. {@code reload} runs them again. */
  public void load(List<String> files) {
    onLargeStack(() -> interpreter.load(files));
  }

  /** Runs a file, which is sought as the {@code load} command seeks it. */
  public void load(String file) {
    load(List.of(file));
  }

  /**
   * Reports the mistakes of a file and of those that it loads. It enters their modules and parses
   * their commands, but computes nothing and gives no result.
   */
  public void check(String file) {
    onLargeStack(() -> interpreter.check(file));
  }

  /** Runs modules and commands. Messages give {@code name} as their file. */
  public void run(String name, String text) {
    run(Source.of(name, text));
  }

  /** Runs a source until it ends or says {@code quit}. */
  public void run(Source source) {
    onLargeStack(() -> interpreter.run(source));
  }

  /** Whether a {@code quit} command has been run. After that the session runs nothing. */
  public boolean hasQuit() {
    return interpreter.hasQuit();
  }

  /**
   * Stops the command that is running, with an error that gives the reason. Any thread may call.
   *
   * @return whether a command was running
   */
  public boolean cancel(String reason) {
    return workspace.activity().stop(reason);
  }

  /** Skips what is left of the files that are being loaded. Any thread may call. */
  public void skipFiles() {
    interpreter.skipFiles();
  }

  /** How far the running command has got; null between commands. Any thread may call. */
  public @Nullable Progress progress() {
    return workspace.activity().progress();
  }

  /** The names to offer for completion. Call it while no text is being run. */
  public Vocabulary vocabulary() {
    return Vocabulary.of(workspace);
  }

  private void onLargeStack(Runnable work) {
    FutureTask<Boolean> task = new FutureTask<>(work, true);
    Thread thread = new Thread(null, task, "modulo", stackBytes);
    thread.setDaemon(true);
    try {
      thread.start();
    } catch (OutOfMemoryError refused) {
      throw new Mistake("the system has no room for a stack of " + (stackBytes >> 20) + " MB");
    }
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        // Joining allocates nothing, so it cannot fail when the command has filled the heap.
        thread.join(WATCH_MILLIS);
        watchdog.look();
      } catch (InterruptedException e) {
        interrupted = true;
        cancel("interrupted");
      }
    }
    try {
      task.get();
    } catch (InterruptedException e) {
      interrupted = true;
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) requireNonNull(e.getCause());
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
