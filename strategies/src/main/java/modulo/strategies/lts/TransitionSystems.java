package modulo.strategies.lts;

import java.util.Map;
import java.util.function.Function;
import modulo.engine.picture.Illustrator;
import modulo.engine.reduce.Builtin;
import modulo.engine.spi.Host;
import modulo.engine.spi.Plugin;
import modulo.engine.term.Names;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.theory.Theory;
import org.jspecify.annotations.Nullable;

/** Gives the operators of {@code transitions.theory} their code. */
public final class TransitionSystems implements Plugin {
  private static final Map<String, Function<Question, @Nullable Term>> QUESTIONS =
      Map.ofEntries(
          Map.entry("lts-bisimilar", question -> question.bisimilar(false)),
          Map.entry("lts-weakly-bisimilar", question -> question.bisimilar(true)),
          Map.entry("lts-distinguish", question -> question.distinguish(false)),
          Map.entry("lts-weakly-distinguish", question -> question.distinguish(true)),
          Map.entry("lts-same-traces", question -> question.sameTraces(false)),
          Map.entry("lts-same-weak-traces", question -> question.sameTraces(true)),
          Map.entry("lts-minimise", question -> question.minimise(false)),
          Map.entry("lts-weakly-minimise", question -> question.minimise(true)),
          Map.entry("lts-state-count", Question::stateCount),
          Map.entry("lts-deadlock", Question::deadlock),
          Map.entry("lts-satisfies", Question::satisfies));

  @Override
  public Map<String, Illustrator> illustrators() {
    return Map.of("lts", (Illustrator.OfStates) DrawnSystem::of);
  }

  @Override
  public @Nullable Builtin builtin(Symbol symbol, Theory theory, Host host) {
    Function<Question, @Nullable Term> answer = QUESTIONS.get(symbol.role());
    if (answer == null) {
      return null;
    }
    return (term, reducer) -> {
      if (!term.variables().isEmpty()) {
        return null;
      }
      try {
        return answer.apply(new Question(term, reducer));
      } catch (Unanswerable reason) {
        host.warn(
            "`" + Names.unescape(symbol.name()) + "` stays unreduced: " + reason.getMessage());
        return null;
      }
    };
  }
}
