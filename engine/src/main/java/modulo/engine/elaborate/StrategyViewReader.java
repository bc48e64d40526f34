package modulo.engine.elaborate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import modulo.engine.mixfix.Form;
import modulo.engine.mixfix.StrategyCheck;
import modulo.engine.mixfix.StrategyNames;
import modulo.engine.mixfix.Syntax;
import modulo.engine.module.Module;
import modulo.engine.module.Translation;
import modulo.engine.module.algebra.Renaming;
import modulo.engine.module.algebra.View;
import modulo.engine.source.Diagnostic;
import modulo.engine.source.Mistake;
import modulo.engine.source.Word;
import modulo.engine.syntax.Mapping;
import modulo.engine.term.FreshVariables;
import modulo.engine.term.Sort;
import modulo.engine.term.Variable;
import modulo.engine.theory.Annotations;
import modulo.engine.theory.Strategy;

/** Reads how a view maps the strategies that its theory declares. */
final class StrategyViewReader {
  private final View view;
  private final UnaryOperator<Sort> image;
  private final Consumer<Diagnostic> problems;
  private final List<Strategy.Rank> declared = new ArrayList<>();

  /** {@code image} maps the sorts of the theory. */
  StrategyViewReader(View view, UnaryOperator<Sort> image, Consumer<Diagnostic> problems) {
    this.view = view;
    this.image = image;
    this.problems = problems;
    for (Module part : view.from().closure()) {
      Translation translation = new Translation(part.signature(), view.from().signature());
      (part.isTheory() ? part.strategies().ranks() : List.<Strategy.Rank>of())
          .forEach(rank -> declared.add(translation.rank(rank)));
    }
  }

  void mapNames(Mapping.Name mapping) {
    List<Strategy.Rank> ranks = Renaming.strategies(mapping, declared, view.from().signature());
    if (ranks.isEmpty()) {
      throw Mistake.unknown(
          mapping.from(),
          "the theory `" + view.from() + "` declares no such strategy `" + mapping.from() + "`",
          declared.stream().map(Strategy.Rank::name).toList());
    }
    ranks.forEach(
        rank ->
            mapName(
                rank,
                mapping.to(),
                "`" + view.to() + "` has no strategy `" + mapping.to() + "` with those arguments"));
  }

  private void mapName(Strategy.Rank rank, Word name, String otherwise) {
    FreshVariables fresh = new FreshVariables(view.to().signature(), 0);
    List<Variable> parameters = rank.domain().stream().map(image).map(fresh::next).toList();
    Strategy.Call call = new Strategy.Call(name.text(), List.copyOf(parameters));
    List<Strategy.Rank> known = view.to().strategies().names().strategies();
    if (known.stream()
        .noneMatch(
            other -> other.name().equals(call.name()) && other.kinds().equals(call.kinds()))) {
      throw Mistake.unknown(name, otherwise, known.stream().map(Strategy.Rank::name).toList());
    }
    view.strategies.putIfAbsent(
        List.of(rank.name(), rank.kinds()), new Strategy.Inlined(parameters, List.of(), call));
  }

  void mapToExpression(Mapping.ToTerm mapping, Syntax left, Syntax right) {
    Strategy head =
        left.withStrategies(new StrategyNames(Map.of(), declared))
            .read(Form.STRATEGY, Strategy.class, mapping.from(), mapping.sign(), problems);
    if (!(head instanceof Strategy.Call call)
        || call.arguments().stream().filter(Variable.class::isInstance).distinct().count()
            != call.arguments().size()) {
      throw new Mistake(
          mapping.from().get(0),
          "expected a strategy of the theory `" + view.from() + "`, applied to distinct variables");
    }
    List<Variable> parameters =
        call.arguments().stream()
            .map(Variable.class::cast)
            .map(
                variable ->
                    view.to()
                        .signature()
                        .variable(variable.name(), image.apply(variable.declaredSort())))
            .toList();
    StrategyNames names = view.to().strategies().names();
    Strategy body =
        right
            .withStrategies(names)
            .read(Form.STRATEGY, Strategy.class, mapping.to(), mapping.end(), problems);
    new StrategyCheck(names, mapping.to(), mapping.sign(), problems)
        .check(body, new HashSet<>(parameters));
    view.strategies.put(
        List.of(call.name(), call.kinds()), new Strategy.Inlined(parameters, List.of(), body));
    view.expressionMappings.add(new Strategy.Definition(call, body, List.of(), Annotations.NONE));
  }

  /** Maps what the view leaves out to the strategy of the same name. */
  void mapTheRest(Word place) {
    for (Strategy.Rank rank : declared) {
      if (!view.strategies.containsKey(List.of(rank.name(), rank.kinds()))) {
        mapName(
            rank,
            place.withText(rank.name()),
            "the view `"
                + view
                + "` leaves the strategy `"
                + rank.name()
                + "` unmapped, and `"
                + view.to()
                + "` has none of that name");
      }
    }
  }
}
