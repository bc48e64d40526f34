package modulo.engine.reduce;

import java.util.function.Predicate;
import modulo.engine.term.Term;

/** Solves rewrite conditions. The search package provides it. */
public interface Reachability {
  /**
   * Offers the terms that {@code start} reaches in zero or more steps, breadth first, until one is
   * accepted. Returns whether one was.
   */
  boolean anyReachable(Term start, Predicate<Term> sink);
}
