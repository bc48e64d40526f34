package modulo.engine;

/** Which of the states that a search reaches may be solutions. */
public enum Arrow {
  /** Those one step from the start: {@code =>1}. */
  ONE_STEP,
  /** Those one or more steps from the start: {@code =>+}. */
  AT_LEAST_ONE_STEP,
  /** All, with the start: {@code =>*}. */
  ANY_STEPS,
  /** Those to which no rule applies: {@code =>!}. */
  FINAL
}
