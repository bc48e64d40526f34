package modulo.engine.strategy;

import modulo.engine.term.Substitution;
import modulo.engine.term.Term;
import modulo.engine.theory.Strategy;
import org.jspecify.annotations.Nullable;

/**
 * What remains to be done to a term: a stack of strategies, each with the values of its variables.
 * A call replaces its own entry, so tail recursion leaves the stack as high as it was.
 */
final class Pending {
  final Strategy strategy;
  final Substitution bindings;
  final @Nullable Pending rest;
  private final int hash;

  Pending(Strategy strategy, Substitution bindings, @Nullable Pending rest) {
    this.strategy = strategy;
    this.bindings = bindings;
    this.rest = rest;
    int values = 0;
    for (Term value : bindings.values()) {
      values = values * 31 + Term.scramble(value.hashCode());
    }
    hash =
        Term.scramble(System.identityHashCode(strategy) + values)
            + (rest == null ? 0 : 31 * rest.hash);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    Pending a = this;
    Pending b = other instanceof Pending pending ? pending : null;
    while (a != b
        && a != null
        && b != null
        && a.hash == b.hash
        && a.strategy == b.strategy
        && a.bindings.equals(b.bindings)) {
      a = a.rest;
      b = b.rest;
    }
    return a == b;
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
