package modulo.meta;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import modulo.engine.source.Mistake;
import modulo.engine.term.Kind;
import modulo.engine.term.Names;
import modulo.engine.term.Rank;
import modulo.engine.term.Sort;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;

/** The functions that give sets of sorts, kinds or arities of a meta-module. */
final class SortQueries {
  private SortQueries() {}

  private static Term set(Call call, Stream<Sort> sorts) {
    return call.words().join("qid-set", sorts.map(call.words()::type).toList());
  }

  /** The sorts at or below one, which may be a kind. */
  private static Stream<Sort> below(Sort sort) {
    return IntStream.range(0, sort.kind().size())
        .filter(sort::contains)
        .mapToObj(sort.kind()::sort);
  }

  private static Sort kind(Call call) {
    Sort sort = call.type(1);
    if (!sort.isKind()) {
      throw call.words().unexpected("a kind", call.argument(1));
    }
    return sort;
  }

  static Term kinds(Call call) {
    return set(call, call.module().module.signature().kinds().stream().map(Kind::top));
  }

  static Term lesser(Call call) {
    Sort sort = call.type(1);
    return set(call, below(sort).filter(other -> other != sort));
  }

  static Term greatestLowerBounds(Call call) {
    List<Sort> common = below(call.type(1)).filter(call.type(2)::contains).toList();
    return set(
        call,
        common.stream()
            .filter(
                sort -> common.stream().noneMatch(other -> other != sort && other.contains(sort))));
  }

  static Term maximal(Call call) {
    return set(call, kind(call).subsorts().stream());
  }

  static Term minimal(Call call) {
    return set(call, below(kind(call)).filter(sort -> sort.subsorts().isEmpty()));
  }

  /** The greatest argument sorts on which an operator has at most a given sort. */
  static Term maximalArities(Call call) {
    Vocabulary words = call.words();
    String name = words.text(call.argument(1));
    List<Kind> domain =
        words.items("qid-list", call.argument(2)).stream()
            .map(type -> call.down().type(type).kind())
            .toList();
    Sort range = call.type(3);
    Symbol symbol = call.module().module.signature().symbol(name, domain, range.kind());
    if (symbol == null) {
      throw new Mistake("the module has no operator `" + Names.unescape(name) + "` on those kinds");
    }
    Set<List<Sort>> fitting = new LinkedHashSet<>();
    for (Rank rank : symbol.ranks()) {
      if (range.contains(rank.range())) {
        fitting.add(rank.domain());
        fitting.add(
            symbol.isCommutative()
                ? List.of(rank.domain().get(1), rank.domain().get(0))
                : rank.domain());
      }
    }
    return words.join(
        "qid-set",
        fitting.stream()
            .filter(
                sorts ->
                    fitting.stream()
                        .noneMatch(
                            other ->
                                !other.equals(sorts)
                                    && IntStream.range(0, sorts.size())
                                        .allMatch(i -> other.get(i).contains(sorts.get(i)))))
            .map(sorts -> words.join("qid-list", sorts.stream().map(words::type).toList()))
            .toList());
  }
}
