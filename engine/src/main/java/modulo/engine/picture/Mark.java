package modulo.engine.picture;

/** What makes a state or a step stand out. */
public enum Mark {
  START,
  SOLUTION,
  /** The state is known to have no step. */
  DEADLOCK,
  /** The state may have steps that have not been sought. */
  UNEXPLORED,
  /** On the way to the chosen state. */
  PATH,
  /** In the part of a run that repeats for ever. */
  CYCLE
}
