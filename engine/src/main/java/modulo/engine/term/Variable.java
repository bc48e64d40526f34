package modulo.engine.term;

import java.util.List;

/** A variable: a name and a sort. In a subject it behaves as a constant. */
public final class Variable extends Term {
  private final String name;
  private final int rank;
  private final Sort declared;

  Variable(Symbol symbol, String name, int rank, Sort declared) {
    super(symbol, symbol.seed + name.hashCode(), declared.index(), symbol.traits);
    this.name = name;
    this.rank = rank;
    this.declared = declared;
  }

  /** A variable of a whole kind, for use inside one plan. It is in no term, and equals no other. */
  public static Variable anonymous(Kind kind) {
    Symbol symbol = new Symbol("", List.of(), kind, Attributes.NONE.withRole(Role.VARIABLE), 0);
    symbol.order = -1;
    return new Variable(symbol, "", -1, kind.top());
  }

  public String name() {
    return name;
  }

  /** The sort that the variable ranges over. */
  public Sort declaredSort() {
    return declared;
  }

  @Override
  int compareShape(Term other) {
    return Integer.compare(rank, ((Variable) other).rank);
  }

  @Override
  Term copy() {
    return new Variable(symbol, name, rank, declared);
  }

  @Override
  public String toString() {
    return name + ":" + declared;
  }
}
