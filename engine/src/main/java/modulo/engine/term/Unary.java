package modulo.engine.term;

/** A term with one argument. */
public final class Unary extends Term {
  Term first;

  Unary(Term first, Symbol symbol, int sort) {
    super(symbol, combine(symbol.seed, first), sort, symbol.traits & first.traits);
    this.first = first;
  }

  /** Builds the term without regard to axioms, with the sort that the caller has worked out. */
  public static Term of(Term first, Symbol symbol, int sort) {
    return new Unary(first, symbol, sort);
  }

  public Term first() {
    return first;
  }

  @Override
  public int size() {
    return 1;
  }

  @Override
  public Term argument(int index) {
    return first;
  }

  @Override
  Term copy() {
    return of(first, symbol, sort);
  }
}
