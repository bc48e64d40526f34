package modulo.meta;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import modulo.engine.rewrite.Occurrences;
import modulo.engine.rewrite.Position;
import modulo.engine.term.Constant;
import modulo.engine.term.FloatLiteral;
import modulo.engine.term.Names;
import modulo.engine.term.Numeral;
import modulo.engine.term.SmtNumber;
import modulo.engine.term.Substitution;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.term.TextLiteral;
import modulo.engine.term.Variable;
import modulo.engine.term.Written;
import modulo.engine.theory.Conjunct;

/** Makes meta-terms of the terms, substitutions, contexts and conditions of one signature. */
final class UpTerms {
  private final Vocabulary words;
  private final Map<Symbol, Term> names = new HashMap<>();
  private final Map<Term, Term> constants = new HashMap<>();

  private final Translations recent = new Translations();

  UpTerms(Vocabulary words) {
    this.words = words;
  }

  Term term(Term term) {
    Term known = recent.get(term);
    return known != null ? known : term(term, new IdentityHashMap<>(4));
  }

  /** What is shared below stays shared above, so that the cost is that of the graph. */
  private Term term(Term term, IdentityHashMap<Term, Term> done) {
    Term known = recent.get(term);
    if (known != null) {
      return known;
    }
    known = term.size() == 0 ? atom(term) : term.isAtom() ? null : done.get(term);
    if (known == null) {
      Term[] arguments = term.arguments();
      for (int i = 0; i < arguments.length; i++) {
        arguments[i] = term(arguments[i], done);
      }
      known = application(term.symbol(), Written.exponent(term), arguments);
      if (!term.isAtom()) {
        done.put(term, known);
      }
    }
    recent.put(term, known);
    return known;
  }

  private Term atom(Term term) {
    boolean cached =
        !(term instanceof TextLiteral || term instanceof FloatLiteral || term instanceof SmtNumber)
            && !term.symbol().hasMemberships();
    Term known = cached ? constants.get(term) : null;
    if (known == null) {
      String name =
          term instanceof Variable variable
              ? variable.name() + ":"
              : (term instanceof Constant || term instanceof Numeral ? term.symbol().name() : term)
                  + ".";
      known =
          words.qid(
              name
                  + Names.escape(
                      (term instanceof Variable variable ? variable.declaredSort() : term.sort())
                          .name()));
      if (cached) {
        constants.put(term, known);
      }
    }
    return known;
  }

  private Term application(Symbol symbol, BigInteger exponent, Term... arguments) {
    Term name =
        exponent.equals(BigInteger.ONE)
            ? names.computeIfAbsent(symbol, unused -> words.qid(symbol.name()))
            : words.qid(symbol.name() + "^" + exponent);
    return words
        .symbol("application")
        .apply(name, arguments.length == 1 ? arguments[0] : words.make("terms", arguments));
  }

  Term substitution(Substitution bindings) {
    List<Term> assignments = new ArrayList<>();
    bindings.forEach(
        (variable, value) ->
            assignments.add(words.make("assignment", term(variable), term(value))));
    return words.join("substitution", assignments);
  }

  /** The whole term, with a hole for what the current solution matched. */
  Term context(Occurrences found) {
    Position position = found.position();
    Term inner = words.make("hole");
    if (!found.solution().isWhole()) {
      List<Term> outside = found.solution().outside();
      Term rest = outside.get(1);
      inner =
          switch (rest.symbol().family()) {
            case SEQUENCE -> around(rest, outside.get(0).arguments(), inner, rest.arguments());
            case MULTISET -> around(rest, rest.arguments(), inner, new Term[0]);
            default -> around(rest, new Term[0], inner, new Term[0]);
          };
    }
    for (Position at = position; at.parent() != null; at = at.parent()) {
      Term parent = at.parent().term();
      Term[] all = parent.arguments();
      int place = -1;
      for (int i = 0; i <= at.index(); i++) {
        place += parent.multiplicity(i);
      }
      inner =
          around(
              parent,
              Arrays.copyOf(all, place),
              inner,
              Arrays.copyOfRange(all, place + 1, all.length));
    }
    return inner;
  }

  private Term around(Term shape, Term[] before, Term inner, Term[] after) {
    Term[] arguments = new Term[before.length + 1 + after.length];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] =
          i == before.length
              ? inner
              : term(i < before.length ? before[i] : after[i - before.length - 1]);
    }
    return application(shape.symbol(), Written.exponent(shape), arguments);
  }

  Term condition(List<Conjunct> condition) {
    List<Term> parts = new ArrayList<>();
    for (Conjunct conjunct : condition) {
      Term input = term(conjunct.inputs().get(0));
      if (conjunct instanceof Conjunct.Equality equality) {
        parts.add(words.make("equality", input, term(equality.right())));
      } else if (conjunct instanceof Conjunct.SortTest test) {
        parts.add(words.make("sort-test", input, words.type(test.sort())));
      } else {
        Term pattern = term(requireNonNull(conjunct.pattern()));
        parts.add(
            conjunct instanceof Conjunct.Binding
                ? words.make("binding", pattern, input)
                : words.make("rewrite", input, pattern));
      }
    }
    return words.join("condition", parts);
  }
}
