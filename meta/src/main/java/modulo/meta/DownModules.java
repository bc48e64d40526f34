package modulo.meta;

import java.util.List;
import java.util.stream.Stream;
import modulo.engine.elaborate.Catalog;
import modulo.engine.module.Module;
import modulo.engine.module.ModuleBuilder;
import modulo.engine.module.ModuleType;
import modulo.engine.module.Operator;
import modulo.engine.module.SortName;
import modulo.engine.source.Mistake;
import modulo.engine.source.Word;
import modulo.engine.spi.Context;
import modulo.engine.syntax.ModuleExpression;
import modulo.engine.term.Attributes;
import modulo.engine.term.Names;
import modulo.engine.term.QidShape;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.theory.Annotations;
import modulo.engine.theory.Conjunct;
import modulo.engine.theory.Statement;
import org.jspecify.annotations.Nullable;

/** Turns a meta-module into a module. Anything ill-formed in it is a {@link Mistake}. */
final class DownModules {
  private final Vocabulary words;
  private final Catalog catalog;
  private final Word place;
  private final MetaExpressions expressions;
  private final MetaAttributes attributes;

  DownModules(Vocabulary words, Context context) {
    this.words = words;
    catalog = context.catalog();
    place = context.place();
    expressions = new MetaExpressions(words, context.place());
    attributes = new MetaAttributes(words);
  }

  /** A sort, or a kind by the first of its sorts. */
  static SortName sortName(String quoted) {
    String name = Names.unescape(quoted);
    if (!name.startsWith("[")) {
      return new SortName(name, false);
    }
    int end = 1;
    for (int depth = 0; end < name.length() - 1 && (depth > 0 || name.charAt(end) != ','); end++) {
      depth += name.charAt(end) == '{' ? 1 : name.charAt(end) == '}' ? -1 : 0;
    }
    return new SortName(name.substring(1, end), true);
  }

  Module module(Term quoted) {
    ModuleType type =
        ModuleType.of(
            words.expect(quoted, "a meta-module", "fmod", "mod", "smod", "fth", "th", "sth"));
    Term header = quoted.argument(0);
    boolean generic = words.role(header).equals("header");
    ModuleBuilder builder =
        new ModuleBuilder(words.text(generic ? header.argument(0) : header), type, catalog.names());
    for (Term parameter :
        generic ? words.items("parameters", header.argument(1)) : List.<Term>of()) {
      words.expect(parameter, "a parameter", "parameter");
      ModuleExpression theory = expressions.down(parameter.argument(1));
      builder.addParameter(
          new Module.Parameter(
              words.text(parameter.argument(0)), catalog.evaluate(theory, List.of()), theory),
          catalog.algebra()::parameter);
    }
    for (Term each : part(quoted, "imports")) {
      String mode = words.expect(each, "an import", "protecting", "extending", "including");
      ModuleExpression expression = expressions.down(each.argument(0));
      Module imported = catalog.evaluate(expression, builder.parameters());
      type.requireImportable(imported);
      builder.addImport(new Module.Import(mode, imported, expression));
    }
    words.items("qid-set", quoted.argument(2)).forEach(sort -> builder.addSort(sort(sort), null));
    for (Term pair : part(quoted, "subsorts")) {
      words.expect(pair, "a subsort declaration", "subsort");
      builder.addSubsort(sort(pair.argument(0)), sort(pair.argument(1)));
    }
    builder.closeSorts(
        clash -> {
          throw clash;
        });
    List<Term> declarations = part(quoted, "ops");
    List<Operator> operators =
        declarations.stream().map(each -> builder.addOperator(operator(each))).toList();
    Module module = builder.build();
    for (int i = 0; i < operators.size(); i++) {
      setIdentity(operators.get(i), attributes.identity(declarations.get(i).argument(3)), module);
    }
    DownTerms terms = new DownTerms(words, module.signature());
    List<Statement> statements =
        Stream.of("mbs", "eqs", "rls")
            .flatMap(name -> part(quoted, name).stream())
            .map(each -> statement(each, terms))
            .toList();
    module.setBody(() -> statements);
    MetaStrategies strategies = new MetaStrategies(words);
    module
        .strategies()
        .set(
            part(quoted, "strats").stream().map(each -> strategies.rank(each, terms)).toList(),
            () ->
                part(quoted, "sds").stream()
                    .map(
                        each ->
                            strategies.definition(each, terms, module.strategies().names(), place))
                    .toList());
    module.strategies().definitions();
    return module;
  }

  private List<Term> part(Term module, String name) {
    int index = Descents.PARTS.indexOf(name) + 1;
    return index < module.size() ? words.items(name, module.argument(index)) : List.of();
  }

  private String sort(Term quoted) {
    if (!QidShape.roleOf(words.text(quoted)).equals(QidShape.SORT)) {
      throw words.unexpected("the name of a sort", quoted);
    }
    return Names.unescape(words.text(quoted));
  }

  private Operator operator(Term quoted) {
    words.expect(quoted, "an operator declaration", "op");
    if (words.text(quoted.argument(0)).isEmpty()) {
      throw new Mistake("an operator needs a name");
    }
    return new Operator(
        words.text(quoted.argument(0)),
        words.texts("qid-list", quoted.argument(1)).stream().map(DownModules::sortName).toList(),
        sortName(words.text(quoted.argument(2))),
        attributes.down(quoted.argument(3)),
        null);
  }

  private void setIdentity(Operator operator, @Nullable Term quoted, Module module) {
    Symbol symbol =
        quoted == null || operator.isPolymorph() ? null : operator.symbol(module.signature());
    if (quoted != null && symbol != null) {
      Term identity = new DownTerms(words, module.signature()).term(quoted);
      if (identity.symbol().range()
              != symbol.domain().get(symbol.attributes().has(Attributes.Flag.LEFT_ID) ? 0 : 1)
          || !identity.variables().isEmpty()) {
        throw new Mistake(
            "the identity of `"
                + Names.unescape(symbol.name())
                + "` is no ground term of the right kind");
      }
      symbol.setIdentity(identity);
    }
  }

  /** A statement that uses an unbound variable is kept, as {@code nonexec}. */
  private Statement statement(Term quoted, DownTerms terms) {
    String role = words.expect(quoted, "a statement", "mb", "cmb", "eq", "ceq", "rl", "crl");
    Term left = terms.term(quoted.argument(0));
    List<Conjunct> condition =
        role.startsWith("c") ? terms.condition(quoted.argument(2)) : List.of();
    if (!role.endsWith("rl") && condition.stream().anyMatch(Conjunct.Rewrite.class::isInstance)) {
      throw new Mistake("only a rule can have a rewrite in its condition");
    }
    Annotations annotations = attributes.down(quoted.argument(quoted.size() - 1), terms);
    if (role.endsWith("mb")) {
      return executable(
          new Statement.Membership(
              left, terms.sortFor(left, quoted.argument(1)), condition, annotations));
    }
    Term right = DownTerms.inKindOf(left, terms.formula(quoted.argument(1)));
    return executable(
        role.endsWith("rl")
            ? new Statement.Rule(left, right, condition, annotations)
            : new Statement.Equation(left, right, condition, annotations));
  }

  private static Statement executable(Statement statement) {
    return statement.unboundVariable() == null
        ? statement
        : statement.with(statement.annotations().with(Annotations.Mark.NONEXEC));
  }
}
