package modulo.engine.term;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A connected component of the subsort relation. Every term has a kind, if not a sort. */
public final class Kind {
  private final int index;
  final Sort[] sorts;
  final List<Symbol> symbols = new ArrayList<>();
  final Map<String, Symbol> roles = new HashMap<>();
  @Nullable Numerals numerals;

  /** Lets each sort and term keep its signature alive. */
  @Nullable Signature signature;

  Kind(int index, int sortCount) {
    this.index = index;
    this.sorts = new Sort[sortCount];
  }

  public int index() {
    return index;
  }

  /** The number of sorts, the kind itself included. */
  public int size() {
    return sorts.length;
  }

  public Sort sort(int sortIndex) {
    return sorts[sortIndex];
  }

  /** This kind as the sort above all others. */
  public Sort top() {
    return sorts[0];
  }

  /** The symbols whose terms lie in this kind. */
  public List<Symbol> symbols() {
    return Collections.unmodifiableList(symbols);
  }

  /** The symbol of this kind that is declared {@code special (role)}, if there is one. */
  public @Nullable Symbol withRole(String role) {
    return roles.get(role);
  }

  /** The built-in integers of this kind, if it has them. */
  public @Nullable Numerals numerals() {
    return numerals;
  }

  @Override
  public String toString() {
    return top().name();
  }
}
