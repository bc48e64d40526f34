package modulo.engine.reduce;

/**
 * How a program is run. None of this changes an answer.
 *
 * @param threads how many threads may explore a state space; 0 for one on each core
 * @param tabling whether the answers to rewrite conditions are remembered
 */
public record Tuning(Tier tier, int threads, boolean tabling) {
  public static Tuning of(Tier tier) {
    return new Tuning(tier, 0, true);
  }
}
