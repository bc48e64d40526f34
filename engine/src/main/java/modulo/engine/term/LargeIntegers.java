package modulo.engine.term;

import java.math.BigInteger;
import java.util.function.Supplier;

/** The operations of {@link BigInteger} that take more than linear time, made interruptible. */
public final class LargeIntegers {
  /** The product of two lengths in bits, up to which a quadratic method takes milliseconds. */
  private static final double QUICK = 0x1p34;

  /** So many leading bits steer a round of Lehmer's method, whose sums then fit a long. */
  private static final int LEADING_BITS = 62;

  private static final int SHORT_NUMERAL = 1000;

  private LargeIntegers() {}

  private static <T> T run(double cost, Supplier<T> work) {
    Interruption.check();
    return cost <= QUICK ? work.get() : Interruption.await(work);
  }

  private static double cost(BigInteger a, BigInteger b) {
    return (double) a.bitLength() * b.bitLength();
  }

  /** Division takes a pass over the divisor for each word of the quotient. */
  private static double divisionCost(BigInteger a, BigInteger b) {
    return (double) (a.bitLength() - b.bitLength()) * b.bitLength();
  }

  public static BigInteger multiply(BigInteger a, BigInteger b) {
    if (a.equals(BigInteger.ONE) || b.equals(BigInteger.ONE)) {
      return a.equals(BigInteger.ONE) ? b : a;
    }
    return cost(a, b) <= QUICK ? a.multiply(b) : Interruption.await(() -> a.multiply(b));
  }

  public static BigInteger divide(BigInteger a, BigInteger b) {
    return divisionCost(a, b) <= QUICK ? a.divide(b) : Interruption.await(() -> a.divide(b));
  }

  public static BigInteger remainder(BigInteger a, BigInteger b) {
    return divisionCost(a, b) <= QUICK ? a.remainder(b) : Interruption.await(() -> a.remainder(b));
  }

  /**
   * Lehmer's method (Knuth, algorithm 4.5.2 L): it runs Euclid's on the leading bits while they
   * decide the quotients, and then applies all those steps to the whole numbers at once.
   */
  public static BigInteger gcd(BigInteger first, BigInteger second) {
    BigInteger u = first.abs().max(second.abs());
    BigInteger v = first.abs().min(second.abs());
    while (v.bitLength() > LEADING_BITS) {
      Interruption.check();
      int shift = u.bitLength() - LEADING_BITS;
      long x = u.shiftRight(shift).longValue();
      long y = v.shiftRight(shift).longValue();
      long a = 1;
      long b = 0;
      long c = 0;
      long d = 1;
      while (y + c != 0 && y + d != 0 && (x + a) / (y + c) == (x + b) / (y + d)) {
        long quotient = (x + a) / (y + c);
        long nextC = a - quotient * c;
        long nextD = b - quotient * d;
        long nextY = x - quotient * y;
        a = c;
        b = d;
        x = y;
        c = nextC;
        d = nextD;
        y = nextY;
      }
      BigInteger next = b == 0 ? remainder(u, v) : combine(u, c, v, d);
      u = b == 0 ? v : combine(u, a, v, b);
      v = next;
    }
    long small = v.longValue();
    if (small == 0) {
      return u;
    }
    for (long rest = small == 1 ? 0 : remainder(u, v).longValue(); rest != 0; ) {
      long next = small % rest;
      small = rest;
      rest = next;
    }
    return BigInteger.valueOf(small);
  }

  private static BigInteger combine(BigInteger u, long timesU, BigInteger v, long timesV) {
    return u.multiply(BigInteger.valueOf(timesU)).add(v.multiply(BigInteger.valueOf(timesV)));
  }

  public static BigInteger pow(BigInteger base, int exponent) {
    double bits = (base.bitLength() - 1.0) * exponent;
    return run(bits * bits, () -> base.pow(exponent));
  }

  public static BigInteger modPow(BigInteger base, BigInteger exponent, BigInteger modulus) {
    return run(
        cost(base, modulus) + cost(modulus, modulus) * exponent.bitLength(),
        () -> base.modPow(exponent, modulus));
  }

  public static String digits(BigInteger value, int base) {
    return run(cost(value, value), () -> value.toString(base));
  }

  public static BigInteger decimal(String digits) {
    return parse(digits, 10);
  }

  public static BigInteger parse(String digits, int base) {
    double bits = 4.0 * digits.length();
    return run(bits * bits, () -> byHalves(digits, base));
  }

  /** Reads a long numeral by halves, since {@link BigInteger} takes quadratic time over it. */
  private static BigInteger byHalves(String text, int base) {
    if (text.length() <= SHORT_NUMERAL) {
      return new BigInteger(text, base);
    }
    if (text.startsWith("-")) {
      return byHalves(text.substring(1), base).negate();
    }
    int low = text.length() / 2;
    return byHalves(text.substring(0, text.length() - low), base)
        .multiply(BigInteger.valueOf(base).pow(low))
        .add(byHalves(text.substring(text.length() - low), base));
  }
}
