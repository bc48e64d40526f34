package modulo.engine;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import modulo.engine.command.Computation;
import modulo.engine.command.Listener;
import modulo.engine.command.Progress;
import modulo.engine.command.Result;
import modulo.engine.command.Transcript;
import modulo.engine.command.Vocabulary;
import modulo.engine.command.Workspace;
import modulo.engine.reduce.Tier;
import modulo.engine.reduce.Tuning;
import modulo.engine.rewrite.Run;
import modulo.engine.source.Diagnostic;
import modulo.engine.source.Source;
import org.jspecify.annotations.Nullable;

/**
 * A set of modules and settings, in which terms are computed. Start with {@link #builder}.
 *
 * <p>A session writes nothing to the console, and holds no thread or file between calls, so there
 * is nothing to close. Calls from several threads take turns; sessions share no state, and run side
 * by side. A call that meets an error throws a {@link ModuloException}, and one that is given a
 * term of another session throws an {@link IllegalArgumentException}.
 *
 * <p>Members whose description begins with "Internal" serve Modulo's own front ends, and may change
 * in any release.
 */
public final class Session {
  /** Sets up a session. The consumers are called on the session's thread, while a call waits. */
  public static final class Builder {
    private final Map<String, Operation> operations = new HashMap<>();
    private Path workingFolder = Path.of("");
    private int threads;
    private @Nullable Consumer<String> output;
    private Consumer<Message> warnings = warning -> {};

    private Builder() {}

    /** Sets what relative file names start from; at first, the folder of the process. */
    public Builder workingFolder(Path folder) {
      workingFolder = requireNonNull(folder);
      return this;
    }

    /** Sets how many threads a search may use; at first, one for each core. No answer changes. */
    public Builder threads(int count) {
      if (count < 1) {
        throw new IllegalArgumentException("a search needs at least one thread, not " + count);
      }
      threads = count;
      return this;
    }

    /** Passes on what commands and traces print, with its line ends. At first it is dropped. */
    public Builder onOutput(Consumer<String> consumer) {
      output = requireNonNull(consumer);
      return this;
    }

    /** Passes on warnings. At first they are dropped. */
    public Builder onWarning(Consumer<Message> consumer) {
      warnings = requireNonNull(consumer);
      return this;
    }

    /** Gives the code of each operator that is declared {@code [special (java:NAME)]}. */
    public Builder define(String name, Operation operation) {
      if (operations.putIfAbsent(requireNonNull(name), requireNonNull(operation)) != null) {
        throw new IllegalArgumentException("`" + name + "` is already defined");
      }
      return this;
    }

    /** A new session, which has the predefined modules. */
    public Session build() {
      Tuning tuning = new Tuning(Tier.ADAPTIVE, threads, true);
      Options options = new Options(true, tuning, workingFolder.toAbsolutePath(), List.of(), 0);
      Session session = new Session(options, new Relay(output, warnings), true);
      operations.forEach(session.calls::define);
      return session;
    }
  }

  private record Relay(@Nullable Consumer<String> output, Consumer<Message> warnings)
      implements Listener {
    @Override
    public void result(Result result) {
      if (output != null) {
        output.accept(Transcript.render(result));
      }
    }

    @Override
    public void diagnostic(Diagnostic diagnostic) {
      warnings.accept(new Message(diagnostic));
    }
  }

  /**
   * Internal: how the session of a front end starts.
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

  private final Calls calls;
  private final boolean throwsErrors;

  /** Internal: a session that gives the errors of its texts to a listener, and throws none. */
  public Session(Options options, Listener listener) {
    this(options, listener, false);
  }

  private Session(Options options, Listener listener, boolean throwsErrors) {
    calls = new Calls(options, listener);
    this.throwsErrors = throwsErrors;
  }

  /** Begins to set up a session. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Runs a file, or a part of the library such as {@code ccs}, as the {@code load} command does.
   *
   * @throws ModuloException with all the errors, after the rest of the file has run
   */
  public void load(String file) {
    load(List.of(file));
  }

  /** Internal: runs files in order. {@code reload} runs them again. */
  public void load(List<String> files) {
    interpret(() -> calls.interpreter.load(files));
  }

  /**
   * Runs a text of modules and commands. Messages give {@code name} as their file.
   *
   * @throws ModuloException with all the errors, after the rest of the text has run
   */
  public void run(String name, String text) {
    run(Source.of(name, text));
  }

  /** Internal: runs a source until it ends or says {@code quit}. */
  public void run(Source source) {
    interpret(() -> calls.interpreter.run(source));
  }

