package modulo.engine.term;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The attributes of one operator declaration, apart from its identity term.
 *
 * @param strategy the {@code strat} list, or empty
 * @param frozen the frozen argument places, counted from 1
 * @param polymorphic the places of a polymorph that take any kind; 0 is the result
 * @param precedence the declared precedence, or {@link #NO_PRECEDENCE}
 * @param gather one of {@code e}, {@code E} and {@code &} for each argument, or empty
 * @param role the name by which built-in code knows the operator, or empty
 * @param metadata the bytes of the {@code metadata} string
 */
public record Attributes(
    Set<Flag> flags,
    List<Integer> strategy,
    List<Integer> frozen,
    List<Integer> polymorphic,
    int precedence,
    String gather,
    List<String> format,
    String role,
    @Nullable String metadata) {
  /** Roles are compared with constants whenever a built-in operator makes a value. */
  public Attributes {
    role = role.intern();
  }

  public static final int NO_PRECEDENCE = -1;

  public static final Attributes NONE =
      new Attributes(
          Set.of(), List.of(), List.of(), List.of(), NO_PRECEDENCE, "", List.of(), "", null);

  /** An attribute without a value. */
  public enum Flag implements Spelt {
    CTOR("ctor", "constructor"),
    ASSOC("assoc", "associative"),
    COMM("comm", "commutative"),
    IDEM("idem", "idempotent"),
    ITER("iter", "iterated"),
    /** With {@link #RIGHT_ID}, what {@link Valued#IDENTITY} implies. Neither has a word. */
    LEFT_ID,
    RIGHT_ID,
    MEMO("memo"),
    CONFIG("config", "configuration"),
    OBJECT("obj", "object"),
    MSG("msg", "message"),
    PORTAL("portal"),
    PCONST("pconst"),
    DITTO("ditto");

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> spellings;

    Flag(String... spellings) {
      this.spellings = List.of(spellings);
    }

    @Override
    public List<String> spellings() {
      return spellings;
    }
  }

  /** An attribute that words follow. */
  public enum Valued implements Spelt {
    IDENTITY("id:", "identity:"),
    LEFT("left"),
    RIGHT("right"),
    STRATEGY("strat", "strategy"),
    FROZEN("frozen"),
    POLYMORPHIC("poly", "polymorphic"),
    PRECEDENCE("prec", "precedence"),
    GATHER("gather"),
    FORMAT("format"),
    METADATA("metadata"),
    SPECIAL("special"),
    LATEX("latex");

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> spellings;

    Valued(String... spellings) {
      this.spellings = List.of(spellings);
    }

    @Override
    public List<String> spellings() {
      return spellings;
    }
  }

  /** The attributes of operators, by each of their spellings. */
  public static final Map<String, Spelt> KEYWORDS = Spelt.index(Flag.values(), Valued.values());

  public boolean has(Flag flag) {
    return flags.contains(flag);
  }

  public boolean hasIdentity() {
    return has(Flag.LEFT_ID) || has(Flag.RIGHT_ID);
  }

  public Attributes withFlags(Set<Flag> others) {
    return new Attributes(
        others, strategy, frozen, polymorphic, precedence, gather, format, role, metadata);
  }

  public Attributes withSyntax(int newPrecedence, String newGather, List<String> newFormat) {
    return new Attributes(
        flags, strategy, frozen, polymorphic, newPrecedence, newGather, newFormat, role, metadata);
  }

  public Attributes withRole(String newRole) {
    return new Attributes(
        flags, strategy, frozen, polymorphic, precedence, gather, format, newRole, metadata);
  }
}
