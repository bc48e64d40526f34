package modulo.engine;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import modulo.engine.builtin.Values;
import modulo.engine.module.Module;
import modulo.engine.syntax.Lexer;
import modulo.engine.term.FloatLiteral;
import modulo.engine.term.Kind;
import modulo.engine.term.Names;
import modulo.engine.term.Role;
import modulo.engine.term.Symbol;
import modulo.engine.term.TextLiteral;
import org.jspecify.annotations.Nullable;

/**
 * A module with all that it imports, as it was when {@link Session#theory} gave it. It makes terms,
 * and reduces none. A method that builds a term from Java values throws {@link
 * IllegalArgumentException} if the module has no such term, or has it in more than one kind.
 */
public final class Theory {
  final Calls calls;
  final Module module;

  Theory(Calls calls, Module module) {
    this.calls = calls;
    this.module = module;
  }

  /** The name of the module. */
  public String name() {
    return module.name();
  }

  /**
   * Reads one term, with no final period. Messages give {@code <term>} as their file.
   *
   * @throws ModuloException if the text is no term
   */
  public Term parse(String text) {
    return calls.build(
        "<term>", context -> new Term(this, Computation.parse(context, module, "<term>", text)));
  }

  /**
   * An operator, such as {@code _+_}, on arguments. An associative one takes two or more, and a
   * constant none.
   */
  public Term apply(String operator, Term... arguments) {
    modulo.engine.term.Term[] nodes = new modulo.engine.term.Term[arguments.length];
    Arrays.setAll(nodes, i -> requireOwn(arguments[i]));
    List<String> sorts = Arrays.stream(arguments).map(Term::sort).toList();
    return only(
        "operator `" + operator + "` on " + sorts,
        module.signature().symbols(Names.join(Lexer.tokens(operator))),
        symbol -> accepts(symbol, nodes) ? Term.steadily(() -> symbol.apply(nodes.clone())) : null);
  }

  private static boolean accepts(Symbol symbol, modulo.engine.term.Term[] nodes) {
    boolean fits = symbol.isAssociative() ? nodes.length >= 2 : nodes.length == symbol.arity();
    for (int i = 0; fits && i < nodes.length; i++) {
      fits = nodes[i].sort().kind() == symbol.domain().get(Math.min(i, symbol.arity() - 1));
    }
    return fits && !Role.isLiteral(symbol.role());
  }

  /** {@code true} or {@code false}. */
  public Term of(boolean value) {
    return literal("truth value", kind -> Values.truth(kind, value));
  }

  /** An integer. A negative one needs {@code INT}. */
  public Term of(long value) {
    return of(BigInteger.valueOf(value));
  }

  /** An integer of any size. */
  public Term of(BigInteger value) {
    return literal(
        value.signum() < 0 ? "negative integer" : "integer", kind -> Values.integer(kind, value));
  }

  /** A float, which cannot be NaN. */
  public Term of(double value) {
    return literal(
        "float " + value,
        kind -> {
          Symbol symbol = kind.withRole(Role.FLOAT);
          return symbol == null || Double.isNaN(value) ? null : new FloatLiteral(symbol, value);
        });
  }

  /** A string of the UTF-8 bytes of any text. */
  public Term of(String value) {
    return literal("string", kind -> Values.string(kind, TextLiteral.encode(value)));
  }

  /** The quoted identifier {@code 'name}, which must be one token. */
  public Term identifier(String name) {
    checkArgument(
        Lexer.tokens("'" + name).equals(List.of("'" + name)), "`'%s` is not one token", name);
    return literal(
        "quoted identifier",
        kind -> {
          Symbol symbol = kind.withRole(Role.QID);
          return symbol == null ? null : TextLiteral.qid(symbol, name);
        });
  }

  private Term literal(String what, Function<Kind, modulo.engine.term.@Nullable Term> maker) {
    return only(what, module.signature().kinds(), maker);
  }

  private <T> Term only(
      String what, List<T> candidates, Function<T, modulo.engine.term.@Nullable Term> maker) {
    modulo.engine.term.Term found = null;
    for (T candidate : candidates) {
      modulo.engine.term.Term made = maker.apply(candidate);
      if (made != null && found != null) {
        throw new IllegalArgumentException(
            "`" + this + "` has the " + what + " in several kinds; parse `(TERM).Sort` to choose");
      }
      found = made == null ? found : made;
    }
    if (found == null) {
      throw new IllegalArgumentException("`" + this + "` has no " + what);
    }
    return new Term(this, found);
  }

  modulo.engine.term.Term requireOwn(Term term) {
    if (!equals(term.theory())) {
      throw new IllegalArgumentException(
          term.theory().name().equals(name())
              ? "the term is of another session's `" + this + "`, or of another version of it"
              : "the term belongs to `" + term.theory() + "`, not to `" + this + "`");
    }
    return term.node;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Theory theory && theory.module == module;
  }

  @Override
  public int hashCode() {
    return module.hashCode();
  }

  @Override
  public String toString() {
    return name();
  }
}
