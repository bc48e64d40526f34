package modulo.strategies.ltl;

/** A Kripke structure that starts in state 0, and numbers its states as it finds them. */
interface Structure {
  /** One state in which any propositions may hold, so that every run is a run of it. */
  Structure FREE =
      new Structure() {
        @Override
        public int[] successors(int state) {
          return new int[] {0};
        }

        @Override
        public boolean admits(int state, Guard guard) {
          return true;
        }
      };

  /** At least one state, and the same at each call. Do not change the array. */
  int[] successors(int state);

  boolean admits(int state, Guard guard);
}
