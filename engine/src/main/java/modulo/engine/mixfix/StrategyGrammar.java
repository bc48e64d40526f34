package modulo.engine.mixfix;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import modulo.engine.source.Mistake;
import modulo.engine.source.Word;
import modulo.engine.term.Kind;
import modulo.engine.term.Signature;
import modulo.engine.term.Substitution;
import modulo.engine.term.Term;
import modulo.engine.term.Variable;
import modulo.engine.term.Written;
import modulo.engine.theory.Annotations;
import modulo.engine.theory.Conjunct;
import modulo.engine.theory.Strategy;
import modulo.engine.theory.Strategy.Combinator;

/** Adds the strategy language to the grammar of a module's terms. */
final class StrategyGrammar {
  private record Assignment(Term variable, Object value) {}

  private final TermGrammar terms;
  private final Grammar grammar;
  private final Signature signature;
  private final int strategy;
  private final Grammar.Hole any;

  private final StrategyNames names;

  StrategyGrammar(TermGrammar terms, Signature signature, StrategyNames names) {
    this.names = names;
    this.terms = terms;
    this.signature = signature;
    grammar = terms.grammar;
    strategy = grammar.newNonterminal();
    any = TermGrammar.any(strategy);
  }

  void install() {
    grammar.add(strategy, 0, List.of("(", any, ")"), parts -> parts[1]);
    for (Combinator combinator : Combinator.values()) {
      addCombinator(combinator);
    }
    addApplications(names.labels().keySet());
    addMatches();
    addForms(addCalls(names.strategies()));
  }

  private void addCombinator(Combinator combinator) {
    int precedence = combinator.precedence();
    Grammar.Hole tighter = new Grammar.Hole(strategy, precedence - 1);
    Grammar.Hole same = new Grammar.Hole(strategy, precedence);
    String token = combinator.token();
    List<Object> elements =
        switch (combinator) {
          case IDLE, FAIL -> List.of(token);
          case SEQUENCE, UNION, OR_ELSE -> List.of(tighter, token, same);
          case CONDITIONAL -> List.of(tighter, token, any, ":", same);
          case STAR, PLUS, NORMALISE -> List.of(same, token);
          case NOT, TEST, TRY, ONE -> List.of(token, "(", any, ")");
        };
    grammar.add(
        strategy,
        precedence,
        elements,
        parts -> Strategy.Compound.of(combinator, only(Strategy.class, parts)));
  }

  /** The values of a type among the parts of a phrase, and in the lists among them. */
  private static <T> List<T> only(Class<T> type, Object[] parts) {
    return Arrays.stream(parts)
        .flatMap(
            part ->
                part instanceof TermGrammar.Items items ? items.values().stream() : Stream.of(part))
        .filter(type::isInstance)
        .map(type::cast)
        .toList();
  }

  /** A hole for one or more of an item, with commas between. */
  private Grammar.Hole listOf(Grammar.Hole item) {
    int list = grammar.newNonterminal();
    grammar.add(list, 0, List.of(item), parts -> TermGrammar.Items.of(parts[0]));
    grammar.add(
        list,
        0,
        List.of(TermGrammar.any(list), ",", item),
        parts -> ((TermGrammar.Items) parts[0]).plus(parts[2]));
    return TermGrammar.any(list);
  }

  /** A hole for a list of variables, each before a sign and a value. */
  private Grammar.Hole assignments(String sign, Function<Kind, Grammar.Hole> value) {
    int assignment = grammar.newNonterminal();
    for (Kind kind : signature.kinds()) {
      grammar.add(
          assignment,
          0,
          List.of(TermGrammar.variable(kind), sign, value.apply(kind)),
          parts ->
              new Assignment(
                  requireNonNull(terms.classifier.variable(((Word) parts[0]).text())), parts[2]));
    }
    return listOf(TermGrammar.any(assignment));
  }

  private static <T> Map<Variable, T> assigned(Object[] parts, Function<Object, T> value) {
    Map<Variable, T> map = new LinkedHashMap<>();
    for (Assignment each : only(Assignment.class, parts)) {
      if (map.put((Variable) each.variable(), value.apply(each.value())) != null) {
        throw new Mistake(
            (Word) parts[0], "the variable `" + each.variable() + "` is listed twice");
      }
    }
    return map;
  }

