package modulo.engine.search;

import modulo.engine.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * The parts that one thread has lately encoded or decoded, in both directions. It makes a long
 * subterm that a step leaves alone cost O(1), and lets the terms of many states share it.
 */
final class PartCache {
  private static final int SIZE = 4096;

  private record Part(Term term, boolean eager, long handle, int length) {}

  final Chunks chunks = new Chunks();
  private @Nullable Part[] byTerm = {};
  private @Nullable Part[] byHandle = {};

  /** The handle of this very object, if it is known and is longer than the limit. */
  long handle(Term term, boolean eager, int limit) {
    Part part = byTerm.length == 0 ? null : byTerm[term.hashCode() & (SIZE - 1)];
    return part != null && part.term == term && part.eager == eager && part.length > limit
        ? part.handle
        : ByteSet.ABSENT;
  }

  @Nullable Term term(long handle) {
    Part part = byHandle.length == 0 ? null : byHandle[cell(handle)];
    if (part == null || part.handle != handle) {
      return null;
    }
    byTerm[part.term.hashCode() & (SIZE - 1)] = part;
    return part.term;
  }

  void put(Term term, boolean eager, long handle, int length) {
    if (byTerm.length == 0) {
      byTerm = new Part[SIZE];
      byHandle = new Part[SIZE];
    }
    Part part = new Part(term, eager, handle, length);
    byTerm[term.hashCode() & (SIZE - 1)] = part;
    Part known = byHandle[cell(handle)];
    if (known == null || known.handle != handle) {
      byHandle[cell(handle)] = part;
    }
  }

  private static int cell(long handle) {
    return Term.scramble(Long.hashCode(handle)) & (SIZE - 1);
  }
}
