package modulo.engine.builtin;

import modulo.engine.reduce.Builtin;
import modulo.engine.reduce.Reducer;
import modulo.engine.term.SmallInt;
import modulo.engine.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * {@code random(n)}: output number n, from 0, of the generator MT19937 (Matsumoto and Nishimura).
 */
final class MersenneTwister implements Builtin {
  private static final int WORDS = 624;
  private static final int OFFSET = 397;

  private final int seed;
  private final int[] state = new int[WORDS];

  /** Which block of outputs the state gives. The generator restarts to go back. */
  private long block = Long.MAX_VALUE;

  MersenneTwister(int seed) {
    this.seed = seed;
  }

  @Override
  public @Nullable Term apply(Term term, Reducer reducer) {
    if (!(term.argument(0) instanceof SmallInt index) || index.signum() < 0) {
      return null;
    }
    if (index.longValue() / WORDS < block) {
      restart();
    }
    while (block < index.longValue() / WORDS) {
      twist();
      reducer.poll();
    }
    int word = state[(int) (index.longValue() % WORDS)];
    word ^= word >>> 11;
    word ^= (word << 7) & 0x9D2C5680;
    word ^= (word << 15) & 0xEFC60000;
    return Values.integer(term.symbol().range(), Integer.toUnsignedLong(word ^ (word >>> 18)));
  }

  private void restart() {
    state[0] = seed;
    for (int i = 1; i < WORDS; i++) {
      state[i] = 1_812_433_253 * (state[i - 1] ^ (state[i - 1] >>> 30)) + i;
    }
    block = -1;
  }

  private void twist() {
    for (int i = 0; i < WORDS; i++) {
      int joined = (state[i] & Integer.MIN_VALUE) | (state[(i + 1) % WORDS] & Integer.MAX_VALUE);
      state[i] =
          state[(i + OFFSET) % WORDS] ^ (joined >>> 1) ^ ((joined & 1) == 0 ? 0 : 0x9908B0DF);
    }
    block++;
  }
}
