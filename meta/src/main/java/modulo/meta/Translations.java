package modulo.meta;

import modulo.engine.term.Binary;
import modulo.engine.term.Term;
import modulo.engine.term.Ternary;
import modulo.engine.term.Unary;
import org.jspecify.annotations.Nullable;

/**
 * What some term objects were lately turned into, on the way up or down. Successive calls mostly
 * work on the same subterms, and their results then share too, which makes them quick to compare.
 */
final class Translations {
  private static final int SIZE = 4096;

  /** Most meta-modules are used a few times only. */
  private static final int FIRST_USES = 64;

  private @Nullable Term[] pairs = {};
  private int uses;

  @Nullable Term get(Term source) {
    Term known = pairs.length == 0 ? null : pairs[cell(source)];
    return known != null && (known == source || haveSameParts(known, source))
        ? pairs[cell(source) + 1]
        : null;
  }

  /** Equality that looks one level deep, and so is always quick. */
  private static boolean haveSameParts(Term a, Term b) {
    if (a.hashCode() != b.hashCode() || a.symbol() != b.symbol() || a.getClass() != b.getClass()) {
      return false;
    }
    if (!(a instanceof Binary || a instanceof Unary || a instanceof Ternary)) {
      return false;
    }
    for (int i = 0; i < a.size(); i++) {
      if (a.argument(i) != b.argument(i)) {
        return false;
      }
    }
    return true;
  }

  void put(Term source, Term image) {
    if (pairs.length == 0 && ++uses == FIRST_USES) {
      pairs = new Term[2 * SIZE];
    }
    if (pairs.length > 0) {
      pairs[cell(source)] = source;
      pairs[cell(source) + 1] = image;
    }
  }

  private static int cell(Term source) {
    return 2 * (source.hashCode() & (SIZE - 1));
  }
}
