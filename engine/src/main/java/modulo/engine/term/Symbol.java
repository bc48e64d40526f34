package modulo.engine.term;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.VarHandle;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An operator: all the declarations of one name on the same kinds. It builds its terms, in normal
 * form modulo its axioms.
 */
public final class Symbol {
  /** The families of axioms, each with its own term representation and matcher. */
  public enum Family {
    FREE,
    /** Any of {@code comm}, {@code idem} and identities, without {@code assoc}. */
    BINARY,
    ITERATED,
    SEQUENCE,
    MULTISET
  }

  private static final int ARITY_SHIFT = 24;
  static final int FIRST_VARIABLE = 1 << (ARITY_SHIFT - 1);

  private final String name;
  private final List<Kind> domain;
  private final Kind range;
  private final Attributes attributes;
  private final int index;
  private final Family family;
  private final boolean commutative;
  private final boolean idempotent;
  private final boolean leftIdentity;
  private final boolean rightIdentity;
  private final Evaluation evaluation;
  final List<Rank> ranks = new ArrayList<>();
  final int seed;
  int order;
  byte traits;
  boolean partsStayNormal;
  @Nullable Numerals numerals;
  private boolean hasMemberships;
  private @Nullable Behaviour behaviour;
  private @Nullable Term identity;
  private @Nullable Term constant;
  private @Nullable SortTable sorts;

  Symbol(String name, List<Kind> domain, Kind range, Attributes attributes, int index) {
    this.name = name;
    this.domain = List.copyOf(domain);
    this.range = range;
    this.attributes = attributes;
    this.index = index;
    commutative = attributes.has(Attributes.Flag.COMM);
    idempotent = attributes.has(Attributes.Flag.IDEM);
    boolean left = attributes.has(Attributes.Flag.LEFT_ID);
    boolean right = attributes.has(Attributes.Flag.RIGHT_ID);
    leftIdentity = left || (right && commutative);
    rightIdentity = right || (left && commutative);
    if (attributes.has(Attributes.Flag.ASSOC)) {
      family = commutative ? Family.MULTISET : Family.SEQUENCE;
    } else if (commutative || idempotent || left || right) {
      family = Family.BINARY;
    } else {
      family = attributes.has(Attributes.Flag.ITER) ? Family.ITERATED : Family.FREE;
    }
    evaluation = new Evaluation(domain.size(), attributes);
    seed = Term.scramble(name.hashCode() * 31 + domain.size());
    order = (Math.min(domain.size(), 127) << ARITY_SHIFT) | index;
  }

  /** The name as one token: blanks and special characters are marked by backquotes. */
  public String name() {
    return name;
  }

  public int arity() {
    return domain.size();
  }

  public List<Kind> domain() {
    return domain;
  }

  public Kind range() {
    return range;
  }

  /** The attributes of the first declaration, which the others share. */
  public Attributes attributes() {
    return attributes;
  }

  public String role() {
    return attributes.role();
  }

  public List<Rank> ranks() {
    return Collections.unmodifiableList(ranks);
  }

  /** The place of this symbol in its signature. */
  public int index() {
    return index;
  }

  public Family family() {
    return family;
  }

  public boolean isAssociative() {
    return family == Family.SEQUENCE || family == Family.MULTISET;
  }

  public boolean isCommutative() {
    return commutative;
  }

  public boolean isIdempotent() {
    return idempotent;
  }

  public Evaluation evaluation() {
    return evaluation;
  }

  /** The identity element, on one side or both. */
  public @Nullable Term identity() {
    return identity;
  }

  public @Nullable Term leftIdentity() {
    return leftIdentity ? identity : null;
  }

  public @Nullable Term rightIdentity() {
    return rightIdentity ? identity : null;
  }

  /** Sets the identity, which must be done before any term is built that may contain it. */
  public void setIdentity(Term element) {
    if (behaviour != null) {
      throw new IllegalStateException("the signature is sealed");
    }
    identity = element;
  }

  boolean isIdentity(Term term) {
    return identity != null && identity.equals(term);
  }

