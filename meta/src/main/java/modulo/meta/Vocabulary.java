package modulo.meta;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import modulo.engine.builtin.Values;
import modulo.engine.source.Mistake;
import modulo.engine.term.Names;
import modulo.engine.term.Numeral;
import modulo.engine.term.Rank;
import modulo.engine.term.Role;
import modulo.engine.term.Signature;
import modulo.engine.term.SmallInt;
import modulo.engine.term.Sort;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.term.TextLiteral;

/** The constructors of META-LEVEL in one signature, by their roles less the colon. */
final class Vocabulary {
  private final Map<String, Symbol> symbols = new HashMap<>();
  private final String[] roles;

  /** By name, since a sort would keep its whole module alive. */
  private final Map<String, Term> types = new HashMap<>();

  private final Signature signature;
  private final Symbol qids;

  Vocabulary(Signature signature) {
    this.signature = signature;
    roles = new String[signature.symbols().size()];
    Arrays.fill(roles, "");
    for (Symbol symbol : signature.symbols()) {
      for (Rank rank : symbol.ranks()) {
        if (rank.attributes().role().startsWith(":")) {
          roles[symbol.index()] = rank.attributes().role().substring(1);
          symbols.putIfAbsent(roles[symbol.index()], symbol);
        }
      }
    }
    Symbol list = symbols.getOrDefault("terms", symbols.get("qid-list"));
    qids = requireNonNull(requireNonNull(list).range().withRole(Role.QID));
  }

  Symbol symbol(String role) {
    return requireNonNull(symbols.get(role), role);
  }

  /** The role of a term's symbol, or the empty text. */
  String role(Term term) {
    return roles[term.symbol().index()];
  }

  Term make(String role, Term... arguments) {
    return symbol(role).apply(arguments);
  }

  /** A list or a set, which may be empty if its operator has an identity. */
  Term join(String role, Collection<Term> items) {
    return make(role, items.toArray(new Term[0]));
  }

  /** The items of a list or a set. */
  List<Term> items(String role, Term term) {
    Symbol symbol = symbol(role);
    return term.symbol() == symbol
        ? Arrays.asList(term.arguments())
        : term.equals(symbol.identity()) ? List.of() : List.of(term);
  }

  Term qid(String name) {
    return TextLiteral.qid(qids, name);
  }

  Term qids(String role, Collection<String> names) {
    return join(role, names.stream().map(this::qid).toList());
  }

  Term type(Sort sort) {
    return types.computeIfAbsent(sort.name(), name -> qid(Names.escape(name)));
  }

  Term number(long value) {
    return requireNonNull(Values.integer(symbol("nat-list").range(), value));
  }

  Term string(String bytes) {
    return TextLiteral.string(requireNonNull(signature.withRole(Role.STRING)), bytes);
  }

  /** The text of an identifier or a string. */
  String text(Term term) {
    if (term instanceof TextLiteral literal) {
      return literal.text();
    }
    throw unexpected("an identifier", term);
  }

  List<String> texts(String role, Term term) {
    return items(role, term).stream().map(this::text).toList();
  }

  /** The value of a natural number, at most the largest long. */
  long natural(Term term) {
    if (term instanceof Numeral number && number.signum() >= 0) {
      return number instanceof SmallInt small ? small.longValue() : Long.MAX_VALUE;
    }
    throw unexpected("a natural number", term);
  }

  /** Checks that a term has one of the roles, and returns that. */
  String expect(Term term, String what, String... wanted) {
    for (String role : wanted) {
      if (role.equals(role(term))) {
        return role;
      }
    }
    throw unexpected(what, term);
  }

  Mistake unexpected(String what, Term found) {
    return new Mistake(
        "expected "
            + what
            + ", but found "
            + (found.isAtom()
                ? "`" + found + "`"
                : "a term of `" + Names.unescape(found.symbol().name()) + "`"));
  }
}
