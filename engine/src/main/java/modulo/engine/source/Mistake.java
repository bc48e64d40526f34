package modulo.engine.source;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Abandons the declaration or command in hand, for a reason that the user is told. */
public final class Mistake extends RuntimeException {
  private static final long serialVersionUID = 1;

  private transient Diagnostic diagnostic;
  private boolean misspelling;
  private boolean unknownName;
  private boolean consequence;
  private boolean misfit;

  public Mistake(@Nullable Word place, String message, String... help) {
    this(Diagnostic.error(place, message, help));
  }

  public Mistake(Diagnostic diagnostic) {
    super(diagnostic.message(), null, false, false);
    this.diagnostic = diagnostic;
  }

  /** A mistake that is found where its place is not known; see {@link #at}. */
  public Mistake(String message) {
    this(null, message);
  }

  /** A name that nothing declares, with the nearest of the known ones as help. */
  public static Mistake unknown(Word name, String message, Iterable<String> known) {

    Mistake pasted = Lookalikes.typography(name);
    return pasted != null ? pasted : misspelt(name, message, known).unknownName();
  }

  /** A word that is none of the language's own, with the nearest of those as help. */
  public static Mistake misspelt(Word word, String message, Iterable<String> known) {
    return new Mistake(word, message)
        .coded(Code.UNKNOWN_NAME)
        .suggesting(word, Spelling.nearest(word.text(), known));
  }

  /** A sentence that should have ended after the word {@code last}. */
  public static Mistake missingPeriod(Word last) {
    return new Mistake(last, "expected a period after `" + last + "`")
        .coded(Code.SYNTAX)
        .replacing(last.end(), " .");
  }

  public Mistake coded(Code code) {
    diagnostic = diagnostic.coded(code);
    return this;
  }

  /** See {@link Diagnostic#orCoded}. */
  public Mistake orCoded(Code fallback) {
    diagnostic = diagnostic.orCoded(fallback);
    return this;
  }

  /** See {@link Diagnostic#relating}. */
  public Mistake relating(@Nullable Span span, String what) {
    diagnostic = diagnostic.relating(span, what);
    return this;
  }

  /** See {@link Diagnostic#replacing(Word, String)}. */
  public Mistake replacing(Word word, String replacement) {
    return replacing(word, word, replacement);
  }

  /** See {@link Diagnostic#replacing(Word, Word, String)}. */
  public Mistake replacing(Word first, Word last, String replacement) {
    diagnostic = diagnostic.replacing(first, last, replacement);
    return this;
  }

  /** See {@link Diagnostic#suggesting}. */
  public Mistake suggesting(Word wrong, @Nullable String meant) {
    diagnostic = diagnostic.suggesting(wrong, meant);
    misspelling |= meant != null;
    return this;
  }

  /** Marks this as the mistake of a name that nothing declares. */
  public Mistake unknownName() {
    unknownName = true;
    return coded(Code.UNKNOWN_NAME);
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
    return coded(Code.TERM);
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
    return misspelling;
  }

  public Diagnostic diagnostic() {
    return diagnostic;
  }

  /** The message, placed at {@code fallback} if it has no place of its own. */
  public Diagnostic at(@Nullable Word fallback) {
    return diagnostic.place() != null ? diagnostic : diagnostic.at(fallback);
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
