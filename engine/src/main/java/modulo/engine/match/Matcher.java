package modulo.engine.match;

import modulo.engine.term.Term;

/** Plans the matching of patterns whose top symbol is of one family of axioms. */
interface Matcher {
  /** Adds the steps that match {@code pattern} against the term in slot {@code subject}. */
  void plan(Term pattern, int subject);
}
