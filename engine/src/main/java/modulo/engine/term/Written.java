package modulo.engine.term;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * An application as it was written, with no axiom applied. The parser yields these, and right-hand
 * sides keep them where the grouping of an associative operator decides what is reduced first. They
 * can be printed and evaluated, but not matched.
 */
public final class Written extends Term {
  private final Term[] arguments;
  private final BigInteger exponent;

  /** Keeps the array, which must not be empty. */
  public Written(Symbol symbol, Term... arguments) {
    this(symbol, BigInteger.ONE, arguments);
  }

  /** As the other constructor, for an iterated symbol that is applied {@code exponent} times. */
  public Written(Symbol symbol, BigInteger exponent, Term... arguments) {
    super(symbol, hashOf(symbol, arguments), sortOf(symbol, exponent, arguments), 0);
    this.arguments = arguments;
    this.exponent = exponent;
  }

  private static int hashOf(Symbol symbol, Term[] arguments) {
    int hash = ~symbol.seed;
    for (Term argument : arguments) {
      hash = combine(hash, argument);
    }
    return hash;
  }

  private static int sortOf(Symbol symbol, BigInteger exponent, Term[] arguments) {
    if (symbol.family() == Symbol.Family.ITERATED) {
      return symbol.sorts().iterate(arguments[0].sort, exponent);
    }
    if (!symbol.isAssociative()) {
      return symbol.sorts().of(arguments);
    }
    int sort = arguments[0].sort;
    for (int i = 1; i < arguments.length; i++) {
      sort = symbol.sorts().of(sort, arguments[i].sort);
    }
    return sort;
  }

  /** How often the symbol is applied at the top of a term, written or not. */
  public static BigInteger exponent(Term term) {
    if (term instanceof Written written) {
      return written.exponent;
    }
    return term.symbol.family() == Symbol.Family.ITERATED ? Tower.exponent(term) : BigInteger.ONE;
  }

  /** The normal form of a term modulo the axioms. */
  public static Term canonical(Term term) {
    if (!(term instanceof Written written)) {
      return term;
    }
    List<Term> parts = new ArrayList<>();
    written.collect(parts);
    return written.withArguments(parts.toArray(new Term[0]));
  }

  private void collect(List<Term> parts) {
    for (Term argument : arguments) {
      if (argument instanceof Written nested && nested.symbol == symbol && symbol.isAssociative()) {
        nested.collect(parts);
      } else {
        parts.add(canonical(argument));
      }
    }
  }

  /** As {@link #canonical}, except that nested uses of an associative symbol stay nested. */
  public static Term grouped(Term term) {
    if (!(term instanceof Written written)) {
      return term;
    }
    Symbol symbol = written.symbol;
    List<Term> parts = new ArrayList<>();
    boolean keep = false;
    boolean twoSided = symbol.leftIdentity() != null && symbol.rightIdentity() != null;
    for (Term argument : written.arguments) {
      Term part = grouped(argument);
      if (!twoSided || !symbol.isIdentity(part)) {
        parts.add(part);
        keep |= part instanceof Written || (part.symbol == symbol && symbol.isAssociative());
      }
    }
    if (twoSided && parts.size() < 2) {
      return parts.isEmpty() ? requireNonNull(symbol.identity()) : parts.get(0);
    }
    if (keep && symbol.isCommutative()) {
      parts.sort(
          (a, b) ->
              a.symbol == b.symbol
                  ? TermOrder.compare(canonical(a), canonical(b))
                  : Integer.compare(a.symbol.order, b.symbol.order));
    }
    Term[] arguments = parts.toArray(new Term[0]);
    return keep
        ? new Written(symbol, written.exponent, arguments)
        : written.withArguments(arguments);
  }

  @Override
  public int size() {
    return arguments.length;
  }

  @Override
  public Term argument(int index) {
    return arguments[index];
  }

  @Override
  public Term withArguments(Term[] others) {
    return symbol.family() == Symbol.Family.ITERATED
        ? Tower.of(symbol, exponent, others[0])
        : symbol.apply(others);
  }

  @Override
  int compareShape(Term other) {
    Written that = (Written) other;
    int bySize = Integer.compare(arguments.length, that.arguments.length);
    return bySize != 0 ? bySize : exponent.compareTo(that.exponent);
  }

  @Override
  Term copy() {
    return new Written(symbol, exponent, arguments);
  }
}
