package modulo.engine;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import modulo.engine.command.BasicCommands;
import modulo.engine.module.Module;
import modulo.engine.reduce.Builtin;
import modulo.engine.reduce.Cancellation;
import modulo.engine.reduce.Reducer;
import modulo.engine.shell.Listener;
import modulo.engine.shell.Shell;
import modulo.engine.source.Diagnostic;
import modulo.engine.source.Mistake;
import modulo.engine.spi.Context;
import modulo.engine.spi.Page;
import modulo.engine.spi.Registry;
import modulo.engine.spi.Result;
import modulo.engine.term.Interruption;
import modulo.engine.term.Names;
import org.jspecify.annotations.Nullable;

/**
 * The border between a program and the engine. Calls pass inwards one at a time, and their errors
 * come back as an exception; {@link Operation}s are called outwards, and their exceptions come back
 * as errors.
 */
final class Calls implements Listener {
  final Shell shell;
  private final @Nullable Consumer<String> output;
  private final Consumer<Message> warnings;
  private final ReentrantLock turn = new ReentrantLock(true);

  /** The errors of the call in hand. */
  private final List<Message> errors = new ArrayList<>();

  private @Nullable Throwable cause;

  Calls(
      Shell.Options options,
      @Nullable Consumer<String> output,
      Consumer<Message> warnings,
      Map<String, Operation> operations) {
    this.output = output;
    this.warnings = warnings;
    shell =
        new Shell(
            options,
            this,
            new BasicCommands(),
            registry -> operations.forEach((name, code) -> define(name, code, registry)));
  }

  /** Waits its turn, does the work, and then throws if that has reported errors. */
  void make(Runnable work) {
    checkState(shell.current() == null, "a session cannot be called from code that it is running");
    turn.lock();
    try {
      // A program has no prompt to leave, so for it `quit` ends just the one call.
      shell.forgetQuit();
      work.run();
      if (!errors.isEmpty()) {
        throw new ModuloException(errors, cause);
      }
    } finally {
      errors.clear();
      cause = null;
      turn.unlock();
    }
  }

  /** Makes a call that has a value. Errors with no place of their own are put at {@code name}. */
  <T> T compute(String name, Function<Context, T> work) {
    AtomicReference<T> value = new AtomicReference<>();
    make(() -> shell.perform(name, inside -> value.set(work.apply(inside))));
    return requireNonNull(value.get());
  }

  /** As {@link #compute}, for work that reduces nothing, and so is open to an operation too. */
  <T> T build(String name, Function<Context, T> work) {
    Context context = shell.current();
    if (context == null) {
      return compute(name, work);
    }
    try {
      return work.apply(context);
    } catch (Mistake mistake) {
      throw new ModuloException(List.of(new Message(mistake.diagnostic())), null);
    }
  }

  private void define(String name, Operation operation, Registry registry) {
    String role = BasicCommands.JAVA_ROLE + name;
    registry.builtins(
        role,
        () ->
            (symbol, module, context) ->
                symbol.role().equals(role) ? builtin(operation, module) : null);
  }

  private Builtin builtin(Operation operation, Module module) {
    Theory theory = new Theory(this, module);
    return (term, reducer) -> apply(operation, new Term(theory, term), reducer);
  }

  private modulo.engine.term.@Nullable Term apply(Operation operation, Term call, Reducer reducer) {
    try {
      Term value = requireNonNull(operation.apply(call), "it returned null").orElse(null);
      if (value == null) {
        return null;
      }
      call.theory().requireOwn(value);
      value.requireKind(call.node.sort(), "its result");
      return value.equals(call) ? null : value.node;
    } catch (Cancellation.Cancelled | Interruption stop) {
      throw stop;
    } catch (Exception | AssertionError | LinkageError failure) {
      // Code that was interrupted by a cancellation has not failed.
      reducer.poll();
      cause = cause == null ? failure : cause;
      String name = Names.unescape(call.node.symbol().name());
      throw new Mistake("the Java code of `" + name + "` failed: " + failure);
    }
  }

  @Override
  public void result(Result result) {
    if (output != null) {
      output.accept(Page.of(result));
    }
  }

  @Override
  public void diagnostic(Diagnostic diagnostic) {
    if (diagnostic.severity() == Diagnostic.Severity.ERROR) {
      errors.add(new Message(diagnostic));
    } else {
      warnings.accept(new Message(diagnostic));
    }
  }
}
