package modulo.engine.term;

import java.math.BigInteger;

/** An integer too large to be a {@link SmallInt}. */
final class BigInt extends Numeral {
  /** Past this many bits, hashing all of a number would cost as much as computing it. */
  private static final int HASHED_BITS = 4096;

  private final BigInteger value;

  BigInt(Symbol symbol, BigInteger value, int sort, int traits) {
    super(symbol, hashOf(value), sort, traits);
    this.value = value;
  }

  private static int hashOf(BigInteger value) {
    int bits = value.bitLength();
    return bits <= HASHED_BITS
        ? value.hashCode()
        : (value.shiftRight(bits - Long.SIZE).hashCode() * 31 + bits) * 31
            + Long.hashCode(value.longValue());
  }

  @Override
  public BigInteger value() {
    return value;
  }

  @Override
  public int signum() {
    return value.signum();
  }

  @Override
  Term copy() {
    return new BigInt(symbol, value, sort, traits);
  }
}
