package modulo.engine.reduce;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import modulo.engine.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * What lies around the subterm that a traced computation is working on, so that the trace can show
 * the whole term. Each context puts a term in its hole. A condition starts a whole of its own.
 */
public final class Surroundings {
  private final List<@Nullable UnaryOperator<Term>> contexts = new ArrayList<>();

  /** Does work on the subterm in the hole of a context, or with null on a term of its own. */
  public <T extends @Nullable Object> T within(
      @Nullable UnaryOperator<Term> context, Supplier<T> work) {
    int depth = contexts.size();
    contexts.add(context);
    try {
      return work.get();
    } finally {
      contexts.subList(depth, contexts.size()).clear();
    }
  }

  void enterCondition() {
    contexts.add(null);
  }

  void leaveCondition() {
    contexts.remove(contexts.size() - 1);
  }

  /** The whole term, with {@code focus} where the work is. */
  public Term whole(Term focus) {
    Term whole = focus;
    for (int i = contexts.size() - 1; i >= 0; i--) {
      UnaryOperator<Term> context = contexts.get(i);
      if (context == null) {
        break;
      }
      whole = context.apply(whole);
    }
    return whole;
  }

  /** The context of one argument. {@code arguments} gives the others as they then stand. */
  static UnaryOperator<Term> ofArgument(
      Supplier<Term[]> arguments, int index, Function<Term[], Term> parent) {
    return hole -> {
      Term[] all = arguments.get();
      all[index] = hole;
      return parent.apply(all);
    };
  }
}