  /**
   * Enters the modules of a file and of those that it loads, and parses their commands, but
   * computes nothing.
   *
   * @throws ModuloException with all the errors
   */
  public void check(String file) {
    interpret(() -> calls.interpreter.check(file));
  }

  /**
   * The module of that name, in which to parse and build terms.
   *
   * @throws ModuloException if there is none
   */
  public Theory theory(String module) {
    return calls.compute(
        "<theory>", workspace -> new Theory(calls, Computation.module(workspace, module)));
  }

  /** The normal form of a term by the equations of its theory, as {@code reduce} gives it. */
  public Term reduce(Term term) {
    Theory theory = theoryOf(term);
    return calls.compute(
        "<reduce>",
        workspace ->
            new Term(theory, new Computation(workspace, theory.module).reduce(term.written)));
  }

  /** Applies rules until none applies, as {@code rewrite} does. */
  public Term rewrite(Term term) {
    return rewrite(term, Long.MAX_VALUE);
  }

  /** Applies at most so many rules, as {@code rewrite [steps]} does. */
  public Term rewrite(Term term, long steps) {
    Theory theory = theoryOf(term);
    requireBound(steps);
    return calls.compute(
        "<rewrite>",
        workspace -> {
          Computation computation = new Computation(workspace, theory.module);
          Run run = Run.topDown(computation.rewriter(), computation.reduce(term.written));
          return new Term(theory, run.advance(steps));
        });
  }

  /**
   * The states that the rules reach from a term, and that match a pattern. Nothing is computed
   * until the result is iterated.
   *
   * @throws IllegalArgumentException if the terms differ in theory or in kind
   */
  public Solutions search(Term start, Arrow arrow, Term pattern) {
    theoryOf(start).requireOwn(pattern);
    pattern.requireKind(start.node.sort(), "the pattern");
    return new Solutions(start, requireNonNull(arrow), pattern, List.of(), Long.MAX_VALUE);
  }

  /**
   * Stops the computation that is running, with an error that gives the reason. Any thread may
   * call. In a file or a text it stops one command, and the next one runs.
   *
   * @return whether one was running; if not, nothing happens
   */
  public boolean cancel(String reason) {
    return calls.workspace.activity().stop(requireNonNull(reason));
  }

  /**
   * Stops with an error each call or command that runs for longer than this. For a search, each
   * solution has that long. Null lifts the limit.
   */
  public void setTimeLimit(@Nullable Duration limit) {
    calls.runner.watchdog.setLimit(limit);
  }

  /** Sets the size of the stack for later calls, which bounds recursion. At first it is 1 GB. */
  public void setStackSize(long bytes) {
    calls.runner.stackBytes = bytes;
  }

  /**
   * From now on, commands read and write files only inside this folder, and the bundled library.
   *
   * @throws ModuloException if the folder cannot be opened
   */
  public void confineTo(Path folder) {
    if (throwsErrors) {
      perform("<confineTo>", workspace -> workspace.confineTo(folder));
    } else {
      calls.workspace.confineTo(folder);
    }
  }

  /**
   * Internal: does work on the session's insides as if it were a command. If it fails, the message
   * is placed at {@code name}.
   */
  public void perform(String name, Consumer<Workspace> work) {
    interpret(() -> calls.interpreter.perform(name, work));
  }

  /** Internal: whether a {@code quit} command has been run, after which no text runs. */
  public boolean hasQuit() {
    return calls.interpreter.hasQuit();
  }

  /** Internal: skips what is left of the files that are being loaded. Any thread may call. */
  public void skipFiles() {
    calls.interpreter.skipFiles();
  }

  /** Internal: how far the running command has got; null between commands. Any thread may call. */
  public @Nullable Progress progress() {
    return calls.workspace.activity().progress();
  }

  /** Internal: the names to offer for completion. Call it while no text is being run. */
  public Vocabulary vocabulary() {
    return Vocabulary.of(calls.workspace);
  }

  /** A program has no prompt to leave, so for it {@code quit} ends just the one call. */
  private void interpret(Runnable work) {
    if (throwsErrors) {
      calls.make(
          () -> {
            calls.interpreter.forgetQuit();
            work.run();
          });
    } else {
      calls.runner.run(work);
    }
  }

  private Theory theoryOf(Term term) {
    if (term.theory().calls != calls) {
      throw new IllegalArgumentException("the term belongs to another session");
    }
    return term.theory();
  }

  static void requireBound(long steps) {
    if (steps < 0) {
      throw new IllegalArgumentException(
          "a number of steps cannot be negative, as " + steps + " is");
    }
  }
}
