package modulo.meta;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import modulo.engine.mixfix.Form;
import modulo.engine.mixfix.StrategyCheck;
import modulo.engine.mixfix.StrategyNames;
import modulo.engine.mixfix.Syntax;
import modulo.engine.print.StrategyPrinter;
import modulo.engine.source.Word;
import modulo.engine.strategy.Execution;
import modulo.engine.term.Term;
import modulo.engine.theory.Strategy;

/** The descent functions that run, parse and print strategies. */
final class StrategyCalls {
  private StrategyCalls() {}

  private static Strategy strategy(Call call) {
    return new MetaStrategies(call.words())
        .down(call.argument(2), call.down(), call.module().module.strategies().names());
  }

  static Term rewrite(Call call) {
    return Enumerating.solution(
        call,
        "no-pair",
        () -> {
          boolean fair =
              call.words()
                  .expect(
                      call.argument(3),
                      "`breadthFirst` or `depthFirst`",
                      "breadth-first",
                      "depth-first")
                  .equals("breadth-first");
          Strategy strategy = strategy(call);
          new StrategyCheck(
                  new StrategyNames(Map.of(), List.of()),
                  List.of(),
                  call.level().context.place(),
                  warning -> {})
              .check(strategy, new HashSet<>());
          Term start = call.reduced(1);
          Execution execution =
              new Execution(
                  call.reducer(),
                  call.module().module.strategies().repertoire(),
                  start,
                  strategy,
                  fair);
          return () -> {
            Term found = execution.next();
            return found == null ? null : () -> call.result("result-pair", found);
          };
        });
  }

  static Term parse(Call call) {
    Vocabulary words = call.words();
    List<Word> input = Texts.input(call);
    Syntax syntax =
        call.module()
            .strategySyntaxes
            .computeIfAbsent(
                call.argument(1),
                unused ->
                    Texts.syntax(call).withStrategies(call.module().module.strategies().names()));
    Syntax.Readings readings = syntax.readings(input, Form.STRATEGY, null);
    List<Term> found =
        readings.values().stream()
            .map(each -> new MetaStrategies(words).up((Strategy) each, call.up()))
            .toList();
    if (found.isEmpty()) {
      return words.make(
          "no-strategy-parse",
          words.number(readings.stop() == null ? input.size() : readings.stop().column()));
    }
    return found.size() == 1 ? found.get(0) : words.join("strategy-ambiguity", found);
  }

  static Term print(Call call) {
    return Texts.tokens(
        call.words(),
        new StrategyPrinter(
                Texts.printer(call, true, Set.of()), call.module().module.strategies().names())
            .print(strategy(call))
            .replace(" such that ", " s.t. "));
  }
}
