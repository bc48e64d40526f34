package modulo.meta;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import modulo.engine.module.Module;
import modulo.engine.module.ModuleStrategies;
import modulo.engine.module.Operator;
import modulo.engine.module.SortName;
import modulo.engine.term.Names;
import modulo.engine.term.Term;
import modulo.engine.theory.Statement;

/** Makes data of one module, with or without what it imports. */
final class UpModules {
  private final Vocabulary words;
  private final MetaExpressions expressions;
  private final MetaAttributes attributes;
  private final UpTerms terms;
  private final Module module;
  private final boolean flat;

  UpModules(Level level, Module module, boolean flat) {
    words = level.words;
    expressions = new MetaExpressions(words, level.context.place());
    attributes = new MetaAttributes(words);
    terms = new UpTerms(words);
    this.module = module;
    this.flat = flat;
  }

  Term module() {
    String keyword = module.type().withoutObjects().keyword();
    List<Term> parameters =
        module.parameters().stream()
            .map(
                each ->
                    words.make(
                        "parameter",
                        words.qid(each.name()),
                        expressions.up(requireNonNull(each.written()))))
            .toList();
    List<Term> parts = new ArrayList<>(List.of(header(words, module.name(), parameters)));
    for (int i = 0; i < words.symbol(keyword).arity() - 1; i++) {
      parts.add(part(i));
    }
    return words.join(keyword, parts);
  }

  static Term header(Vocabulary words, String name, List<Term> parameters) {
    return parameters.isEmpty()
        ? words.qid(name)
        : words.make("header", words.qid(name), words.join("parameters", parameters));
  }

  /** The part at an index of {@link Descents#PARTS}. */
  Term part(int index) {
    String name = Descents.PARTS.get(index);
    ModuleStrategies strategies = module.strategies();
    Stream<Module> sources = flat ? module.closure().stream() : Stream.of(module);
    Stream<Term> items =
        switch (name) {
          case "imports" ->
              flat
                  ? Stream.of()
                  : module.imports().stream()
                      .filter(each -> !each.module().isParameter())
                      .map(this::importation);
          case "sorts" -> sources.flatMap(source -> source.sorts().stream()).map(this::sort);
          case "subsorts" ->
              sources
                  .flatMap(source -> source.subsorts().stream())
                  .map(pair -> words.make("subsort", sort(pair.lower()), sort(pair.upper())));
          case "ops" -> sources.flatMap(source -> source.operators().stream()).map(this::operator);
          case "mbs" -> statements(Statement.Membership.class);
          case "eqs" -> statements(Statement.Equation.class);
          case "rls" -> statements(Statement.Rule.class);
          case "strats" ->
              (flat ? strategies.names().strategies() : strategies.ranks())
                  .stream().map(rank -> new MetaStrategies(words).up(rank, terms));
          default ->
              (flat ? strategies.allDefinitions() : strategies.definitions())
                  .stream().map(definition -> new MetaStrategies(words).up(definition, terms));
        };
    return words.join(name.equals("sorts") ? "qid-set" : name, items.distinct().toList());
  }

  private Term importation(Module.Import each) {
    return words.make(
        each.mode(),
        each.written() == null ? words.qid(each.module().name()) : expressions.up(each.written()));
  }

  private Term sort(String name) {
    return words.qid(Names.escape(name));
  }

  private Term operator(Operator operator) {
    List<Term> types = new ArrayList<>();
    for (int place = 0; place <= operator.domain().size(); place++) {
      SortName name = place == 0 ? operator.range() : operator.domain().get(place - 1);
      types.add(
          operator.attributes().polymorphic().contains(place)
              ? sort(name.name())
              : words.type(name.in(module.signature())));
    }
    Term identity =
        operator.isPolymorph()
            ? null
            : requireNonNull(operator.symbol(module.signature())).identity();
    return words.make(
        "op",
        words.qid(operator.name()),
        words.join("qid-list", types.subList(1, types.size())),
        types.get(0),
        attributes.up(operator.attributes(), identity == null ? null : terms.term(identity)));
  }

  private Stream<Term> statements(Class<? extends Statement> type) {
    return (flat ? module.theory().statements() : module.statements())
        .stream().filter(type::isInstance).map(each -> statement(words, terms, each));
  }

  static Term statement(Vocabulary words, UpTerms terms, Statement statement) {
    List<Term> parts = new ArrayList<>(List.of(terms.term(statement.left())));
    parts.add(
        statement instanceof Statement.Membership membership
            ? words.type(membership.sort())
            : terms.term(requireNonNull(statement.right())));
    if (!statement.condition().isEmpty()) {
      parts.add(terms.condition(statement.condition()));
    }
    parts.add(new MetaAttributes(words).up(statement.annotations(), terms));
    String keyword =
        statement instanceof Statement.Membership
            ? "mb"
            : statement instanceof Statement.Rule ? "rl" : "eq";
    return words.join((statement.condition().isEmpty() ? "" : "c") + keyword, parts);
  }
}
