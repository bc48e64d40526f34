package modulo.engine.theory;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import modulo.engine.source.Span;
import modulo.engine.term.Spelt;
import modulo.engine.term.Variable;
import org.jspecify.annotations.Nullable;

/**
 * The attributes of a statement.
 *
 * @param metadata the bytes of the {@code metadata} string
 * @param print the items of the {@code print} attribute, if there is one
 * @param span the whole sentence, if it was written in a source; no part of equality
 */
public record Annotations(
    @Nullable String label,
    Set<Mark> marks,
    @Nullable String metadata,
    @Nullable List<Printed> print,
    @Nullable Span span) {
  public static final Annotations NONE = new Annotations(null, Set.of(), null, null);

  /** An attribute without a value. */
  public enum Mark implements Spelt {
    NONEXEC("nonexec"),
    OWISE("owise", "otherwise"),
    VARIANT("variant"),
    NARROWING("narrowing"),
    /** Do not complete the objects of this statement. */
    DNT("dnt");

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> spellings;

    Mark(String... spellings) {
      this.spellings = List.of(spellings);
    }

    @Override
    public List<String> spellings() {
      return spellings;
    }
  }

  /** An attribute that words follow. */
  public enum Valued implements Spelt {
    LABEL,
    METADATA,
    PRINT;

    @Override
    public List<String> spellings() {
      return List.of(name().toLowerCase(Locale.ROOT));
    }
  }

  /** The attributes of statements, by each of their spellings. */
  public static final Map<String, Spelt> KEYWORDS = Spelt.index(Mark.values(), Valued.values());

  /**
   * An item of a {@code print} attribute: the value of a variable, or else the bytes of a string.
   */
  public record Printed(String text, @Nullable Variable variable) {}

  public Annotations(
      @Nullable String label,
      Set<Mark> marks,
      @Nullable String metadata,
      @Nullable List<Printed> print) {
    this(label, marks, metadata, print, null);
  }

  public boolean has(Mark mark) {
    return marks.contains(mark);
  }

  public Annotations with(Mark mark) {
    Set<Mark> more = EnumSet.of(mark);
    more.addAll(marks);
    return new Annotations(label, more, metadata, print, span);
  }

  public Annotations at(Span place) {
    return new Annotations(label, marks, metadata, print, place);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Annotations those
        && Objects.equals(label, those.label)
        && marks.equals(those.marks)
        && Objects.equals(metadata, those.metadata)
        && Objects.equals(print, those.print);
  }

  @Override
  public int hashCode() {
    return Objects.hash(label, marks, metadata, print);
  }
}
