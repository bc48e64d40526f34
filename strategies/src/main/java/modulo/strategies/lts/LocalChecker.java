package modulo.strategies.lts;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Checks a closed formula at one state. Only a fixed point makes it explore the whole space. */
final class LocalChecker {
  private final LabelledSystem space;
  private final Runnable poll;
  private final IdentityHashMap<ModalFormula, Map<Integer, Boolean>> verdicts =
      new IdentityHashMap<>();
  private @Nullable GlobalChecker global;

  LocalChecker(LabelledSystem space, Runnable poll) {
    this.space = space;
    this.poll = poll;
  }

  boolean holds(ModalFormula formula, int state) {
    Map<Integer, Boolean> known = verdicts.computeIfAbsent(formula, unused -> new HashMap<>());
    Boolean verdict = known.get(state);
    if (verdict == null) {
      poll.run();
      verdict = decide(formula, state);
      known.put(state, verdict);
    }
    return verdict;
  }

  private boolean decide(ModalFormula formula, int state) {
    if (formula instanceof ModalFormula.Junction junction) {
      for (ModalFormula part : junction.parts()) {
        if (holds(part, state) != junction.all()) {
          return !junction.all();
        }
      }
      return junction.all();
    }
    if (formula instanceof ModalFormula.Modality modality) {
      IntPredicate decisive = next -> holds(modality.body(), next) != modality.all();
      return reaches(modality, state, decisive) != modality.all();
    }
    if (global == null) {
      global = new GlobalChecker(space.graph(), poll);
    }
    return global.states(formula).get(state);
  }

  private boolean reaches(ModalFormula.Modality modality, int state, IntPredicate goal) {
    Set<Integer> after = new HashSet<>();
    IntPredicate silently = from -> space.silentlyReaches(from, after, goal);
    return switch (modality.path()) {
      case STEP -> steps(state, modality.actions(), goal);
      case SILENCE -> silently.test(state);
      case WEAK ->
          space.silentlyReaches(
              state, new HashSet<>(), from -> steps(from, modality.actions(), silently));
    };
  }

  private boolean steps(int state, ModalFormula.Actions actions, IntPredicate goal) {
    return space.hasEdge(
        state, edge -> actions.contains(Graph.action(edge)) && goal.test(Graph.target(edge)));
  }
}
