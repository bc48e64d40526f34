package modulo.engine.rewrite;

import modulo.engine.term.Term;

/** A sequence of rule applications that can be stopped after some steps and taken up again. */
public interface Run {
  /**
   * Applies rules until none applies or {@code limit} have been. Returns the current term, which is
   * a {@code Written} one if the run stopped below the top and left it unfinished.
   */
  Term advance(long limit);

  /** The run of {@code rew}: each step rewrites the topmost redex of a normal term. */
  static Run topDown(Rewriter rewriter, Term start) {
    return new Run() {
      private Term current = start;

      @Override
      public Term advance(long limit) {
        for (long steps = 0; steps < limit; steps++) {
          Term next = rewriter.step(current);
          if (next == null) {
            break;
          }
          current = next;
        }
        return current;
      }
    };
  }
}
