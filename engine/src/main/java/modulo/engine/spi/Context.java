package modulo.engine.spi;

import java.util.function.IntSupplier;
import java.util.function.Supplier;
import modulo.engine.module.Module;
import modulo.engine.print.Printer;
import modulo.engine.reduce.Cancellation;
import modulo.engine.reduce.Program;
import modulo.engine.reduce.Reducer;
import modulo.engine.rewrite.Rewriter;
import modulo.engine.source.Diagnostic;
import modulo.engine.source.Word;

/** What a command, or a built-in operator, runs in. */
public interface Context extends Scope {
  /** A module made ready to run. */
  Program program(Module module);

  /** A rewriter that stops when the command is cancelled, and is traced if the settings say so. */
  Rewriter rewriter(Module module, Supplier<Printer> printer);

  default Rewriter rewriter(Module module) {
    return rewriter(module, () -> settings().printer(module.syntax()));
  }

  /** A rewriter that is never traced. */
  Rewriter silentRewriter(Module module);

  /** Long work that uses no rewriter checks this now and then. */
  Cancellation cancellation();

  /** Takes the rewrites of this reducer as the progress of the command. */
  void watch(Reducer reducer);

  /** Takes this count, which another thread reads, as the states that the command has found. */
  void watchStates(IntSupplier count);

  /** The features' state for the whole session. */
  States states();

  /** The features' state for one module. It is freed with the module. */
  States states(Module module);

  void emit(Result result);

  /** Emits plain text, with its own line ends. */
  default void print(String text) {
    emit(new Result.Text(text));
  }

  /** Warns at the command's place, unless the command has drawn that warning or many others. */
  default void warn(String message) {
    warn(Diagnostic.warning(place(), message));
  }

  /** As the other, at a place of its own. Returns whether the warning was given. */
  boolean warn(Diagnostic warning);

  /** Whether the command has drawn such a warning. */
  boolean hasWarned();

  /** Puts later warnings at another place, as if none had been drawn yet. */
  void moveTo(Word place);
}
