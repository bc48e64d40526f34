package modulo.meta;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import modulo.engine.elaborate.Catalog;
import modulo.engine.module.algebra.View;
import modulo.engine.source.Mistake;
import modulo.engine.source.Word;
import modulo.engine.syntax.Declaration;
import modulo.engine.syntax.Header;
import modulo.engine.syntax.Mapping;
import modulo.engine.syntax.ModuleText;
import modulo.engine.term.QidShape;
import modulo.engine.term.Role;
import modulo.engine.term.Term;
import modulo.engine.term.TextLiteral;
import org.jspecify.annotations.Nullable;

/** The functions that move terms, modules and views between the levels, and take them apart. */
final class Reflecting {
  private static final Set<String> MODULES = Set.of("fmod", "mod", "smod", "fth", "th", "sth");

  private Reflecting() {}

  /** The name or the type of a constant or a variable. */
  static @Nullable Term half(Call call, boolean name) {
    String text = call.argument(0) instanceof TextLiteral qid ? qid.text() : "";
    String shape = QidShape.roleOf(text);
    int sign = QidShape.separator(text);
    return shape.equals(QidShape.CONSTANT) || shape.equals(QidShape.VARIABLE)
        ? call.words().qid(name ? text.substring(0, sign) : text.substring(sign + 1))
        : null;
  }

  static Term downTerm(Call call) {
    try {
      return DownTerms.inKindOf(call.argument(1), call.level().own().down().term(call.argument(0)));
    } catch (Mistake noTerm) {
      return call.argument(1);
    }
  }

  private static Word name(Call call) {
    return call.level().context.place().withText(call.words().text(call.argument(0)));
  }

  private static UpModules source(Call call) {
    String flag = call.whole().size() == 1 ? Role.FALSE : call.argument(1).symbol().role();
    if (!flag.equals(Role.TRUE) && !flag.equals(Role.FALSE)) {
      throw call.words().unexpected("`true` or `false`", call.argument(1));
    }
    return new UpModules(
        call.level(), call.level().context.catalog().module(name(call)), flag.equals(Role.TRUE));
  }

  /** The same call gives the very same term, which the cache of modules then finds at once. */
  static Term upModule(Call call) {
    Term known = call.level().quotedModules.get(call.whole());
    if (known == null) {
      known = call.caller().reduce(source(call).module());
      call.level().quotedModules.put(call.whole(), known);
    }
    return known;
  }

  static Term upPart(Call call, int index) {
    return source(call).part(index);
  }

  static Term upView(Call call) {
    Vocabulary words = call.words();
    Catalog catalog = call.level().context.catalog();
    View view = catalog.view(name(call));
    ModuleText text = catalog.viewText(name(call));
    MetaExpressions expressions = new MetaExpressions(words, name(call));
    List<Term> sorts = new ArrayList<>();
    List<Term> operators = new ArrayList<>();
    List<Term> strategies = new ArrayList<>();
    for (Declaration item : text.declarations()) {
      if (item instanceof Mapping.Name mapping && !mapping.keyword().is("label")) {
        (mapping.mapsSort() ? sorts : mapping.mapsOperator() ? operators : strategies)
            .add(expressions.up(mapping, "map-"));
      }
    }
    UpTerms terms = new UpTerms(words);
    view.termMappings()
        .forEach(
            each ->
                operators.add(
                    words.make("map-to-term", terms.term(each.call()), terms.term(each.term()))));
    MetaStrategies quoting = new MetaStrategies(words);
    view.expressionMappings()
        .forEach(
            each ->
                strategies.add(
                    words.make(
                        "map-to-expr",
                        quoting.up(each.head(), terms),
                        quoting.up(each.body(), terms))));
    Header header = text.header();
    List<Term> parameters =
        header.parameters().stream()
            .map(
                each ->
                    words.make(
                        "parameter", words.qid(each.name().text()), expressions.up(each.theory())))
            .toList();
    return words.make(
        "view",
        UpModules.header(words, view.name(), parameters),
        expressions.up(requireNonNull(header.from())),
        expressions.up(requireNonNull(header.to())),
        words.join("sort-mappings", sorts),
        words.join("op-mappings", operators),
        words.join("strat-mappings", strategies));
  }

  private static boolean isModule(Call call) {
    return MODULES.contains(call.words().role(call.argument(0)))
        && !call.argument(0).sort().isKind();
  }

  static @Nullable Term moduleName(Call call) {
    Term header = isModule(call) ? call.argument(0).argument(0) : null;
    return header != null && call.words().role(header).equals("header")
        ? header.argument(0)
        : header;
  }

  /** The part at an index of {@link Descents#PARTS}. */
  static @Nullable Term modulePart(Call call, int index) {
    Term module = call.argument(0);
    return !isModule(call)
        ? null
        : index + 1 < module.size()
            ? module.argument(index + 1)
            : call.words().make(Descents.PARTS.get(index));
  }
}
