package modulo.engine.term;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import modulo.engine.source.Span;
import org.jspecify.annotations.Nullable;

/** A sort, or the kind above all sorts of one connected component. */
public final class Sort {
  private final String name;
  private final @Nullable Span span;
  private final Kind kind;
  private final int index;
  private final boolean[] below;
  final List<Sort> subsorts = new ArrayList<>();

  Sort(String name, @Nullable Span span, Kind kind, int index, int sortCount) {
    this.name = name;
    this.span = span;
    this.kind = kind;
    this.index = index;
    this.below = new boolean[sortCount];
    below[index] = true;
  }

  /** Puts {@code subsort}, whose own subsorts must be complete, directly below this sort. */
  void include(Sort subsort) {
    Interruption.check();
    subsorts.add(subsort);
    for (int i = 0; i < below.length; i++) {
      below[i] |= subsort.below[i];
    }
  }

  public String name() {
    return name;
  }

  /** The name in the first declaration. A kind has none, nor has a sort made at the meta-level. */
  public @Nullable Span span() {
    return span;
  }

  public Kind kind() {
    return kind;
  }

  /** The place of this sort in its kind: 0 for the kind itself, and supersorts before subsorts. */
  public int index() {
    return index;
  }

  public boolean isKind() {
    return index == 0;
  }

  /** Whether the sort with the given index in this kind is this one or lies below it. */
  public boolean contains(int sortIndex) {
    return below[sortIndex];
  }

  public boolean contains(Sort other) {
    return other.kind == kind && below[other.index];
  }

  /** The sorts directly below this one; for a kind, its maximal sorts. */
  public List<Sort> subsorts() {
    return Collections.unmodifiableList(subsorts);
  }

  @Override
  public String toString() {
    return name;
  }
}
