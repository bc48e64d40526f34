package modulo.engine;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import modulo.engine.reduce.Tier;
import modulo.engine.reduce.Tuning;
import modulo.engine.rewrite.Run;
import modulo.engine.shell.Shell;
import org.jspecify.annotations.Nullable;

/**
 * A set of modules and settings, in which terms are computed. Start with {@link #builder}.
 *
 * <p>A session writes nothing to the console, and holds no thread or file between calls, so there
 * is nothing to close. Calls from several threads take turns; sessions share no state, and run side
 * by side. A call that meets an error throws a {@link ModuloException}, and one that is given a
 * term of another session throws an {@link IllegalArgumentException}.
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
      checkArgument(count >= 1, "a search needs at least one thread, not %s", count);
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
      Operation taken = operations.putIfAbsent(requireNonNull(name), requireNonNull(operation));
      checkArgument(taken == null, "`%s` is already defined", name);
      return this;
    }

    /** A new session, which has the predefined modules. */
    public Session build() {
      Tuning tuning = new Tuning(Tier.ADAPTIVE, threads, true);
      return new Session(
          new Calls(Shell.Options.of(tuning, workingFolder), output, warnings, operations));
    }
  }

  private final Calls calls;

  private Session(Calls calls) {
    this.calls = calls;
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
    calls.make(() -> calls.shell.load(file));
  }

  /**
   * Runs a text of modules and commands. Messages give {@code name} as their file.
   *
   * @throws ModuloException with all the errors, after the rest of the text has run
   */
  public void run(String name, String text) {
    calls.make(() -> calls.shell.run(name, text));
  }

  /**
   * Enters the modules of a file and of those that it loads, and parses their commands, but
   * computes nothing.
   *
   * @throws ModuloException with all the errors
   */
  public void check(String file) {
    calls.make(() -> calls.shell.check(file));
  }

  /**
   * The module of that name, in which to parse and build terms.
   *
   * @throws ModuloException if there is none
   */
  public Theory theory(String module) {
    return calls.compute(
        "<theory>", context -> new Theory(calls, Computation.module(context, module)));
  }

  /** The normal form of a term by the equations of its theory, as {@code reduce} gives it. */
  public Term reduce(Term term) {
    Theory theory = theoryOf(term);
    return calls.compute(
        "<reduce>",
        context -> new Term(theory, new Computation(context, theory.module).reduce(term.written)));
  }

  /** Applies rules until none applies, as {@code rewrite} does. */
  public Term rewrite(Term term) {
    return rewrite(term, Long.MAX_VALUE);
  }

  /** Applies at most so many rules, as {@code rewrite [steps]} does. */
  public Term rewrite(Term term, long steps) {
    Theory theory = theoryOf(term);
    Solutions.requireBound(steps);
    return calls.compute(
        "<rewrite>",
        context -> {
          Computation computation = new Computation(context, theory.module);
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
    return calls.shell.cancel(requireNonNull(reason));
  }

  /**
   * Stops with an error each call or command that runs for longer than this. For a search, each
   * solution has that long. Null lifts the limit.
   */
  public void setTimeLimit(@Nullable Duration limit) {
    calls.shell.setTimeLimit(limit);
  }

  /** Sets the size of the stack for later calls, which bounds recursion. At first it is 1 GB. */
  public void setStackSize(long bytes) {
    calls.shell.setStackSize(bytes);
  }

  /**
   * From now on, commands read and write files only inside this folder, and the bundled library.
   *
   * @throws ModuloException if the folder cannot be opened
   */
  public void confineTo(Path folder) {
    calls.make(
        () -> calls.shell.perform("<confineTo>", context -> context.library().confineTo(folder)));
  }

  private Theory theoryOf(Term term) {
    checkArgument(term.theory().calls == calls, "the term belongs to another session");
    return term.theory();
  }
}
