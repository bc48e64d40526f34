package modulo.engine.reduce;

import modulo.engine.term.Term;
import org.jspecify.annotations.Nullable;

/** Solves rewrite conditions. The search package provides it. */
public interface Reachability {
  /** Terms that are found as they are asked for. */
  interface Cursor {
    /** The next term, or null if there is no more. */
    @Nullable Term next();
  }

  /** The terms that a normal term reaches in zero or more steps, breadth first. */
  Cursor from(Term start);
}
