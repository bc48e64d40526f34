package modulo.meta;

import java.util.ArrayList;
import java.util.List;
import modulo.engine.module.SortName;
import modulo.engine.source.Word;
import modulo.engine.syntax.Declaration;
import modulo.engine.syntax.Mapping;
import modulo.engine.syntax.ModuleExpression;
import modulo.engine.term.Names;
import modulo.engine.term.Term;

/** Carries module expressions and mappings, as they are written, between the levels. */
final class MetaExpressions {
  private final Vocabulary words;
  private final Word place;

  /** What is read is said to stand at {@code place}. */
  MetaExpressions(Vocabulary words, Word place) {
    this.words = words;
    this.place = place;
  }

  Term up(ModuleExpression expression) {
    if (expression instanceof ModuleExpression.Sum sum) {
      return words.join("sum", sum.parts().stream().map(this::up).toList());
    }
    if (expression instanceof ModuleExpression.Instance instance) {
      return words.make(
          "instance",
          up(instance.generic()),
          words.join("terms", instance.arguments().stream().map(this::up).toList()));
    }
    if (expression instanceof ModuleExpression.Renamed renamed) {
      return words.make(
          "renamed",
          up(renamed.module()),
          words.join(
              "renamings",
              renamed.renaming().stream()
                  .map(item -> up((Mapping.Name) item, "rename-"))
                  .toList()));
    }
    return words.qid(expression.place().text());
  }

  /** An item of a renaming or of a view, whose constructors' roles begin with {@code prefix}. */
  Term up(Mapping.Name mapping, String prefix) {
    Term from =
        words.qid(
            mapping.mapsSort()
                ? Names.escape(mapping.from().text())
                : mapping.operator(mapping.from()));
    Term to =
        words.qid(
            mapping.mapsSort()
                ? Names.escape(mapping.to().text())
                : mapping.operator(mapping.to()));
    Declaration.Profile profile = mapping.profile();
    List<Term> parts = new ArrayList<>(List.of(from, to));
    if (profile != null) {
      parts.addAll(
          1,
          List.of(
              words.join("qid-list", profile.domain().stream().map(this::up).toList()),
              up(profile.range())));
    }
    if (mapping.mapsOperator() && prefix.equals("rename-")) {
      parts.add(words.join("attribute-set", mapping.attributes().stream().map(this::up).toList()));
    }
    String subject =
        mapping.mapsSort() ? "sort" : mapping.mapsOperator() ? "op" : mapping.keyword().text();
    return words.join(prefix + (profile == null ? "" : "typed-") + subject, parts);
  }

  private Term up(Declaration.Type type) {
    return words.qid(Names.escape(type.toString()));
  }

  private Term up(Declaration.Attribute attribute) {
    List<String> values = Word.texts(attribute.words());
    if (attribute.name().text().startsWith("prec")) {
      return words.make("prec", words.number(Long.parseLong(values.get(0))));
    }
    boolean listed = attribute.name().is("gather") || attribute.name().is("format");
    return listed
        ? words.make(
            attribute.name().text(), words.qids("qid-list", values.subList(1, values.size() - 1)))
        : words.make("attribute-set");
  }

  ModuleExpression down(Term quoted) {
    return switch (words.role(quoted)) {
      case "sum" ->
          new ModuleExpression.Sum(words.items("sum", quoted).stream().map(this::down).toList());
      case "instance" ->
          new ModuleExpression.Instance(
              down(quoted.argument(0)),
              words.items("terms", quoted.argument(1)).stream().map(this::down).toList());
      case "renamed" ->
          new ModuleExpression.Renamed(
              down(quoted.argument(0)),
              words.items("renamings", quoted.argument(1)).stream().map(this::mapping).toList());
      default -> new ModuleExpression.Named(word(quoted));
    };
  }

  private Word word(Term qid) {
    return place.withText(words.text(qid));
  }

  private Word sortName(Term qid) {
    return place.withText(Names.unescape(words.text(qid)));
  }

  private Mapping mapping(Term item) {
    String role =
        words.expect(
            item,
            "a renaming",
            "rename-sort",
            "rename-label",
            "rename-op",
            "rename-typed-op",
            "rename-strat",
            "rename-typed-strat");
    Word keyword = place.withText(role.substring(role.lastIndexOf('-') + 1));
    if (keyword.is("sort")) {
      return new Mapping.Name(
          keyword, sortName(item.argument(0)), null, sortName(item.argument(1)), List.of());
    }
    boolean typed = role.contains("typed");
    Declaration.Profile profile =
        !typed
            ? null
            : new Declaration.Profile(
                words.items("qid-list", item.argument(1)).stream().map(this::type).toList(),
                type(item.argument(2)),
                false);
    List<Term> attributes =
        keyword.is("op") ? words.items("attribute-set", item.argument(item.size() - 1)) : List.of();
    return new Mapping.Name(
        keyword,
        word(item.argument(0)),
        profile,
        word(item.argument(typed ? 3 : 1)),
        attributes.stream().map(this::attribute).toList());
  }

  private Declaration.Type type(Term qid) {
    SortName name = DownModules.sortName(words.text(qid));
    return new Declaration.Type(List.of(place.withText(name.name())), name.kind());
  }

  private Declaration.Attribute attribute(Term quoted) {
    String role = words.expect(quoted, "`prec`, `gather` or `format`", "prec", "gather", "format");
    List<String> values = new ArrayList<>();
    if (role.equals("prec")) {
      values.add(Long.toString(words.natural(quoted.argument(0))));
    } else {
      values.add("(");
      values.addAll(words.texts("qid-list", quoted.argument(0)));
      values.add(")");
    }
    return new Declaration.Attribute(
        place.withText(role), values.stream().map(place::withText).toList());
  }
}
