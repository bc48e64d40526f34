package modulo.engine.spi;

import java.util.List;
import modulo.engine.syntax.Command;
import modulo.engine.syntax.Shape;

/**
 * A command: how it is written, explained, completed, read and run.
 *
 * @param names its name, and then its other names; each is of one word or of two
 */
public record Verb(List<String> names, Shape shape, Help help, Reader reader, Completer completer) {
  /** Understands a command. Checking a file calls nothing else. */
  public interface Reader {
    /**
     * Finds every mistake that takes no computation, and returns the work that is left. It prints
     * nothing, and changes only what the reading of later text depends on.
     */
    Action read(Command command, Scope scope);
  }

  /** The work of a command that has been read. */
  public interface Action {
    /** For a command that has done all its work by being read. */
    Action NONE = context -> {};

    void run(Context context);
  }

  /** Says what Tab offers within a command. */
  public interface Completer {
    /** {@code before} holds the finished words of the line, from the command's first. */
    Choices next(List<String> before, Scope scope);
  }

  /** A command in which modules and operators are completed. */
  public Verb(List<String> names, Shape shape, Help help, Reader reader) {
    this(names, shape, help, reader, Choices::inTerms);
  }
}
