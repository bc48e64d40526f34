package modulo.engine.compile;

import modulo.engine.reduce.Backend;
import modulo.engine.reduce.Reducer;
import modulo.engine.term.Term;
import org.jspecify.annotations.Nullable;

/** The base of an operator's class. */
public abstract class CompiledOperator implements Backend.Equations {
  protected CompiledOperator() {}

  /** Runs the equations on a term. Returns null if a chain of tail calls was parked. */
  public abstract @Nullable Term enter(Term term, Reducer reducer);

  @Override
  public final Term reduce(Term term, Reducer reducer) {
    return finish(enter(term, reducer), reducer, (Compiler) getClass().getClassLoader());
  }

  /** Takes up parked calls until there is a result. */
  public static Term finish(@Nullable Term first, Reducer reducer, Compiler compiler) {
    Term result = first;
    while (result == null) {
      Term call = reducer.unpark();
      result = compiler.operator(call.symbol()).enter(call, reducer);
    }
    return result;
  }
}
