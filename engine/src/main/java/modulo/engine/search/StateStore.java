package modulo.engine.search;

import java.util.Arrays;
import modulo.engine.term.Term;
import modulo.engine.theory.Theory;
import org.jspecify.annotations.Nullable;

/**
 * Distinct normal terms, kept as bytes and numbered in the order of their arrival. One thread gives
 * the numbers. Others may meanwhile read and add states, each through a {@link Port} of its own.
 */
final class StateStore {
  /** The mark of a state that has no number yet. Any other state's mark is its number. */
  static final int UNNUMBERED = -1;

  /** The same, for a state that is known to be no goal. */
  static final int DULL = -2;

  /** So many of the states that were last used are kept as terms too. */
  private static final int RECENT = 1024;

  private final Theory theory;
  private final ByteSet states = new ByteSet();
  private final ByteSet parts = new ByteSet();
  private final Port own;
  private long[] handles = new long[16];
  private int size;
  private @Nullable Term[] recent = new Term[handles.length];
  private int[] recentNumbers = new int[handles.length];

  StateStore(Theory theory) {
    this.theory = theory;
    own = new Port();
  }

  int size() {
    return size;
  }

  Term get(int number) {
    int cell = number & (RECENT - 1);
    Term known = recentNumbers[cell] == number ? recent[cell] : null;
    return known != null ? known : remember(number, own.state(handles[number]));
  }

  private Term remember(int number, Term state) {
    recent[number & (RECENT - 1)] = state;
    recentNumbers[number & (RECENT - 1)] = number;
    return state;
  }

  /** The number of a state, or a negative number if it has none. */
  int find(Term state) {
    long handle = own.find(state);
    return handle == ByteSet.ABSENT ? UNNUMBERED : mark(handle);
  }

  /** The number of a state, which is the former size if the state is new. */
  int add(Term state) {
    long handle = own.find(state);
    handle = handle == ByteSet.ABSENT ? own.addMissed(UNNUMBERED) : handle;
    int number = mark(handle);
    if (number < 0) {
      number = number(handle);
      remember(number, state);
    }
    return number;
  }

  int mark(long handle) {
    return states.mark(handle);
  }

  /** Gives the next number to a state that has none. */
  int number(long handle) {
    if (size == handles.length) {
      handles = Arrays.copyOf(handles, 2 * size);
      recent = Arrays.copyOf(recent, Math.min(RECENT, 2 * size));
      recentNumbers = Arrays.copyOf(recentNumbers, recent.length);
    }
    handles[size] = handle;
    states.setMark(handle, size);
    return size++;
  }

  long[] handles(int from, int to) {
    return Arrays.copyOfRange(handles, from, to);
  }

  Port port() {
    return new Port();
  }

  /** One thread's way into the store. */
  final class Port {
    private final ByteSet set = states;
    private final PartCache cache = new PartCache();
    private final ShortTerms shortTerms = new ShortTerms();
    private final StateEncoder encoder = new StateEncoder(theory, parts, cache, shortTerms);
    private final StateDecoder decoder = new StateDecoder(theory, parts, cache, shortTerms);
    private int hash;
    private int length;

    Term state(long handle) {
      return decoder.decode(set.page(handle), ByteSet.offset(handle));
    }

    /** The handle of a state, or {@link ByteSet#ABSENT}. */
    long find(Term state) {
      hash = Term.scramble(state.hashCode());
      length = encoder.encode(state);
      return set.find(hash, encoder.bytes(), 0, length);
    }

    /** Adds the state that {@link #find} was last asked for, unless another thread has. */
    long addMissed(int mark) {
      return set.add(hash, encoder.bytes(), 0, length, mark);
    }

    int mark(long handle) {
      return set.mark(handle);
    }
  }
}
