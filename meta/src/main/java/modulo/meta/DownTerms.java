package modulo.meta;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import modulo.engine.source.Mistake;
import modulo.engine.syntax.Sentence;
import modulo.engine.term.FloatLiteral;
import modulo.engine.term.Kind;
import modulo.engine.term.LargeIntegers;
import modulo.engine.term.Names;
import modulo.engine.term.QidShape;
import modulo.engine.term.Role;
import modulo.engine.term.Signature;
import modulo.engine.term.SmtNumber;
import modulo.engine.term.Sort;
import modulo.engine.term.Substitution;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.term.TextLiteral;
import modulo.engine.term.Tower;
import modulo.engine.term.Variable;
import modulo.engine.term.Written;
import modulo.engine.theory.Conjunct;
import modulo.engine.theory.Statement;
import org.jspecify.annotations.Nullable;

/** Reads meta-terms, and the substitutions and conditions made of them, in one signature. */
final class DownTerms {
  private static final int MAX_CACHED = 1 << 16;

  private final Vocabulary words;
  private final Signature signature;
  private final Map<String, Term> atoms = new HashMap<>();

  private final Translations recent = new Translations();

  DownTerms(Vocabulary words, Signature signature) {
    this.words = words;
    this.signature = signature;
  }

  Sort type(Term quoted) {
    return type(words.text(quoted));
  }

  private Sort type(String name) {
    Sort sort = signature.type(Names.unescape(name));
    if (sort == null) {
      throw new Mistake("the module has no sort or kind `" + Names.unescape(name) + "`");
    }
    return sort;
  }

  /** The term, in normal form modulo the axioms. */
  Term term(Term quoted) {
    return term(quoted, false, new IdentityHashMap<>(4));
  }

  /** The term with its grouping, as the right-hand side of a statement keeps it. */
  Term formula(Term quoted) {
    return Written.grouped(written(quoted));
  }

  /** The term with no axiom applied. */
  Term written(Term quoted) {
    return term(quoted, true, new IdentityHashMap<>(4));
  }

  private Term term(Term quoted, boolean asWritten, IdentityHashMap<Term, Term> done) {
    if (quoted instanceof TextLiteral qid && qid.isQid()) {
      if (atoms.size() > MAX_CACHED) {
        atoms.clear();
      }
      return atoms.computeIfAbsent(qid.text(), this::atom);
    }
    words.expect(quoted, "a meta-term", "application");
    Term known = asWritten ? null : recent.get(quoted);
    known = known != null ? known : done.get(quoted);
    if (known == null) {
      Term list = quoted.argument(1);
      Term[] arguments = words.role(list).equals("terms") ? list.arguments() : new Term[] {list};
      for (int i = 0; i < arguments.length; i++) {
        arguments[i] = term(arguments[i], asWritten, done);
      }
      known = application(words.text(quoted.argument(0)), arguments, asWritten);
      done.put(quoted, known);
      if (!asWritten) {
        recent.put(quoted, known);
      }
    }
    return known;
  }

  private Term application(String name, Term[] arguments, boolean asWritten) {
    Symbol symbol = operator(name, arguments);
    if (symbol != null) {
      return asWritten ? new Written(symbol, arguments) : symbol.apply(arguments);
    }
    int caret = name.lastIndexOf('^');
    symbol =
        caret > 0 && Sentence.isNumber(name.substring(caret + 1))
            ? operator(name.substring(0, caret), arguments)
            : null;
    if (symbol != null
        && symbol.family() == Symbol.Family.ITERATED
        && name.charAt(caret + 1) != '0') {
      BigInteger exponent = LargeIntegers.decimal(name.substring(caret + 1));
      return asWritten
          ? new Written(symbol, exponent, arguments)
          : Tower.of(symbol, exponent, arguments[0]);
    }
    throw new Mistake(
        "the module has no operator `"
            + Names.unescape(name)
            + "` on "
            + Arrays.stream(arguments)
                .map(argument -> argument.symbol().range().toString())
                .collect(Collectors.joining(" ")));
  }

