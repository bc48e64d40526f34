package modulo.engine.source;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Abandons the declaration or command in hand, for a reason that the user is told. */
public final class Mistake extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Diagnostic diagnostic;
  private boolean unknownName;
  private boolean consequence;
  private boolean misfit;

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
    String[] nearest = Spelling.suggest(name.text(), known);
    Mistake pasted = Lookalikes.typography(name);
    return pasted != null ? pasted : new Mistake(name, message, nearest).unknownName();
  }

  /** Marks this as the mistake of a name that nothing declares. */
  public Mistake unknownName() {
    unknownName = true;
    return this;
  }

  /** A mistake that follows from one that has been reported, and that the user need not hear of. */
  public static Mistake consequence(Word place, String message) {
    Mistake mistake = new Mistake(place, message);
    mistake.consequence = true;
    return mistake;
  }

  /** Marks this as the mistake of a term whose words are all known, but do not fit together. */
  public Mistake misfit() {
    misfit = true;
    return this;
  }

  public boolean isMisfit() {
    return misfit;
  }

  public boolean isConsequence() {
    return consequence;
  }

  /** Whether this may follow from an earlier mistake, in the declaration of the name. */
  public boolean isUnknownName() {
    return unknownName;
  }

  /** Whether a known name is near, so that the fault lies in this use and not in a declaration. */
  public boolean isMisspelling() {
    return diagnostic.help().stream().anyMatch(line -> line.startsWith("did you mean"));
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

  /** One possible cause of a failure. */
  public interface Suspicion {
    /** The mistake, or null if this is not the cause. */
    @Nullable Mistake confirm();
  }

  /** The first of the suspicions that is confirmed. */
  public static Optional<Mistake> first(Suspicion... suspicions) {
    for (Suspicion suspicion : suspicions) {
      Mistake mistake = suspicion.confirm();
      if (mistake != null) {
        return Optional.of(mistake);
      }
    }
    return Optional.empty();
  }
}
