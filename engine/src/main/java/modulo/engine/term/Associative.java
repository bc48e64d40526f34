package modulo.engine.term;

import org.jspecify.annotations.Nullable;

/**
 * The flattened arguments of an associative symbol.
 *
 * <p>Matchers also hold <em>views</em>: instances with fewer than two arguments, which stand for a
 * lone element or for nothing. A view is no term until {@link #toTerm} has made it one.
 */
public abstract sealed class Associative extends Term permits Sequence, Multiset {
  /** Traits that every argument is known to have. */
  final byte shared;

  /** The answer of {@link SortTable#uniform} if it is the same for all arguments. */
  final short uniform;

  Associative(Symbol symbol, int hash, int sort, int shared, int uniform) {
    super(symbol, hash, sort, symbol.traits & shared);
    this.shared = (byte) shared;
    this.uniform = (short) uniform;
  }

  /** The number of arguments, each counted as often as it occurs. */
  public abstract int length();

  /** The term that this view stands for, or null if it is empty and there is no identity. */
  public final @Nullable Term toTerm() {
    int length = length();
    return length > 1 ? this : length == 1 ? argument(0) : symbol.identity();
  }

  @Override
  public final boolean hasNormalArguments() {
    return (shared & NORMAL) != 0 || super.hasNormalArguments();
  }

  @Override
  public int nextLive(int start) {
    return (shared & STUCK) != 0 || symbol.evaluation().isFrozen(0)
        ? size()
        : super.nextLive(start);
  }

  /** Passes on to a part of this term that it is in normal form, where that follows. */
  final <T extends Associative> T bequeath(T part) {
    if (symbol.partsStayNormal) {
      part.traits |= (byte) (traits & NORMAL);
    }
    return part;
  }

  static int sharedOf(Symbol symbol, Term part) {
    return part.symbol == symbol ? ((Associative) part).shared : part.traits;
  }

  static int uniformOf(Symbol symbol, Term part) {
    return part.symbol == symbol ? ((Associative) part).uniform : symbol.sorts().uniform(part);
  }

  static int meet(int uniform, int other) {
    return uniform == other ? uniform : SortTable.MIXED;
  }

  @Override
  int compareShape(Term other) {
    return size() - other.size();
  }
}
