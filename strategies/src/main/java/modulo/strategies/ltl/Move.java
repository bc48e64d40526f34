package modulo.strategies.ltl;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * One way to begin satisfying a formula: a set of demands. Each number of a proposition or formula
 * has four adjacent bits, so conjunction is union and subsumption is inclusion.
 */
final class Move {
  enum Demand {
    /** A proposition holds now. */
    HOLDS,
    /** A proposition fails now. */
    FAILS,
    /** A formula holds from the next step. */
    NEXT,
    /** An until is put off, which must not happen for ever. */
    PROMISE
  }

  private static final int BITS = 4;
  private static final long FIRST_OF_EACH = 0x1111_1111_1111_1111L;

  private final long[] words;

  private Move(long[] words) {
    this.words = words;
  }

  /** The move that demands nothing, with room for the numbers below {@code limit}. */
  static Move empty(int limit) {
    return new Move(new long[limit * BITS / Long.SIZE + 1]);
  }

  private static int offset(Demand demand) {
    return switch (demand) {
      case HOLDS -> 0;
      case FAILS -> 1;
      case NEXT -> 2;
      case PROMISE -> 3;
    };
  }

  Move with(Demand demand, int number) {
    long[] more = words.clone();
    int bit = number * BITS + offset(demand);
    more[bit / Long.SIZE] |= 1L << (bit % Long.SIZE);
    return new Move(more);
  }

  /** The demands of both moves, or null if they contradict each other. */
  @Nullable Move and(Move other) {
    long[] both = new long[words.length];
    for (int i = 0; i < both.length; i++) {
      both[i] = words[i] | other.words[i];
      if ((both[i] & (both[i] >>> 1) & FIRST_OF_EACH) != 0) {
        return null;
      }
    }
    return new Move(both);
  }

  /** Whether the other move demands all that this one does. */
  boolean subsumes(Move other) {
    for (int i = 0; i < words.length; i++) {
      if ((words[i] & ~other.words[i]) != 0) {
        return false;
      }
    }
    return true;
  }

  BitSet numbers(Demand demand) {
    BitSet numbers = new BitSet();
    for (int i = 0; i < words.length; i++) {
      long rest = (words[i] >>> offset(demand)) & FIRST_OF_EACH;
      for (; rest != 0; rest &= rest - 1) {
        numbers.set((i * Long.SIZE + Long.numberOfTrailingZeros(rest)) / BITS);
      }
    }
    return numbers;
  }

  Guard guard() {
    BitSet failing = numbers(Demand.FAILS);
    BitSet all = numbers(Demand.HOLDS);
    all.or(failing);
    return new Guard(all.stream().map(number -> failing.get(number) ? ~number : number).toArray());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Move move && Arrays.equals(words, move.words);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(words);
  }
}
