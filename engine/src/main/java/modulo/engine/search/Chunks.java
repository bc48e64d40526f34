package modulo.engine.search;

import modulo.engine.term.Multiset;
import modulo.engine.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * The runs of elements of large multisets that one thread has lately encoded or decoded. A run ends
 * at an element that its hash picks out, so a change to a multiset leaves all other runs as they
 * were, and states share them.
 */
final class Chunks {
  /** A multiset of more distinct elements than this is written in runs. */
  static final int LARGE = 128;

  private static final int MEAN_LENGTH = 32;
  private static final int SIZE = 4096;

  /** A run, and the handle of its bytes. */
  static final class Chunk {
    final Term[] elements;
    final int[] counts;
    private final boolean eager;
    private final long handle;

    Chunk(Term[] elements, int[] counts, boolean eager, long handle) {
      this.elements = elements;
      this.counts = counts;
      this.eager = eager;
      this.handle = handle;
    }
  }

  private @Nullable Chunk[] byElements = {};
  private @Nullable Chunk[] byHandle = {};

  /** The index after the run that begins at an index. */
  static int end(Multiset bag, int from) {
    int at = from;
    while (at < bag.size() - 1 && Term.scramble(bag.argument(at).hashCode()) % MEAN_LENGTH != 0) {
      at++;
    }
    return at + 1;
  }

  static int hash(Multiset bag, int from, int to) {
    int hash = 0;
    for (int i = from; i < to; i++) {
      hash = 31 * hash + bag.argument(i).hashCode() + bag.multiplicity(i);
    }
    return Term.scramble(hash);
  }

  /** The handle of a run with the given {@link #hash}, if it is known. */
  long handle(int hash, Multiset bag, int from, int to, boolean eager) {
    Chunk chunk = byElements.length == 0 ? null : byElements[hash & (SIZE - 1)];
    if (chunk == null || chunk.eager != eager || chunk.elements.length != to - from) {
      return ByteSet.ABSENT;
    }
    for (int i = from; i < to; i++) {
      Term element = bag.argument(i);
      if (!Term.equal(chunk.elements[i - from], element)
          || chunk.counts[i - from] != bag.multiplicity(i)) {
        return ByteSet.ABSENT;
      }
      // The next multiset is likely to hold this very object.
      chunk.elements[i - from] = element;
    }
    return chunk.handle;
  }

  @Nullable Chunk chunk(long handle, boolean eager) {
    Chunk chunk = byHandle.length == 0 ? null : byHandle[cell(handle)];
    return chunk != null && chunk.handle == handle && chunk.eager == eager ? chunk : null;
  }

  void noteWritten(int hash, Chunk chunk) {
    if (byElements.length == 0) {
      byElements = new Chunk[SIZE];
    }
    byElements[hash & (SIZE - 1)] = chunk;
  }

  void noteRead(Chunk chunk) {
    if (byHandle.length == 0) {
      byHandle = new Chunk[SIZE];
    }
    byHandle[cell(chunk.handle)] = chunk;
  }

  private static int cell(long handle) {
    return Term.scramble(Long.hashCode(handle)) & (SIZE - 1);
  }
}
