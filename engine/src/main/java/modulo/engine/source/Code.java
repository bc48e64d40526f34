package modulo.engine.source;

import java.util.function.Consumer;

/**
 * The kind of a {@link Diagnostic}, for programs: a name stays, where the wording may change. A
 * plug-in may make codes of its own.
 */
public record Code(String name) {
  /** The text has not the form of a module, a sentence or a file. */
  public static final Code SYNTAX = new Code("syntax");

  /** Nothing declares a name. */
  public static final Code UNKNOWN_NAME = new Code("unknown-name");

  /** The words of a term are all known, but their sorts or their order do not fit. */
  public static final Code TERM = new Code("term");

  /** A term has two readings. */
  public static final Code AMBIGUITY = new Code("ambiguity");

  /** A variable is used where nothing has bound it. */
  public static final Code UNBOUND_VARIABLE = new Code("unbound-variable");

  /** A declaration or a statement is well formed, but not allowed. */
  public static final Code DECLARATION = new Code("declaration");

  /** An import, a parameter, a renaming or a view is at fault. */
  public static final Code MODULE = new Code("module");

  /** A file or a folder cannot be found, read or written. */
  public static final Code FILE = new Code("file");

  /** The input needs a part of Maude that Modulo lacks. */
  public static final Code UNSUPPORTED = new Code("unsupported");

  /** The input is past one of the {@link Limits}. */
  public static final Code LIMIT = new Code("limit");

  /** A command cannot be done as it is given, or its result is doubtful. */
  public static final Code COMMAND = new Code("command");

  /** Work was cut short: by the user, or for lack of time or memory. */
  public static final Code STOPPED = new Code("stopped");

  /** What a message has until it is given another code. */
  public static final Code OTHER = new Code("other");

  /** Passes messages on, and gives this code to those that have none of their own. */
  public Consumer<Diagnostic> asDefault(Consumer<Diagnostic> problems) {
    return problem -> problems.accept(problem.orCoded(this));
  }

  @Override
  public String toString() {
    return name;
  }
}
