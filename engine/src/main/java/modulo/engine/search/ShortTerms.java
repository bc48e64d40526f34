package modulo.engine.search;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import modulo.engine.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * The subterms of at most seven bytes that one thread has lately met, by term and by bytes. States
 * are mostly made of few such, which are then read and written as one word each, and are shared.
 */
final class ShortTerms {
  private static final int SIZE = 2048;

  /** Many searches are too small to repay tables. */
  private static final int FIRST_USES = 256;

  /** A code holds the bytes, and above them their number and whether the place is eager. */
  private static final int LENGTH_SHIFT = Long.SIZE - Byte.SIZE;

  private static final long BYTES = (1L << LENGTH_SHIFT) - 1;
  private static final VarHandle WORD =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private @Nullable Term[] written = new Term[1];
  private long[] writtenCodes = new long[1];
  private @Nullable Term[] read = new Term[1];
  private long[] readCodes = new long[1];
  private int lengthRead;
  private int uses;

  /** Writes a term, if it is known, where there is room for a word. Returns its length, or 0. */
  int write(Term term, boolean eager, byte[] bytes, int at) {
    int cell = term.hashCode() & (written.length - 1);
    long code = writtenCodes[cell];
    if (written[cell] != term || (code < 0) != eager) {
      return 0;
    }
    WORD.set(bytes, at, code);
    return length(code);
  }

  /**
   * The term whose bytes begin here, if it is known. Then {@link #lengthRead} tells their number.
   */
  @Nullable Term read(byte[] bytes, int at, boolean eager) {
    if (at + Long.BYTES > bytes.length) {
      return null;
    }
    long word = (long) WORD.get(bytes, at);
    int cell = cell(word);
    long code = readCodes[cell];
    lengthRead = length(code);
    return (code < 0) == eager && ((word ^ code) & ((1L << (Byte.SIZE * lengthRead)) - 1)) == 0
        ? read[cell]
        : null;
  }

  int lengthRead() {
    return lengthRead;
  }

  /** Notes the bytes of a term, and returns the equal term that is kept for them. */
  Term noteWritten(Term term, boolean eager, byte[] bytes, int from, int to) {
    if (!fits(bytes, from, to)) {
      return term;
    }
    int cell = term.hashCode() & (written.length - 1);
    long code = code(eager, bytes, from, to) & ~(BYTES & (-1L << (Byte.SIZE * (to - from))));
    Term kept = written[cell];
    if (kept != null && writtenCodes[cell] == code) {
      return kept;
    }
    written[cell] = term;
    writtenCodes[cell] = code;
    return term;
  }

  /** As {@link #noteWritten}, for {@link #read} too. */
  Term noteRead(Term term, boolean eager, byte[] bytes, int from, int to) {
    if (!fits(bytes, from, to)) {
      return term;
    }
    Term kept = noteWritten(term, eager, bytes, from, to);
    long code = code(eager, bytes, from, to);
    read[cell(code)] = kept;
    readCodes[cell(code)] = code;
    return kept;
  }

  private boolean fits(byte[] bytes, int from, int to) {
    if (uses < FIRST_USES && ++uses == FIRST_USES) {
      written = new Term[SIZE];
      writtenCodes = new long[SIZE];
      read = new Term[SIZE];
      readCodes = new long[SIZE];
    }
    return to - from < Long.BYTES && from + Long.BYTES <= bytes.length;
  }

  private static long code(boolean eager, byte[] bytes, int from, int to) {
    return ((long) WORD.get(bytes, from) & BYTES)
        | ((long) (to - from) << LENGTH_SHIFT)
        | (eager ? Long.MIN_VALUE : 0);
  }

  private static int length(long code) {
    return (int) (code >>> LENGTH_SHIFT) & (Long.BYTES - 1);
  }

  /** A reader does not know the length, so a shorter term is filed with what followed it. */
  private int cell(long word) {
    return (int) (((word & BYTES) * 0x9E3779B97F4A7C15L) >>> (Integer.SIZE + Byte.SIZE))
        & (read.length - 1);
  }
}
