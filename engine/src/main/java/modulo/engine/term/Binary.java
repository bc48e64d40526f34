package modulo.engine.term;

/** A term with two arguments, in order if the symbol is commutative. */
public final class Binary extends Term {
  Term first;
  Term second;

  Binary(Term first, Term second, Symbol symbol, int sort) {
    super(
        symbol,
        combine(combine(symbol.seed, first), second),
        sort,
        symbol.traits & first.traits & second.traits);
    this.first = first;
    this.second = second;
  }

  /** Builds the term without regard to axioms, with the sort that the caller has worked out. */
  public static Term of(Term first, Term second, Symbol symbol, int sort) {
    return new Binary(first, second, symbol, sort);
  }

  public Term first() {
    return first;
  }

  public Term second() {
    return second;
  }

  @Override
  public int size() {
    return 2;
  }

  @Override
  public Term argument(int index) {
    return index == 0 ? first : second;
  }

  @Override
  Term copy() {
    return of(first, second, symbol, sort);
  }
}
