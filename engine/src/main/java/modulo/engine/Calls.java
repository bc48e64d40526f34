package modulo.engine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import modulo.engine.command.Interpreter;
import modulo.engine.command.Listener;
import modulo.engine.command.Plugins;
import modulo.engine.command.Result;
import modulo.engine.command.Workspace;
import modulo.engine.library.Library;
import modulo.engine.module.Module;
import modulo.engine.reduce.Builtin;
import modulo.engine.reduce.Cancellation;
import modulo.engine.reduce.Reducer;
import modulo.engine.source.Diagnostic;
import modulo.engine.source.Mistake;
import modulo.engine.source.Word;
import modulo.engine.term.Interruption;
import modulo.engine.term.Names;
import org.jspecify.annotations.Nullable;

/**
 * The border between a program and the engine. Calls pass inwards one at a time, and their errors
 * come back as an exception; {@link Operation}s are called outwards, and their exceptions come back
 * as errors.
 */
final class Calls implements Listener {
  final Workspace workspace;
  final Interpreter interpreter;
  final Runner runner;
  private final Listener listener;
  private final ReentrantLock turn = new ReentrantLock(true);

  /** The errors of the call in hand. With none in hand, errors go to the listener. */
  private @Nullable List<Message> errors;

  private @Nullable Throwable cause;

  Calls(Session.Options options, Listener listener) {
    this.listener = listener;
    Plugins plugins = new Plugins();
    workspace =
        new Workspace(
            new Library(options.workingFolder(), options.searchPath(), plugins),
            plugins,
            options.prelude(),
            options.tuning(),
            options.randomSeed(),
            this);
    interpreter = new Interpreter(workspace);
    runner = new Runner(workspace.activity());
  }

  /** Waits its turn, does the work, and then throws if that has reported errors. */
  void make(Runnable work) {
    if (runner.isCurrent()) {
      throw new IllegalStateException("a session cannot be called from code that it is running");
    }
    turn.lock();
    try {
      List<Message> met = new ArrayList<>();
      errors = met;
      runner.run(work);
      if (!met.isEmpty()) {
        throw new ModuloException(met, cause);
      }
    } finally {
      errors = null;
      cause = null;
      turn.unlock();
    }
  }

  /** Makes a call that has a value. Errors with no place of their own are put at {@code name}. */
  <T> T compute(String name, Function<Workspace, T> work) {
    AtomicReference<T> value = new AtomicReference<>();
    make(() -> interpreter.perform(name, inside -> value.set(work.apply(inside))));
    return requireNonNull(value.get());
  }

  /** As {@link #compute}, for work that reduces nothing, and so is open to an operation too. */
  <T> T build(String name, Function<Workspace, T> work) {
    if (!runner.isCurrent()) {
      return compute(name, work);
    }
    try {
      return work.apply(workspace);
    } catch (Mistake mistake) {
      throw new ModuloException(List.of(new Message(mistake.diagnostic())), null);
    }
  }

  void define(String name, Operation operation) {
    workspace.define(name, module -> builtin(operation, module));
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
  public void begin(Word keyword) {
    listener.begin(keyword);
  }

  @Override
  public void end() {
    listener.end();
  }

  @Override
  public void result(Result result) {
    listener.result(result);
  }

  @Override
  public void diagnostic(Diagnostic diagnostic) {
    if (errors != null && diagnostic.severity() == Diagnostic.Severity.ERROR) {
      errors.add(new Message(diagnostic));
    } else {
      listener.diagnostic(diagnostic);
    }
  }
}