  private @Nullable Symbol operator(String name, Term[] arguments) {
    for (Symbol symbol : signature.symbols(name)) {
      boolean fits =
          symbol.arity() == arguments.length || (symbol.isAssociative() && arguments.length > 2);
      for (int i = 0; fits && i < arguments.length; i++) {
        fits =
            arguments[i].symbol().range() == symbol.domain().get(Math.min(i, symbol.arity() - 1));
      }
      if (fits) {
        return symbol;
      }
    }
    return null;
  }

  private Term atom(String text) {
    int sign = QidShape.separator(text);
    if (sign <= 0) {
      throw new Mistake(
          "`'"
              + text
              + "` is neither a constant, such as `'0.Zero`, nor a variable, such as `'N:Nat`");
    }
    String name = text.substring(0, sign);
    Sort sort = type(text.substring(sign + 1));
    if (text.charAt(sign) == ':') {
      return signature.variable(name, sort);
    }
    Kind kind = sort.kind();
    Symbol constant = signature.symbol(name, List.of(), kind);
    if (constant != null && !Role.isLiteral(constant.role())) {
      return constant.constant();
    }
    Symbol numbers = kind.withRole(SmtNumber.roleOf(name));
    if (numbers != null) {
      return SmtNumber.of(numbers, name);
    }
    Symbol literal =
        kind.withRole(
            name.startsWith("'")
                ? Role.QID
                : TextLiteral.isString(name)
                    ? Role.STRING
                    : FloatLiteral.isFloat(name) ? Role.FLOAT : "");
    if (literal == null) {
      throw new Mistake(
          "the module has no constant `" + Names.unescape(name) + "` in the kind " + kind);
    }
    if (name.startsWith("'")) {
      return TextLiteral.qid(literal, name.substring(1));
    }
    return name.startsWith("\"")
        ? TextLiteral.string(literal, TextLiteral.unquote(name))
        : new FloatLiteral(literal, Double.parseDouble(name));
  }

  Variable variable(Term quoted) {
    if (term(quoted) instanceof Variable variable) {
      return variable;
    }
    throw words.unexpected("a variable", quoted);
  }

  /** Returns the second term, once it is known to lie in the kind of the first. */
  static Term inKindOf(Term first, Term second) {
    if (first.symbol().range() != second.symbol().range()) {
      throw new Mistake(
          "a term of the kind "
              + second.symbol().range()
              + " stands where one of "
              + first.symbol().range()
              + " is needed");
    }
    return second;
  }

  Substitution substitution(Term quoted) {
    Map<Variable, Term> bindings = new LinkedHashMap<>();
    for (Term assignment : words.items("substitution", quoted)) {
      words.expect(assignment, "an assignment", "assignment");
      Variable variable = variable(assignment.argument(0));
      if (bindings.put(variable, inKindOf(variable, term(assignment.argument(1)))) != null) {
        throw new Mistake("the substitution binds `" + variable + "` twice");
      }
    }
    return Substitution.copyOf(bindings);
  }

  /** The sort that a term is to be tested for or given. */
  Sort sortFor(Term term, Term quoted) {
    Sort sort = type(quoted);
    if (sort.kind() != term.symbol().range()) {
      throw new Mistake("the sort `" + sort + "` is not in the kind " + term.symbol().range());
    }
    return sort;
  }

  List<Conjunct> condition(Term quoted) {
    List<Conjunct> condition = new ArrayList<>();
    for (Term part : words.items("condition", quoted)) {
      String role =
          words.expect(part, "a condition", "equality", "sort-test", "binding", "rewrite");
      Term left = role.equals("binding") ? term(part.argument(0)) : formula(part.argument(0));
      Term right = part.argument(1);
      condition.add(
          switch (role) {
            case "equality" -> new Conjunct.Equality(left, inKindOf(left, formula(right)));
            case "sort-test" -> new Conjunct.SortTest(left, sortFor(left, right));
            case "binding" -> new Conjunct.Binding(left, inKindOf(left, formula(right)));
            default -> new Conjunct.Rewrite(left, inKindOf(left, term(right)));
          });
    }
    return condition;
  }

  /** The condition of a query, whose variables the pattern must bind. */
  List<Conjunct> condition(Term quoted, Term pattern) {
    List<Conjunct> condition = condition(quoted);
    Variable unbound = Statement.unbound(pattern.variables(), condition, null);
    if (unbound != null) {
      throw new Mistake("nothing binds `" + unbound + "` before the condition uses it");
    }
    return condition;
  }
}
