package modulo.engine.term;

import java.math.BigInteger;

/** An integer that fits a {@code long} and whose negation does too. */
public final class SmallInt extends Numeral {
  final long value;

  SmallInt(Symbol symbol, long value, int sort, int traits) {
    super(symbol, (int) ((value * 0x9E3779B97F4A7C15L) >>> 32), sort, traits);
    this.value = value;
  }

  public long longValue() {
    return value;
  }

  @Override
  public BigInteger value() {
    return BigInteger.valueOf(value);
  }

  @Override
  public int signum() {
    return Long.signum(value);
  }

  @Override
  Term copy() {
    return new SmallInt(symbol, value, sort, traits);
  }
}
