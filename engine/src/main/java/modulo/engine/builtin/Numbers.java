package modulo.engine.builtin;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import modulo.engine.reduce.Builtin;
import modulo.engine.reduce.Cancellation;
import modulo.engine.reduce.Reducer;
import modulo.engine.term.LargeIntegers;
import modulo.engine.term.Numeral;
import modulo.engine.term.Role;
import modulo.engine.term.Term;
import org.jspecify.annotations.Nullable;

/** Natural, integer and rational arithmetic, without bounds. */
final class Numbers {
  /** The largest exponent or shift that is carried out, as in Maude. */
  private static final int MAX_EXPONENT = 1_000_000;

  /** The most binary digits that a power, a shift or a product may have. */
  private static final long MAX_BITS = 1L << 30;

  private interface Operation {
    @Nullable Ratio apply(Ratio left, Ratio right);
  }

  private Numbers() {}

  static @Nullable Builtin find(String role, Consumer<String> warn) {
    return switch (role) {
      case "add" -> folding(Ratio::plus);
      case "multiply" -> folding(Ratio::times);
      case "gcd" -> folding((a, b) -> a.scaled(b, LargeIntegers::gcd));
      case "lcm" -> folding((a, b) -> a.scaled(b, Numbers::lcm));
      case "min" -> folding((a, b) -> a.compareTo(b) <= 0 ? a : b);
      case "max" -> folding((a, b) -> a.compareTo(b) >= 0 ? a : b);
      case "bit-and" -> folding(whole(BigInteger::and));
      case "bit-or" -> folding(whole(BigInteger::or));
      case "bit-xor" -> folding(whole(BigInteger::xor));
      case "subtract" ->
          binary(
              (a, b) ->
                  a.isWhole() && b.isWhole()
                      ? Ratio.of(a.top().subtract(b.top()))
                      : a.plus(b.negate()));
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
                          LargeIntegers.divide(
                              LargeIntegers.multiply(a.top(), b.bottom()),
                              LargeIntegers.multiply(a.bottom(), b.top()))));
      case "remainder" ->
          binary((a, b) -> b.isZero() ? null : a.scaled(b, LargeIntegers::remainder));
      case Role.DIVIDE -> binary((a, b) -> b.isZero() ? null : a.over(b));
      case "power" -> binary((a, b) -> power(a, b, warn));
      case "shift-left" -> binary((a, b) -> shiftLeft(a, b, warn));
      case "shift-right" ->
          binary(
              (a, b) ->
                  a.isWhole() && b.isNatural()
                      ? Ratio.of(a.top().shiftRight(capped(b.top())))
                      : null);
      case Role.NEGATE -> unary(Ratio::negate);
      case "abs" -> unary(a -> a.top().signum() < 0 ? a.negate() : a);
      case "bit-not" -> binary((a, same) -> a.isWhole() ? Ratio.of(a.top().not()) : null);
      case "trunc" -> unary(a -> Ratio.of(LargeIntegers.divide(a.top(), a.bottom())));
      case "frac" -> unary(a -> Ratio.of(LargeIntegers.remainder(a.top(), a.bottom()), a.bottom()));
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
      Term result = value == null ? null : value.toTerm(term.symbol().range(), reducer);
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
      Term number = total == null || !folded ? null : total.toTerm(term.symbol().range(), reducer);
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
            term.symbol().range(), number.scaled(divisor, LargeIntegers::remainder).isZero());
  }

  private static @Nullable Term modularPower(Term term, Reducer reducer) {
    if (term.argument(0) instanceof Numeral base
        && term.argument(1) instanceof Numeral exponent
        && term.argument(2) instanceof Numeral modulus
        && base.signum() >= 0
        && exponent.signum() >= 0
        && modulus.signum() > 0) {
      return Values.integer(
          term.symbol().range(),
          LargeIntegers.modPow(base.value(), exponent.value(), modulus.value()));
    }
    return null;
  }

  private static BigInteger lcm(BigInteger a, BigInteger b) {
    return a.signum() == 0 || b.signum() == 0
        ? BigInteger.ZERO
        : LargeIntegers.multiply(LargeIntegers.divide(a, LargeIntegers.gcd(a, b)), b).abs();
  }

  private static @Nullable Ratio power(Ratio base, Ratio exponent, Consumer<String> warn) {
    if (!exponent.isNatural()) {
      return null;
    }
    int count = capped(exponent.top());
    BigInteger larger = base.top().abs().max(base.bottom());
    if (larger.equals(BigInteger.ONE) && count > 0) {
      count = exponent.top().testBit(0) ? 1 : 2;
    }
    requireRoom((larger.bitLength() - 1.0) * count);
    return isCarriedOut(count, "a power", warn)
        ? new Ratio(LargeIntegers.pow(base.top(), count), LargeIntegers.pow(base.bottom(), count))
        : null;
  }

  private static @Nullable Ratio shiftLeft(Ratio value, Ratio distance, Consumer<String> warn) {
    if (!value.isWhole() || !distance.isNatural()) {
      return null;
    }
    int count = value.isZero() ? 0 : capped(distance.top());
    requireRoom((double) value.top().bitLength() + count);
    return isCarriedOut(count, "a shift", warn) ? Ratio.of(value.top().shiftLeft(count)) : null;
  }

  private static boolean isCarriedOut(int exponent, String what, Consumer<String> warn) {
    if (exponent > MAX_EXPONENT) {
      warn.accept(what + " with an exponent over 1,000,000 stays unreduced");
    }
    return exponent <= MAX_EXPONENT;
  }

  /** Ends the command if a number is about to have so many binary digits, and that is too many. */
  static void requireRoom(double bits) {
    if (bits > MAX_BITS) {
      throw new Cancellation.Cancelled(
          "a number is too large to compute: it would have over 300 million digits");
    }
  }

  private static int capped(BigInteger natural) {
    return natural.bitLength() < Integer.SIZE ? natural.intValue() : Integer.MAX_VALUE;
  }
}
