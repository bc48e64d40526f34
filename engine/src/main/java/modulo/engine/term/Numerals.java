package modulo.engine.term;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.VarHandle;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Builds the integers of one kind. */
public final class Numerals {
  private static final int CACHED = 1024;
  private static final int VARYING = -1;

  private final Symbol zero;
  private final Symbol successor;
  private final @Nullable Symbol minus;
  private final Term[] cache = new Term[CACHED];
  private final int positiveSort;
  private final int negativeSort;
  private int positiveTraits;
  private int negativeTraits;

  private Numerals(Symbol zero, Symbol successor, @Nullable Symbol minus) {
    this.zero = zero;
    this.successor = successor;
    this.minus = minus;
    int one = successor.sorts().of(zero.constant());
    positiveSort = successor.sorts().of(one) == one ? one : VARYING;
    negativeSort = minus == null ? 0 : minus.sorts().of(one);
  }

  static void install(Kind kind) {
    Symbol zero = kind.withRole(Role.ZERO);
    Symbol successor = kind.withRole(Role.SUCCESSOR);
    Symbol minus = kind.withRole(Role.NEGATE);
    if (zero != null && successor != null) {
      kind.numerals = new Numerals(zero, successor, minus);
      successor.numerals = kind.numerals;
      if (minus != null) {
        minus.numerals = kind.numerals;
      }
    }
  }

  /** Takes up the traits of its symbols, once those are sealed. */
  void seal() {
    boolean negativesInert =
        minus != null
            && minus.behaviour().equations() == Behaviour.Equations.NONE
            && !minus.hasMemberships();
    positiveTraits = zero.traits & successor.traits;
    negativeTraits =
        positiveTraits & ((minus == null ? 0 : minus.traits) | (negativesInert ? Term.NORMAL : 0));
    Arrays.fill(cache, null);
  }

  /** Whether every integer is in normal form, and its sort depends on its sign alone. */
  public boolean arePlain() {
    return positiveSort != VARYING
        && ((minus == null ? positiveTraits : negativeTraits) & Term.NORMAL) != 0;
  }

  public Symbol zero() {
    return zero;
  }

  public Symbol successor() {
    return successor;
  }

  /** The symbol of negative integers, if the kind has them. */
  public @Nullable Symbol minus() {
    return minus;
  }

  public Term of(long value) {
    if (value >= 0 && value < CACHED) {
      Term known = cache[(int) value];
      return known != null ? known : remember((int) value);
    }
    if (positiveSort == VARYING || value == Long.MIN_VALUE) {
      return build(BigInteger.valueOf(value));
    }
    return value > 0
        ? new SmallInt(successor, value, positiveSort, positiveTraits)
        : new SmallInt(requireNonNull(minus), value, negativeSort, negativeTraits);
  }

  public Term of(BigInteger value) {
    return value.bitLength() < Long.SIZE ? of(value.longValue()) : build(value);
  }

  private Term remember(int value) {
    Term term = value == 0 ? zero.constant() : build(BigInteger.valueOf(value));
    VarHandle.releaseFence();
    cache[value] = term;
    return term;
  }

  private Term build(BigInteger value) {
    BigInteger size = value.abs();
    int sort = successor.sorts().iterate(zero.constant().sort, size);
    Symbol symbol = value.signum() > 0 ? successor : requireNonNull(minus);
    int traits = value.signum() > 0 ? positiveTraits : negativeTraits;
    sort = value.signum() > 0 ? sort : symbol.sorts().of(sort);
    return size.bitLength() < Long.SIZE
        ? new SmallInt(symbol, value.longValue(), sort, traits)
        : new BigInt(symbol, value, sort, traits);
  }
}
