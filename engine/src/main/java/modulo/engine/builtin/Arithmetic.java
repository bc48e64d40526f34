package modulo.engine.builtin;

import modulo.engine.term.SmallInt;
import modulo.engine.term.Term;

/**
 * Unboxed integer operations, for both tiers. {@link #NONE} stands for anything that is not a small
 * integer: a large one, a stuck term, an overflow or an undefined result. It is contagious, and
 * sends the whole expression down the general path.
 */
public final class Arithmetic {
  public static final long NONE = Long.MIN_VALUE;

  private Arithmetic() {}

  public static long unbox(Term term) {
    return term instanceof SmallInt number ? number.longValue() : NONE;
  }

  public static boolean is(Term term, long value) {
    return term instanceof SmallInt number && number.longValue() == value;
  }

  public static long successor(long a, long count) {
    return a < 0 || a + count < 0 ? NONE : a + count;
  }

  public static long add(long a, long b) {
    long sum = a + b;
    return a == NONE || b == NONE || ((a ^ sum) & (b ^ sum)) < 0 ? NONE : sum;
  }

  public static long subtract(long a, long b) {
    return add(a, -b);
  }

  public static long multiply(long a, long b) {
    long product = a * b;
    return a == NONE || b == NONE || Math.multiplyHigh(a, b) != product >> (Long.SIZE - 1)
        ? NONE
        : product;
  }

  public static long distance(long a, long b) {
    return (a | b) < 0 ? NONE : Math.abs(a - b);
  }

  public static long quotient(long a, long b) {
    return a == NONE || b == NONE || b == 0 ? NONE : a / b;
  }

  public static long remainder(long a, long b) {
    return a == NONE || b == NONE || b == 0 ? NONE : a % b;
  }

  public static long min(long a, long b) {
    return Math.min(a, b);
  }

  public static long max(long a, long b) {
    return a == NONE || b == NONE ? NONE : Math.max(a, b);
  }

  public static long and(long a, long b) {
    return a == NONE || b == NONE ? NONE : a & b;
  }

  public static long or(long a, long b) {
    return a == NONE || b == NONE ? NONE : a | b;
  }

  public static long xor(long a, long b) {
    return a == NONE || b == NONE ? NONE : a ^ b;
  }

  public static long shiftRight(long a, long b) {
    return a == NONE || b < 0 ? NONE : a >> Math.min(b, Long.SIZE - 1);
  }

  public static long shiftLeft(long a, long b) {
    return b < 0 || b >= Long.SIZE - 1 ? NONE : multiply(a, 1L << b);
  }

  public static long negate(long a) {
    return -a;
  }

  public static long abs(long a) {
    return Math.abs(a);
  }

  /**
   * Positive if {@code a} is less than {@code b}. Like the other tests, it may be {@link #NONE}.
   */
  public static long less(long a, long b) {
    return a == NONE || b == NONE ? NONE : a < b ? 1 : 0;
  }

  public static long atMost(long a, long b) {
    return a == NONE || b == NONE ? NONE : a <= b ? 1 : 0;
  }

  public static long greater(long a, long b) {
    return less(b, a);
  }

  public static long atLeast(long a, long b) {
    return atMost(b, a);
  }

  public static long divides(long a, long b) {
    return a == NONE || b == NONE || a == 0 ? NONE : b % a == 0 ? 1 : 0;
  }
}
