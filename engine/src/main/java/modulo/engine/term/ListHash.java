package modulo.engine.term;

import java.math.BigInteger;

/** The polynomial hash of a list, from which that of a concatenation or a slice follows in O(1). */
final class ListHash {
  private static final int BASE = 0x01000193;
  private static final int[] POWERS = powers(BASE);
  private static final int[] INVERSES =
      powers(
          BigInteger.valueOf(BASE).modInverse(BigInteger.ONE.shiftLeft(Integer.SIZE)).intValue());

  private ListHash() {}

  /** For each byte of an exponent, the powers that its 256 values stand for. */
  private static int[] powers(int base) {
    int[] powers = new int[4 * 256];
    int step = base;
    for (int row = 0; row < powers.length; row += 256) {
      powers[row] = 1;
      for (int i = 1; i < 256; i++) {
        powers[row + i] = powers[row + i - 1] * step;
      }
      step *= powers[row + 255];
    }
    return powers;
  }

  private static int power(int[] table, int exponent) {
    int low = table[exponent & 255];
    return exponent < 256
        ? low
        : low
            * table[256 + ((exponent >> 8) & 255)]
            * table[512 + ((exponent >> 16) & 255)]
            * table[768 + (exponent >> 24)];
  }

  /** The hash of a list of one element. */
  static int of(Term element) {
    return Term.scramble(element.hash + 1);
  }

  static int join(int left, int right, int rightLength) {
    return left * (rightLength == 1 ? BASE : power(POWERS, rightLength)) + right;
  }

  /**
   * The hash of a whole list less a prefix and a suffix.
   *
   * @param afterPrefix the length of the list less the prefix
   */
  static int between(int prefix, int whole, int suffix, int afterPrefix, int suffixLength) {
    return (whole - suffix - prefix * power(POWERS, afterPrefix)) * power(INVERSES, suffixLength);
  }
}
