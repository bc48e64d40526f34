package modulo.engine.term;

/** A term with three arguments. */
public final class Ternary extends Term {
  private final Term first;
  private final Term second;
  private final Term third;

  private Ternary(Term first, Term second, Term third, Symbol symbol, int sort) {
    super(
        symbol,
        combine(combine(combine(symbol.seed, first), second), third),
        sort,
        symbol.traits & first.traits & second.traits & third.traits);
    this.first = first;
    this.second = second;
    this.third = third;
  }

  /** Builds the term with the sort that the caller has worked out. */
  public static Term of(Term first, Term second, Term third, Symbol symbol, int sort) {
    return new Ternary(first, second, third, symbol, sort);
  }

  public Term first() {
    return first;
  }

  public Term second() {
    return second;
  }

  public Term third() {
    return third;
  }

  @Override
  public int size() {
    return 3;
  }

  @Override
  public Term argument(int index) {
    return index == 0 ? first : index == 1 ? second : third;
  }

  @Override
  Term copy() {
    return of(first, second, third, symbol, sort);
  }
}
