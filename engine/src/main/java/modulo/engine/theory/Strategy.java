package modulo.engine.theory;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import modulo.engine.term.Kind;
import modulo.engine.term.Sort;
import modulo.engine.term.Substitution;
import modulo.engine.term.Term;
import modulo.engine.term.Variable;
import org.jspecify.annotations.Nullable;

/** An expression of the strategy language. It takes a term to a set of terms. */
public sealed interface Strategy {
  /** Where a pattern may match, by the prefix of {@code match}. */
  enum Place {
    WHOLE(""),
    PORTION("x"),
    ANYWHERE("a");

    private final String prefix;

    Place(String prefix) {
      this.prefix = prefix;
    }

    public String prefix() {
      return prefix;
    }
  }

  /** An operator on strategies, with its token. */
  enum Combinator {
    IDLE("idle"),
    FAIL("fail"),
    SEQUENCE(";"),
    UNION("|"),
    OR_ELSE("or-else"),
    CONDITIONAL("?"),
    STAR("*"),
    PLUS("+"),
    NORMALISE("!"),
    NOT("not"),
    TEST("test"),
    TRY("try"),
    ONE("one");

    private final String token;

    Combinator(String token) {
      this.token = token;
    }

    public String token() {
      return token;
    }

    /** Whether it takes any number of operands from two up. */
    public boolean isInfix() {
      return this == SEQUENCE || this == UNION || this == OR_ELSE;
    }

    public boolean isPostfix() {
      return this == STAR || this == PLUS || this == NORMALISE;
    }

    public int precedence() {
      return switch (this) {
        case SEQUENCE -> 39;
        case UNION -> 41;
        case OR_ELSE -> 43;
        case CONDITIONAL -> 55;
        default -> isPostfix() ? 15 : 0;
      };
    }
  }

  /** The precedence of a match, and the highest of what may follow {@code using}. */
  int MATCH_PRECEDENCE = 21;

  /** A combinator on its operands. */
  record Compound(Combinator combinator, List<Strategy> operands) implements Strategy {
    /** Flattens nested uses of an infix combinator. */
    public static Compound of(Combinator combinator, List<Strategy> operands) {
      List<Strategy> flat = new ArrayList<>();
      for (Strategy operand : operands) {
        flat.addAll(
            combinator.isInfix()
                    && operand instanceof Compound inner
                    && inner.combinator == combinator
                ? inner.operands
                : List.of(operand));
      }
      return new Compound(combinator, flat);
    }
  }

  /**
   * One application of a rule.
   *
   * @param label null for {@code all}
   * @param premises a strategy for each rewrite condition
   */
  record Apply(
      @Nullable String label, Substitution substitution, List<Strategy> premises, boolean top)
      implements Strategy {}

  /**
   * A test, or with {@code using} a {@code matchrew}, which rewrites what some variables matched.
   */
  record Match(Place place, Term pattern, List<Conjunct> condition, Map<Variable, Strategy> using)
      implements Strategy {}

  /** A call of a named strategy. It runs every definition that matches. */
  record Call(String name, List<Term> arguments) implements Strategy {
    public List<Kind> kinds() {
      return arguments.stream().map(argument -> argument.symbol().range()).toList();
    }
  }

  /** A call that a view has mapped to an expression, which sees no variables but its parameters. */
  record Inlined(List<Variable> parameters, List<Term> arguments, Strategy body)
      implements Strategy {}

  /** {@code strat name : domain @ subject}. */
  record Rank(String name, List<Sort> domain, Sort subject, Annotations annotations) {
    public List<Kind> kinds() {
      return domain.stream().map(Sort::kind).toList();
    }
  }

  /** {@code csd head := body if condition}. */
  record Definition(Call head, Strategy body, List<Conjunct> condition, Annotations annotations) {}
}
