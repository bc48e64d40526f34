package modulo.engine.match;

import modulo.engine.term.Term;

/** Syntactic matching, for symbols without axioms. */
final class FreeMatcher implements Matcher {
  private final Planner planner;

  FreeMatcher(Planner planner) {
    this.planner = planner;
  }

  @Override
  public void plan(Term pattern, int subject) {
    int first = planner.newSlots(pattern.size());
    planner.add(new Step.Decompose(subject, pattern.symbol(), first));
    for (int i = 0; i < pattern.size(); i++) {
      planner.skeleton(pattern.argument(i), first + i);
    }
  }
}
