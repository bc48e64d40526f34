package modulo.engine.term;

/** A term with four or more arguments. */
public final class Wide extends Term {
  private final Term[] arguments;

  private Wide(Term[] arguments, Symbol symbol, int hash, int sort, int traits) {
    super(symbol, hash, sort, traits);
    this.arguments = arguments;
  }

  /** Builds the term with the sort that the caller has worked out. Keeps the array. */
  public static Term of(Term[] arguments, Symbol symbol, int sort) {
    int hash = symbol.seed;
    int traits = symbol.traits;
    for (Term argument : arguments) {
      hash = combine(hash, argument);
      traits &= argument.traits;
    }
    return new Wide(arguments, symbol, hash, sort, traits);
  }

  @Override
  public int size() {
    return arguments.length;
  }

  @Override
  public Term argument(int index) {
    return arguments[index];
  }

  @Override
  Term copy() {
    return of(arguments, symbol, sort);
  }
}
