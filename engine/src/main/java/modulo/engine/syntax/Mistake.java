package modulo.engine.syntax;

import org.jspecify.annotations.Nullable;

/** Abandons the declaration or command in hand, for a reason that the user is told. */
public final class Mistake extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Diagnostic diagnostic;
  private boolean unknownName;
  private boolean consequence;

  public Mistake(@Nullable Word place, String message, String... help) {
    super(message, null, false, false);
    diagnostic = Diagnostic.error(place, message, help);
  }

  /** A mistake that is found where its place is not known; see {@link #at}. */
  public Mistake(String message) {
    this(null, message);
  }

  /** A name that nothing declares, with the nearest of the known ones as help. */
  public static Mistake unknown(Word name, String message, Iterable<String> known) {
    Mistake mistake = new Mistake(name, message, Spelling.suggest(name.text(), known));
    mistake.unknownName = true;
    return mistake;
  }

  /** A mistake that follows from one that has been reported, and that the user need not hear of. */
  public static Mistake consequence(Word place, String message) {
    Mistake mistake = new Mistake(place, message);
    mistake.consequence = true;
    return mistake;
  }

  public boolean isConsequence() {
    return consequence;
  }

  /** Whether this may follow from an earlier mistake, in the declaration of the name. */
  public boolean isUnknownName() {
    return unknownName;
  }

  public Diagnostic diagnostic() {
    return diagnostic;
  }

  /** The message, placed at {@code fallback} if it has no place of its own. */
  public Diagnostic at(@Nullable Word fallback) {
    return diagnostic.place() != null
        ? diagnostic
        : new Diagnostic(diagnostic.severity(), fallback, diagnostic.message(), diagnostic.help());
  }
}
