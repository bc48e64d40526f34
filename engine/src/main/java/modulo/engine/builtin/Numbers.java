package modulo.engine.builtin;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import modulo.engine.reduce.Builtin;
import modulo.engine.reduce.Reducer;
import modulo.engine.term.Numeral;
import modulo.engine.term.Role;
import modulo.engine.term.Term;
import org.jspecify.annotations.Nullable;

/** Natural, integer and rational arithmetic, without bounds. */
final class Numbers {
  /** The largest exponent or shift that is carried out, as in Maude. */
  private static final int MAX_EXPONENT = 1_000_000;

  /** The most binary digits that a power may have. */
  private static final long MAX_BITS = 1L << 30;

  private interface Operation {
    @Nullable Ratio apply(Ratio left, Ratio right);
  }

  private Numbers() {}

  static @Nullable Builtin find(String role) {
    return switch (role) {
      case "add" -> folding((a, b) -> a.scaled(b, BigInteger::add));
      case "multiply" -> folding(Ratio::times);
      case "gcd" -> folding((a, b) -> a.scaled(b, BigInteger::gcd));
      case "lcm" -> folding((a, b) -> a.scaled(b, Numbers::lcm));
      case "min" -> folding((a, b) -> a.compareTo(b) <= 0 ? a : b);
      case "max" -> folding((a, b) -> a.compareTo(b) >= 0 ? a : b);
      case "bit-and" -> folding(whole(BigInteger::and));
      case "bit-or" -> folding(whole(BigInteger::or));
      case "bit-xor" -> folding(whole(BigInteger::xor));
      case "subtract" -> binary((a, b) -> a.scaled(b, BigInteger::subtract));
      case "distance" ->
          binary(
              (a, b) ->
                  a.isNatural() && b.isNatural()
                      ? Ratio.of(a.top().subtract(b.top()).abs())
                      : null);
      case "quotient" ->
          binary(
              (a, b) ->
                  b.isZero()
                      ? null
                      : Ratio.of(
                          a.top().multiply(b.bottom()).divide(a.bottom().multiply(b.top()))));
      case "remainder" -> binary((a, b) -> b.isZero() ? null : a.scaled(b, BigInteger::remainder));
      case Role.DIVIDE -> binary((a, b) -> b.isZero() ? null : a.over(b));
      case "power" -> binary(Numbers::power);
      case "shift-left" -> binary(Numbers::shiftLeft);
      case "shift-right" ->
          binary(
              (a, b) ->
                  a.isWhole() && b.isNatural()
                      ? Ratio.of(a.top().shiftRight(capped(b.top())))
                      : null);
      case Role.NEGATE -> unary(Ratio::negate);
      case "abs" -> unary(a -> a.top().signum() < 0 ? a.negate() : a);
      case "bit-not" -> binary((a, same) -> a.isWhole() ? Ratio.of(a.top().not()) : null);
      case "trunc" -> unary(a -> Ratio.of(a.top().divide(a.bottom())));
      case "frac" -> unary(a -> Ratio.of(a.top().remainder(a.bottom()), a.bottom()));
      case "floor" -> unary(Ratio::floor);
      case "ceiling" -> unary(a -> a.negate().floor().negate());
      case "less" -> comparing(order -> order < 0);
      case "at-most" -> comparing(order -> order <= 0);
      case "greater" -> comparing(order -> order > 0);
      case "at-least" -> comparing(order -> order >= 0);
      case "divides" -> Numbers::divides;
      case "modular-power" -> Numbers::modularPower;
      default -> null;
    };
  }

  private static Operation whole(BinaryOperator<BigInteger> operation) {
    return (a, b) ->
        a.isWhole() && b.isWhole() ? Ratio.of(operation.apply(a.top(), b.top())) : null;
  }

  private static Builtin unary(UnaryOperator<Ratio> operation) {
    return binary((a, same) -> operation.apply(a));
  }

  /** {@code -_} and {@code _/_} also construct numbers, so a result may be the term itself. */
  private static Builtin binary(Operation operation) {
    return (term, reducer) -> {
      Ratio left = Ratio.of(term.argument(0));
      Ratio right = Ratio.of(term.argument(term.size() - 1));
      Ratio value = left == null || right == null ? null : operation.apply(left, right);
      Term result = value == null ? null : value.toTerm(term.symbol().range());
      return term.equals(result) ? null : result;
    };
  }

  /** Combines the numbers among the arguments of an associative-commutative operator. */
  private static Builtin folding(Operation operation) {
    return (term, reducer) -> {
      List<Term> others = new ArrayList<>();
      Ratio total = null;
      boolean folded = false;
      for (Term argument : term.arguments()) {
        Ratio value = Ratio.of(argument);
        Ratio next = value == null || total == null ? value : operation.apply(total, value);
        if (next == null) {
          others.add(argument);
        } else {
          folded |= total != null;
          total = next;
        }
      }
      Term number = total == null || !folded ? null : total.toTerm(term.symbol().range());
      if (number == null || others.isEmpty()) {
        return number;
      }
      others.add(number);
      return term.symbol().apply(others.toArray(new Term[0]));
    };
  }

  private static Builtin comparing(IntPredicate test) {
    return (term, reducer) -> {
      Ratio left = Ratio.of(term.argument(0));
      Ratio right = Ratio.of(term.argument(1));
      return left == null || right == null
          ? null
          : Values.truth(term.symbol().range(), test.test(left.compareTo(right)));
    };
  }

  private static @Nullable Term divides(Term term, Reducer reducer) {
    Ratio divisor = Ratio.of(term.argument(0));
    Ratio number = Ratio.of(term.argument(1));
    return divisor == null || number == null || divisor.isZero()
        ? null
        : Values.truth(
            term.symbol().range(), number.scaled(divisor, BigInteger::remainder).isZero());
  }

  private static @Nullable Term modularPower(Term term, Reducer reducer) {
    if (term.argument(0) instanceof Numeral base
        && term.argument(1) instanceof Numeral exponent
        && term.argument(2) instanceof Numeral modulus
        && base.signum() >= 0
        && exponent.signum() >= 0
        && modulus.signum() > 0) {
      return Values.integer(
          term.symbol().range(), base.value().modPow(exponent.value(), modulus.value()));
    }
    return null;
  }

  private static BigInteger lcm(BigInteger a, BigInteger b) {
    return a.signum() == 0 || b.signum() == 0
        ? BigInteger.ZERO
        : a.divide(a.gcd(b)).multiply(b).abs();
  }

  private static @Nullable Ratio power(Ratio base, Ratio exponent) {
    if (!exponent.isNatural()) {
      return null;
    }
    int count = capped(exponent.top());
    long bits = Math.max(base.top().abs().bitLength(), base.bottom().bitLength());
    if (bits == 1 && count > 0) {
      count = exponent.top().testBit(0) ? 1 : 2;
    }
    return count > MAX_EXPONENT || bits * count > MAX_BITS
        ? null
        : new Ratio(base.top().pow(count), base.bottom().pow(count));
  }

  private static @Nullable Ratio shiftLeft(Ratio value, Ratio distance) {
    boolean defined =
        value.isWhole()
            && distance.isNatural()
            && (value.isZero() || capped(distance.top()) <= MAX_EXPONENT);
    return defined ? Ratio.of(value.top().shiftLeft(capped(distance.top()))) : null;
  }

  private static int capped(BigInteger natural) {
    return natural.bitLength() < Integer.SIZE ? natural.intValue() : Integer.MAX_VALUE;
  }
}
