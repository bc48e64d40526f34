package modulo.engine.term;

import java.math.BigInteger;

/** An integer too large to be a {@link SmallInt}. */
final class BigInt extends Numeral {
  private final BigInteger value;

  BigInt(Symbol symbol, BigInteger value, int sort, int traits) {
    super(symbol, value.hashCode(), sort, traits);
    this.value = value;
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
