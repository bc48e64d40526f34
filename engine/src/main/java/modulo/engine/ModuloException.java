package modulo.engine;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A call met mistakes in its text, or was stopped. The session stays usable. If an {@link
 * Operation} threw an exception, that is the cause.
 */
public final class ModuloException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient @Nullable List<Message> errors;

  ModuloException(List<Message> errors, @Nullable Throwable cause) {
    super(errors.stream().map(Message::toString).collect(Collectors.joining("\n")), cause);
    this.errors = List.copyOf(errors);
  }

  /** The errors, in order. There is at least one, unless this exception has been deserialised. */
  public List<Message> errors() {
    return errors == null ? List.of() : errors;
  }
}
