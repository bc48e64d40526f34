package modulo.engine.term;

import java.util.List;

/** A variable: a name and a sort. In a subject it behaves as a constant. */
public final class Variable extends Term {
  /** The rank of the fresh variable with number 0. Those of names are lower. */
  private static final int FIRST_FRESH = 1 << 30;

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

  static Variable fresh(Symbol symbol, int number, Sort sort) {
    return new Variable(symbol, "#" + number, Math.addExact(FIRST_FRESH, number), sort);
  }

  /** Whether this is one of the {@link FreshVariables}, which no text denotes. */
  public boolean isFresh() {
    return rank >= FIRST_FRESH;
  }

  /** The number of a fresh variable. */
  public int number() {
    return rank - FIRST_FRESH;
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
