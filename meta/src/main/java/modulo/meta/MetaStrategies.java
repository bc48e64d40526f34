package modulo.meta;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import modulo.engine.mixfix.StrategyCheck;
import modulo.engine.mixfix.StrategyNames;
import modulo.engine.source.Mistake;
import modulo.engine.source.Word;
import modulo.engine.term.Substitution;
import modulo.engine.term.Term;
import modulo.engine.term.Variable;
import modulo.engine.theory.Annotations;
import modulo.engine.theory.Strategy;
import modulo.engine.theory.Strategy.Combinator;

/** Carries strategies, their declarations and their definitions between the levels. */
final class MetaStrategies {
  private final Vocabulary words;
  private final MetaAttributes attributes;

  MetaStrategies(Vocabulary words) {
    this.words = words;
    attributes = new MetaAttributes(words);
  }

  private static String roleOf(Combinator combinator) {
    return combinator.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  Term up(Strategy strategy, UpTerms terms) {
    if (strategy instanceof Strategy.Compound compound) {
      return words.join(roleOf(compound.combinator()), up(compound.operands(), terms));
    }
    if (strategy instanceof Strategy.Apply apply) {
      Term rule =
          apply.label() == null
              ? words.make("all")
              : words.make(
                  "apply",
                  words.qid(apply.label()),
                  terms.substitution(apply.substitution()),
                  words.join("strategies", up(apply.premises(), terms)));
      return apply.top() ? words.make("top", rule) : rule;
    }
    if (strategy instanceof Strategy.Match match) {
      List<Term> parts =
          new ArrayList<>(List.of(terms.term(match.pattern()), terms.condition(match.condition())));
      if (!match.using().isEmpty()) {
        parts.add(
            words.join(
                "usings",
                match.using().entrySet().stream()
                    .map(
                        each ->
                            words.make(
                                "using", terms.term(each.getKey()), up(each.getValue(), terms)))
                    .toList()));
      }
      return words.join(
          match.place().prefix() + (match.using().isEmpty() ? "match" : "matchrew"), parts);
    }
    if (strategy instanceof Strategy.Call call) {
      return words.make(
          "call",
          words.qid(call.name()),
          words.join("terms", call.arguments().stream().map(terms::term).toList()));
    }
    Strategy.Inlined call = (Strategy.Inlined) strategy;
    Substitution arguments = Substitution.of(call.parameters(), call.arguments());
    return substitute(up(call.body(), terms), arguments, terms);
  }

  /** Puts the arguments of a call in place of its parameters, in the meta-term of its body. */
  private static Term substitute(Term quoted, Substitution arguments, UpTerms terms) {
    for (Map.Entry<Variable, Term> each : arguments.entrySet()) {
      if (quoted.equals(terms.term(each.getKey()))) {
        return terms.term(each.getValue());
      }
    }
    Term[] parts = quoted.arguments();
    for (int i = quoted.symbol().role().equals(":assignment") ? 1 : 0; i < parts.length; i++) {
      parts[i] = substitute(parts[i], arguments, terms);
    }
    return quoted.withArguments(parts);
  }

  private List<Term> up(List<Strategy> strategies, UpTerms terms) {
    return strategies.stream().map(each -> up(each, terms)).toList();
  }

  Term up(Strategy.Rank rank, UpTerms terms) {
    return words.make(
        "strat-declaration",
        words.qid(rank.name()),
        words.join("qid-list", rank.domain().stream().map(words::type).toList()),
        words.type(rank.subject()),
        attributes.up(rank.annotations(), terms));
  }

  Term up(Strategy.Definition definition, UpTerms terms) {
    Term head = up(definition.head(), terms);
    Term body = up(definition.body(), terms);
    Term extras = attributes.up(definition.annotations(), terms);
    return definition.condition().isEmpty()
        ? words.make("sd", head, body, extras)
        : words.make("csd", head, body, terms.condition(definition.condition()), extras);
  }

  Strategy.Rank rank(Term quoted, DownTerms terms) {
    words.expect(quoted, "a strategy declaration", "strat-declaration");
    return new Strategy.Rank(
        words.text(quoted.argument(0)),
        words.items("qid-list", quoted.argument(1)).stream().map(terms::type).toList(),
        terms.type(quoted.argument(2)),
        attributes.down(quoted.argument(3), terms));
  }

  Strategy.Definition definition(Term quoted, DownTerms terms, StrategyNames names, Word place) {
    boolean conditional = words.expect(quoted, "a strategy definition", "sd", "csd").equals("csd");
    words.expect(quoted.argument(0), "a call of a strategy", "call");
    Strategy.Definition definition =
        new Strategy.Definition(
            (Strategy.Call) down(quoted.argument(0), terms, names),
            down(quoted.argument(1), terms, names),
            conditional ? terms.condition(quoted.argument(2)) : List.of(),
            attributes.down(quoted.argument(quoted.size() - 1), terms));
    if (!definition.annotations().has(Annotations.Mark.NONEXEC)) {
      new StrategyCheck(new StrategyNames(Map.of(), List.of()), List.of(), place, warning -> {})
          .check(definition);
    }
    return definition;
  }

  Strategy down(Term quoted, DownTerms terms, StrategyNames names) {
    String role = words.role(quoted);
    for (Combinator combinator : Combinator.values()) {
      if (role.equals(roleOf(combinator))) {
        return Strategy.Compound.of(
            combinator,
            Arrays.stream(quoted.arguments()).map(each -> down(each, terms, names)).toList());
      }
    }
    for (Strategy.Place place : Strategy.Place.values()) {
      if (role.equals(place.prefix() + "match") || role.equals(place.prefix() + "matchrew")) {
        Map<Variable, Strategy> using = new LinkedHashMap<>();
        for (Term pair :
            quoted.size() > 2 ? words.items("usings", quoted.argument(2)) : List.<Term>of()) {
          words.expect(pair, "a variable and its strategy", "using");
          using.put(terms.variable(pair.argument(0)), down(pair.argument(1), terms, names));
        }
        return new Strategy.Match(
            place, terms.term(quoted.argument(0)), terms.condition(quoted.argument(1)), using);
      }
    }
    if (role.equals("call")) {
      Strategy.Call call =
          new Strategy.Call(
              words.text(quoted.argument(0)),
              words.items("terms", quoted.argument(1)).stream().map(terms::term).toList());
      if (names.strategies().stream()
          .noneMatch(
              rank -> rank.name().equals(call.name()) && rank.kinds().equals(call.kinds()))) {
        throw new Mistake("the module has no strategy `" + call.name() + "` with those arguments");
      }
      return call;
    }
    Term rule = role.equals("top") ? quoted.argument(0) : quoted;
    if (words.expect(rule, "a strategy", "all", "apply").equals("all")) {
      return new Strategy.Apply(null, Substitution.EMPTY, List.of(), rule != quoted);
    }
    return new Strategy.Apply(
        words.text(rule.argument(0)),
        terms.substitution(rule.argument(1)),
        words.items("strategies", rule.argument(2)).stream()
            .map(each -> down(each, terms, names))
            .toList(),
        rule != quoted);
  }
}
