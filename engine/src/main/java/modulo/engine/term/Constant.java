package modulo.engine.term;

/** A term without arguments. */
public final class Constant extends Term {
  Constant(Symbol symbol, int sort) {
    super(symbol, symbol.seed, sort, symbol.traits);
  }

  @Override
  Term copy() {
    return new Constant(symbol, sort);
  }
}
