package modulo.engine.search;

import java.util.Arrays;
import modulo.engine.term.Binary;
import modulo.engine.term.Evaluation;
import modulo.engine.term.FloatLiteral;
import modulo.engine.term.Interruption;
import modulo.engine.term.Multiset;
import modulo.engine.term.Numeral;
import modulo.engine.term.Sequence;
import modulo.engine.term.SmallInt;
import modulo.engine.term.SmtNumber;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.term.TextLiteral;
import modulo.engine.term.Tower;
import modulo.engine.term.Variable;
import modulo.engine.theory.Theory;

/**
 * Writes normal terms as bytes, so that equal terms give equal bytes. One encoder serves one
 * thread.
 *
 * <p>The encoding is the term in prefix order. Numbers are unsigned LEB128. A node begins with
 * {@code 2 * i + 1} for the symbol with index i, or {@code 2 * i + 2} if it is a numeral other than
 * 0. Then come its value, its exponent or its number of arguments, as far as the symbol does not
 * tell them; the arguments; and the sort, if memberships have a say in it. All this is the same in
 * every process. Only a long subterm is not written in place: it is interned as a <em>part</em>,
 * which all states share, and 0 and its handle stand for it. The elements of a large multiset are
 * interned likewise, in {@link Chunks}.
 */
final class StateEncoder {
  static final int PART = 0;

  /** The most bytes that a subterm may take in place. */
  private static final int INLINE = 48;

  /** The same for an argument of the top, which seldom recurs in another state. */
  private static final int INLINE_AT_TOP = 320;

  private static final int LONGEST_NUMBER = 10;

  private final ShortTerms shortTerms;
  private final ByteSet parts;
  private final PartCache cache;
  private final boolean memberships;
  private byte[] bytes = new byte[128];
  private int length;

  StateEncoder(Theory theory, ByteSet parts, PartCache cache, ShortTerms shortTerms) {
    this.shortTerms = shortTerms;
    this.parts = parts;
    this.cache = cache;
    memberships = theory.hasMemberships();
  }

  /** Whether the sort of a symbol's normal terms is written, in a theory with memberships. */
  static boolean writesSort(Symbol symbol) {
    return symbol.hasMemberships() || !symbol.evaluation().isStandard();
  }

  /** Puts the encoding of a state at the start of {@link #bytes}, and returns its length. */
  int encode(Term state) {

    length = 0;
    node(state, true, INLINE_AT_TOP);
    return length;
  }

  byte[] bytes() {
    return bytes;
  }

  private void argument(Term term, boolean eager, int limit) {
    reserve(Long.BYTES);
    int known = shortTerms.write(term, eager, bytes, length);
    length += known;
    if (known == 0) {
      unknownArgument(term, eager, limit);
    }
  }

  private void unknownArgument(Term term, boolean eager, int limit) {
    long handle = cache.handle(term, eager, limit);
    if (handle == ByteSet.ABSENT) {
      int start = length;
      node(term, eager, INLINE);
      if (length - start <= limit) {
        shortTerms.noteWritten(term, eager, bytes, start, length);
        return;
      }
      handle = intern(term, eager, start);
    }
    number(PART);
    number(handle);
  }

  private long intern(Term term, boolean eager, int start) {
    int size = length - start;
    long handle = store(Term.scramble(term.hashCode()), eager, start);
    cache.put(term, eager, handle, size);
    return handle;
  }

  /** Moves the bytes from {@code start} on to the parts. A part's mark is its length. */
  private long store(int spread, boolean eager, int start) {
    Interruption.check();
    // Without its sorts, a term may be written as the beginning of itself with them.
    int hash = 2 * spread + (eager ? 1 : 0);
    long handle = parts.find(hash, bytes, start, length);
    if (handle == ByteSet.ABSENT) {
      handle = parts.add(hash, bytes, start, length, length - start);
    }
    length = start;
    return handle;
  }