  private void addApplications(Set<String> labels) {
    int application = grammar.newNonterminal();
    List<Object> substitution =
        List.of(
            "[", assignments("<-", kind -> new Grammar.Hole(kind.index(), Notation.PREFIX)), "]");
    List<Object> premises = List.of("{", listOf(any), "}");
    grammar.add(
        application,
        0,
        List.of("all"),
        parts -> new Strategy.Apply(null, Substitution.EMPTY, List.of(), false));
    for (String label : labels) {
      for (int extras = 0; extras < 4; extras++) {
        List<Object> elements = new ArrayList<>(List.of(label));
        elements.addAll(extras % 2 == 1 ? substitution : List.of());
        elements.addAll(extras / 2 == 1 ? premises : List.of());
        grammar.add(
            application,
            0,
            elements,
            parts ->
                new Strategy.Apply(
                    label,
                    Substitution.copyOf(assigned(parts, value -> Written.grouped((Term) value))),
                    only(Strategy.class, parts),
                    false));
      }
    }
    grammar.add(strategy, 0, List.of(TermGrammar.any(application)), parts -> parts[0]);
    grammar.add(
        strategy,
        0,
        List.of("top", "(", TermGrammar.any(application), ")"),
        parts -> {
          Strategy.Apply inner = (Strategy.Apply) parts[2];
          return new Strategy.Apply(inner.label(), inner.substitution(), inner.premises(), true);
        });
  }

  private void addMatches() {
    Grammar.Hole condition = TermGrammar.any(terms.condition);
    Grammar.Hole using =
        assignments("using", kind -> new Grammar.Hole(strategy, Strategy.MATCH_PRECEDENCE));
    for (Strategy.Place place : Strategy.Place.values()) {
      for (List<Object> suchThat :
          List.<List<Object>>of(
              List.of(), List.of("s.t.", condition), List.of("such", "that", condition))) {
        for (boolean rewrites : List.of(false, true)) {
          List<Object> elements =
              new ArrayList<>(
                  List.of(
                      place.prefix() + (rewrites ? "matchrew" : "match"),
                      TermGrammar.any(terms.nonterminal(Form.TERM))));
          elements.addAll(suchThat);
          elements.addAll(rewrites ? List.of("by", using) : List.of());
          grammar.add(
              strategy,
              Strategy.MATCH_PRECEDENCE,
              elements,
              parts ->
                  new Strategy.Match(
                      place,
                      Written.canonical((Term) parts[1]),
                      only(Conjunct.class, parts),
                      assigned(parts, Strategy.class::cast)));
        }
      }
    }
  }

  /**
   * Returns the hole for the head of a definition. Elsewhere a rule's label, alone, is the rule.
   */
  private Grammar.Hole addCalls(List<Strategy.Rank> ranks) {
    int call = grammar.newNonterminal();
    int head = grammar.newNonterminal();
    Set<List<Object>> added = new HashSet<>();
    for (Strategy.Rank rank : ranks) {
      if (!added.add(List.of(rank.name(), rank.kinds()))) {
        continue;
      }
      Grammar.Action action =
          parts ->
              new Strategy.Call(
                  rank.name(), only(Term.class, parts).stream().map(Written::grouped).toList());
      List<Object> elements = new ArrayList<>(List.of(rank.name(), "("));
      for (Kind kind : rank.kinds()) {
        elements.addAll(elements.size() > 2 ? List.of(",") : List.of());
        elements.add(
            new Grammar.Hole(
                kind.index(), rank.kinds().size() == 1 ? Notation.ANY : Notation.PREFIX));
      }
      elements.add(")");
      grammar.add(call, 0, elements, action);
      if (rank.domain().isEmpty()) {
        grammar.add(
            names.labels().containsKey(rank.name()) ? head : call, 0, List.of(rank.name()), action);
      }
    }
    grammar.add(strategy, 0, List.of(TermGrammar.any(call)), parts -> parts[0]);
    grammar.add(head, 0, List.of(TermGrammar.any(call)), parts -> parts[0]);
    return TermGrammar.any(head);
  }

  private void addForms(Grammar.Hole call) {
    Grammar.Action definition =
        parts ->
            new Strategy.Definition(
                (Strategy.Call) parts[0],
                (Strategy) parts[2],
                only(Conjunct.class, parts),
                Annotations.NONE);
    grammar.add(terms.nonterminal(Form.STRATEGY), 0, List.of(any), parts -> parts[0]);
    grammar.add(terms.nonterminal(Form.DEFINITION), 0, List.of(call, ":=", any), definition);
    grammar.add(
        terms.nonterminal(Form.CONDITIONAL_DEFINITION),
        0,
        List.of(call, ":=", any, "if", TermGrammar.any(terms.condition)),
        definition);
    grammar.add(
        terms.nonterminal(Form.REWRITE_USING),
        0,
        List.of(TermGrammar.any(terms.nonterminal(Form.TERM)), "using", any),
        parts -> new Phrase((Term) parts[0], (Word) parts[1], parts[2], List.of()));
  }
}
