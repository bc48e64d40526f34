package modulo.strategies.lts;

import java.util.function.Function;
import modulo.engine.module.Module;
import modulo.engine.picture.Illustrator;
import modulo.engine.reduce.Builtin;
import modulo.engine.spi.Context;
import modulo.engine.spi.Help;
import modulo.engine.spi.Plugin;
import modulo.engine.spi.Registry;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import org.jspecify.annotations.Nullable;

/** Gives the operators of {@code transitions.theory} their code. */
public final class TransitionSystems implements Plugin {
  private static final Help PICTURE =
      Help.unlisted(
          "draw lts TERM to FILE .              the transition system of a state; `load ccs-verify` has one\n");

  private static @Nullable Function<Question, @Nullable Term> answer(String role) {
    return switch (role) {
      case "lts-bisimilar" -> question -> question.bisimilar(false);
      case "lts-weakly-bisimilar" -> question -> question.bisimilar(true);
      case "lts-distinguish" -> question -> question.distinguish(false);
      case "lts-weakly-distinguish" -> question -> question.distinguish(true);
      case "lts-same-traces" -> question -> question.sameTraces(false);
      case "lts-same-weak-traces" -> question -> question.sameTraces(true);
      case "lts-minimise" -> question -> question.minimise(false);
      case "lts-weakly-minimise" -> question -> question.minimise(true);
      case "lts-state-count" -> Question::stateCount;
      case "lts-deadlock" -> Question::deadlock;
      case "lts-satisfies" -> Question::satisfies;
      default -> null;
    };
  }

  @Override
  public void install(Registry registry) {
    registry.builtins("lts-", () -> TransitionSystems::builtin);
    Illustrator.install(registry, "lts", PICTURE, () -> (Illustrator.OfStates) DrawnSystem::of);
  }

  private static @Nullable Builtin builtin(Symbol symbol, Module module, Context context) {
    Function<Question, @Nullable Term> answer = answer(symbol.role());
    if (answer == null) {
      return null;
    }
    return (term, reducer) -> {
      try {
        return answer.apply(new Question(term, reducer, context));
      } catch (Unanswerable reason) {
        context.warn(reason.warning(symbol, module, context));
        return null;
      }
    };
  }
}