  private void node(Term term, boolean eager, int limit) {
    Symbol symbol = term.symbol();
    Evaluation evaluation = symbol.evaluation();
    if (term instanceof Numeral numeral) {
      numeral(numeral);
    } else {
      number(2L * symbol.index() + 1);
      if (term instanceof Binary pair) {
        argument(pair.first(), eager && evaluation.isEager(0), limit);
        argument(pair.second(), eager && evaluation.isEager(1), limit);
      } else if (term instanceof Multiset bag) {
        elements(bag, eager && evaluation.isEager(0), limit);
      } else {
        shape(term);
        for (int i = 0, n = term.size(); i < n; i++) {
          argument(term.argument(i), eager && evaluation.isEager(i), limit);
        }
      }
    }
    if (memberships && eager && writesSort(symbol)) {
      number(term.sortIndex());
    }
  }

  /** Twice the size, and 1 more if a multiplicity precedes each element. */
  private void elements(Multiset bag, boolean eager, int limit) {
    int size = bag.size();
    boolean repeats = size != bag.length();
    number(2L * size + (repeats ? 1 : 0));
    if (size > Chunks.LARGE) {
      Multiset flat = bag.flat();
      for (int from = 0, to; from < size; from = to) {
        to = Chunks.end(flat, from);
        number(chunk(flat, from, to, eager));
      }
      return;
    }
    for (int i = 0; i < size; i++) {
      if (repeats) {
        number(bag.multiplicity(i));
      }
      argument(bag.argument(i), eager, limit);
    }
  }

  /** The handle of a run: its length, and each element after its multiplicity. */
  private long chunk(Multiset bag, int from, int to, boolean eager) {
    int hash = Chunks.hash(bag, from, to);
    long handle = cache.chunks.handle(hash, bag, from, to, eager);
    if (handle == ByteSet.ABSENT) {
      int start = length;
      Term[] elements = new Term[to - from];
      int[] counts = new int[to - from];
      number(to - from);
      for (int i = 0; i < elements.length; i++) {
        elements[i] = bag.argument(from + i);
        counts[i] = bag.multiplicity(from + i);
        number(counts[i]);
        argument(elements[i], eager, INLINE);
      }
      handle = store(hash, eager, start);
      cache.chunks.noteWritten(hash, new Chunks.Chunk(elements, counts, eager, handle));
    }
    return handle;
  }

  private void shape(Term term) {
    if (term instanceof Sequence) {
      number(term.size());
    } else if (term instanceof Tower) {
      string(Tower.exponent(term).toByteArray());
    } else if (term instanceof TextLiteral literal) {
      text(literal.text());
    } else if (term instanceof FloatLiteral real) {
      number(Long.reverseBytes(Double.doubleToLongBits(real.value())));
    } else if (term instanceof Variable variable) {
      variable(variable);
    } else if (term instanceof SmtNumber) {
      text(term.toString());
    }
  }

  /** 0 and the name, or 1 more than the number of a fresh variable. */
  private void variable(Variable variable) {
    if (variable.isFresh()) {
      number(variable.number() + 1L);
    } else {
      number(0);
      text(variable.name());
    }
  }

  /** The symbol gives the sign. A magnitude of 0 announces a large one. */
  private void numeral(Numeral numeral) {
    if (numeral instanceof SmallInt small) {
      long value = small.longValue();
      number(2L * small.symbol().index() + (value == 0 ? 1 : 2));
      if (value != 0) {
        number(Math.abs(value));
      }
    } else {
      number(2L * numeral.symbol().index() + 2);
      number(0);
      string(numeral.value().toByteArray());
    }
  }

  private void text(String text) {
    number(text.length());
    for (int i = 0; i < text.length(); i++) {
      number(text.charAt(i));
    }
  }

  private void string(byte[] string) {
    number(string.length);
    reserve(string.length);
    System.arraycopy(string, 0, bytes, length, string.length);
    length += string.length;
  }

  private void number(long value) {
    reserve(LONGEST_NUMBER);
    byte[] target = bytes;
    int at = length;
    long rest = value;
    for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
      target[at++] = (byte) (rest | 0x80);
    }
    target[at] = (byte) rest;
    length = at + 1;
  }

  private void reserve(int more) {
    if (length + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * (length + more));
    }
  }
}
