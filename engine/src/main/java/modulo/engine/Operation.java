package modulo.engine;

import java.util.Optional;

/**
 * The Java code of an operator that is declared {@code [special (java:NAME)]}; see {@link
 * Session.Builder#define}. It is tried before the operator's equations.
 *
 * <p>A session never runs two operations at once, nor one ahead of its turn in a search. Results
 * are shared and remembered, so equal calls should give equal results. The code may inspect, build
 * and parse terms, but may not call the session. Cancelling interrupts its thread.
 */
@FunctionalInterface
public interface Operation {
  /**
   * Computes one call.
   *
   * @param call the operator on its arguments, which are reduced unless its {@code strat} says not
   * @return a term of the call's theory and kind, which is then reduced; or nothing, to leave the
   *     call to the equations
   * @throws Exception to stop the computation with an error that has this cause
   */
  Optional<Term> apply(Term call) throws Exception;
}
