package modulo.engine.term;

import java.math.BigInteger;
import java.util.function.Supplier;

/** The operations of {@link BigInteger} that take more than linear time, made interruptible. */
public final class LargeIntegers {
  /** The product of two lengths in bits, up to which a quadratic method takes milliseconds. */
  private static final double QUICK = 0x1p34;

  /** Euclid's method goes bit by bit, where the others go word by word. */
  private static final int GCD_SLOWNESS = 32;

  private static final int SHORT_NUMERAL = 1000;

  private LargeIntegers() {}

  private static <T> T run(double cost, Supplier<T> work) {
    Interruption.check();
    return cost <= QUICK ? work.get() : Interruption.await(work);
  }

  private static double cost(BigInteger a, BigInteger b) {
    return (double) a.bitLength() * b.bitLength();
  }

  public static BigInteger multiply(BigInteger a, BigInteger b) {
    return cost(a, b) <= QUICK ? a.multiply(b) : Interruption.await(() -> a.multiply(b));
  }

  public static BigInteger divide(BigInteger a, BigInteger b) {
    return cost(a, b) <= QUICK ? a.divide(b) : Interruption.await(() -> a.divide(b));
  }

  public static BigInteger remainder(BigInteger a, BigInteger b) {
    return cost(a, b) <= QUICK ? a.remainder(b) : Interruption.await(() -> a.remainder(b));
  }

  public static BigInteger gcd(BigInteger a, BigInteger b) {
    return run(cost(a, b) * GCD_SLOWNESS, () -> a.gcd(b));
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