  void seal(Behaviour given) {
    behaviour = given;
    hasMemberships = !given.loweredInto().isEmpty();
    boolean plain = !hasMemberships && evaluation.isStandard();
    boolean inert =
        plain && given.equations() == Behaviour.Equations.NONE && !Role.computes(role());
    boolean ruleFree = !given.hasRules() && !role().equals(Role.COUNTER);
    traits = (byte) ((inert ? Term.NORMAL : 0) | (ruleFree ? Term.RULE_FREE | Term.STUCK : 0));
    partsStayNormal = plain && given.equations() != Behaviour.Equations.FOREIGN;
    if (constant != null) {
      constant.traits |= traits;
    }
  }

  /** As in Maude, an identity that a match supplies is not reduced, even if it could be. */
  void settleIdentity() {
    if (identity != null && !identity.isNormal() && !identity.symbol().hasMemberships()) {
      identity =
          identity.isAtom() && identity.symbol().isInert()
              ? identity.renewed()
              : identity.withSort(identity.sort(), true);
    }
  }

  /** What the signature was sealed with. */
  public Behaviour behaviour() {
    return requireNonNull(behaviour, "the signature is not sealed");
  }

  /** Whether a term of this symbol is in normal form as soon as its arguments are. */
  public boolean isInert() {
    return (traits & Term.NORMAL) != 0;
  }

  public boolean hasMemberships() {
    return hasMemberships;
  }

  /** Whether a membership may put a term of this symbol in a sort. */
  public boolean mayBeLoweredInto(Sort sort) {
    return hasMemberships && behaviour().loweredInto().stream().anyMatch(sort::contains);
  }

  /** The least sort of a term as a function of the sorts of its arguments. */
  public SortTable sorts() {
    SortTable table = sorts;
    if (table == null) {
      table = new SortTable(this);
      sorts = table;
    }
    return table;
  }

  /** The index of the sort that the declaration with {@code role} gives, or else the first. */
  int sortWithRole(String role) {
    for (Rank rank : ranks) {
      if (rank.attributes().role().equals(role)) {
        return rank.range().index();
      }
    }
    return ranks.get(0).range().index();
  }

  /** The term of a constant. */
  public Term constant() {
    Term term = constant;
    return term != null ? term : makeConstant();
  }

  /** Compiled code relies on there being just one instance. */
  private synchronized Term makeConstant() {
    Term term = constant;
    if (term == null) {
      int sort = sorts().constant();
      term =
          role().equals(Role.ZERO) ? new SmallInt(this, 0, sort, traits) : new Constant(this, sort);
      VarHandle.releaseFence();
      constant = term;
    }
    return term;
  }

  public Term apply(Term argument) {
    if (family == Family.ITERATED) {
      return Tower.of(this, BigInteger.ONE, argument);
    }
    if (numerals != null
        && argument.symbol == numerals.successor()
        && argument instanceof Numeral n) {
      return numerals.of(n.value().negate());
    }
    return Unary.of(argument, this, sorts().of(argument));
  }

  public Term apply(Term left, Term right) {
    return switch (family) {
      case MULTISET -> Multiset.union(this, left, right);
      case SEQUENCE -> Sequence.concatenate(this, left, right);
      case BINARY -> applyBinary(left, right);
      case FREE, ITERATED -> Binary.of(left, right, this, sorts().of(left, right));
    };
  }

  /** Builds a term. An associative symbol takes any number of arguments. Keeps the array. */
  public Term apply(Term... arguments) {
    if (isAssociative() && arguments.length != 2) {
      return family == Family.MULTISET
          ? Multiset.of(this, arguments)
          : Sequence.concatenate(this, arguments);
    }
    return switch (arguments.length) {
      case 0 -> constant();
      case 1 -> apply(arguments[0]);
      case 2 -> apply(arguments[0], arguments[1]);
      case 3 -> Ternary.of(arguments[0], arguments[1], arguments[2], this, sorts().of(arguments));
      default -> Wide.of(arguments, this, sorts().of(arguments));
    };
  }

  private Term applyBinary(Term left, Term right) {
    if (leftIdentity && isIdentity(left)) {
      return right;
    }
    if ((rightIdentity && isIdentity(right)) || (idempotent && left.equals(right))) {
      return left;
    }
    return commutative && TermOrder.compare(left, right) > 0
        ? Binary.of(right, left, this, sorts().of(right, left))
        : Binary.of(left, right, this, sorts().of(left, right));
  }

  @Override
  public String toString() {
    return name;
  }
}
