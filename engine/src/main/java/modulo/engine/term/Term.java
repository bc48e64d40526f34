package modulo.engine.term;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An immutable term in normal form modulo the axioms of its symbols, so that equality modulo those
 * axioms is {@link #equals}. Terms are built by {@link Symbol#apply}.
 *
 * <p>The hash and the least sort are computed at birth. The only later change is that a term found
 * to be irreducible, by equations or by rules, is marked so, which no other holder can tell from
 * having found it out alone.
 */
public abstract sealed class Term
    permits Constant,
        Unary,
        Binary,
        Ternary,
        Wide,
        Associative,
        Tower,
        Numeral,
        FloatLiteral,
        SmtNumber,
        TextLiteral,
        Variable,
        Written {
  static final byte NORMAL = 1;
  static final byte RULE_FREE = 2;
  static final byte SORTED = 4;
  static final byte STUCK = 8;

  final Symbol symbol;
  int hash;
  short sort;
  byte traits;

  Term(Symbol symbol, int hash, int sort, int traits) {
    this.symbol = symbol;
    this.hash = hash;
    this.sort = (short) sort;
    this.traits = (byte) traits;
  }

  public final Symbol symbol() {
    return symbol;
  }

  /** The least sort: by the declarations alone, until the term is reduced. */
  public final Sort sort() {
    return symbol.range().sort(sort);
  }

  public final int sortIndex() {
    return sort;
  }

  /** The number of arguments. Equal arguments of an associative-commutative symbol count once. */
  public int size() {
    return 0;
  }

  public Term argument(int index) {
    throw new IndexOutOfBoundsException(index);
  }

  /** How often the argument at {@code index} occurs. */
  public int multiplicity(int index) {
    return 1;
  }

  /** A new array of the arguments, each as often as it occurs. */
  public Term[] arguments() {
    Interruption.check();
    Term[] arguments = new Term[size()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = argument(i);
    }
    return arguments;
  }

  /** The term of this symbol, and this exponent if it has one, on other arguments. */
  public Term withArguments(Term[] arguments) {
    return arguments.length == 0 ? this : symbol.apply(arguments);
  }

  /** This term with one occurrence of the argument at {@code index} replaced. */
  public Term withArgument(int index, Term argument) {
    Term[] arguments = arguments();
    arguments[index] = argument;
    return withArguments(arguments);
  }

  /** Whether the term is known to be irreducible by equations, and its sort to be final. */
  public final boolean isNormal() {
    return (traits & NORMAL) != 0;
  }

  /** Whether it is known that no rule applies anywhere in the term. */
  public final boolean isRuleFree() {
    return (traits & RULE_FREE) != 0;
  }

  /** Whether it is known that no executable rule rewrites the term, at any position. */
  public final boolean isStuck() {
    return (traits & STUCK) != 0;
  }

  /** Records that no executable rule applies at the top, which says more if the rest is stuck. */
  public final void markStuckAtTop() {
    if (isNormal() && nextLive(0) == size()) {
      traits |= STUCK;
    }
  }

  /**
   * The least index from {@code start} on of an argument that is neither frozen nor stuck, or the
   * size.
   */
  public int nextLive(int start) {
    int index = start;
    for (int size = size(); index < size; index++) {
      if (!argument(index).isStuck() && !symbol.evaluation().isFrozen(index)) {
        break;
      }
    }
    return index;
  }

  /** Whether memberships have been applied to the term. */
  public final boolean isSorted() {
    return (traits & (NORMAL | SORTED)) != 0;
  }

  /** Whether all arguments are known to be in normal form. */
  public boolean hasNormalArguments() {
    for (int i = size() - 1; i >= 0; i--) {
      if (!argument(i).isNormal()) {
        return false;
      }
    }
    return true;
  }

  /** Records that the term is irreducible and that no membership lowers its sort. */
  public final Term markNormal() {
    traits |= NORMAL;
    return this;
  }

  /** An equal term that has the sort which memberships gave it. */
  public final Term withSort(Sort lowered, boolean normal) {
    Term copy = copy();
    copy.sort = (short) lowered.index();
    // A lower sort may let a rule apply.
    int kept = isRuleFree() ? traits : traits & ~STUCK;
    copy.traits = (byte) (kept | SORTED | (normal ? NORMAL : 0));
    return copy;
  }

  abstract Term copy();

  /** An atom or numeral that was built before its symbol was classified, built again. */
  public final Term renewed() {
    if (this instanceof Numeral numeral) {
      return requireNonNull(symbol.range().numerals()).of(numeral.value());
    }
    return this instanceof Constant ? symbol.constant() : copy();
  }

  /** Whether this is a constant, a literal, a numeral or a variable. */
  public final boolean isAtom() {
    return size() == 0 || this instanceof Numeral;
  }

  /** Compares with a term of the same symbol in all but the arguments. */
  int compareShape(Term other) {
    return 0;
  }

  /** Visits the variables from left to right, once for each distinct place. */
  public final void forEachVariable(Consumer<Variable> action) {
    if (this instanceof Variable variable) {
      action.accept(variable);
    }
    for (int i = 0, n = isAtom() ? 0 : size(); i < n; i++) {
      argument(i).forEachVariable(action);
    }
  }

  /** The variables, in order of first occurrence. */
  public final Set<Variable> variables() {
    Set<Variable> found = new LinkedHashSet<>();
    forEachVariable(found::add);
    return found;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Term term && equal(this, term);
  }

  /** {@link #equals}, for callers on the hot path. */
  public static boolean equal(Term a, Term b) {
    return a == b || (a.hash == b.hash && TermOrder.compare(a, b) == 0);
  }

  @Override
  public final int hashCode() {
    return hash;
  }

  static int combine(int hash, Term argument) {
    return Integer.rotateLeft((hash + argument.hash) * 0x9E3779B1, 15);
  }

  /** Spreads the bits of a hash. */
  public static int scramble(int hash) {
    int mixed = (hash ^ (hash >>> 16)) * 0x85EBCA6B;
    mixed = (mixed ^ (mixed >>> 13)) * 0xC2B2AE35;
    return mixed ^ (mixed >>> 16);
  }

  /** A prefix form for debugging. The syntax package prints terms for users. */
  @Override
  public String toString() {
    StringJoiner text =
        new StringJoiner(", ", symbol.name() + "(", ")").setEmptyValue(symbol.name());
    for (Term argument : arguments()) {
      text.add(argument.toString());
    }
    return text.toString();
  }
}
