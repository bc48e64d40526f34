package modulo.engine.smt;

/** What a solver says of a formula. */
public enum Verdict {
  SAT,
  UNSAT,
  /** The solver gave up or ran out of time. The formula may well be satisfiable. */
  UNDECIDED
}
