package modulo.engine.mixfix;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import modulo.engine.theory.Strategy;

/**
 * What the strategies of a module can name.
 *
 * @param labels for each rule label, the numbers of rewrite conditions that its rules have
 */
public record StrategyNames(Map<String, Set<Integer>> labels, List<Strategy.Rank> strategies) {
  public List<String> all() {
    return Stream.concat(labels.keySet().stream(), strategies.stream().map(Strategy.Rank::name))
        .toList();
  }
}
