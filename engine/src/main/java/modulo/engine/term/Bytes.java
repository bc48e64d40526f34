package modulo.engine.term;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * The bytes of a long string: a window on an array that its slices share. The array has spare room
 * at both ends, which the first string to grow that way claims. So slicing costs O(1), and adding
 * to a string costs as much as what is added, amortised, unless it has grown there before.
 */
final class Bytes {
  /** An array, and the part of it that has been claimed. */
  private static final class Store {
    final byte[] cells;
    private int low;
    private int high;

    Store(byte[] cells, int low, int high) {
      this.cells = cells;
      this.low = low;
      this.high = high;
    }

    /** Takes room beside a window, if that is at the edge of what has been claimed. */
    synchronized boolean claim(int from, int to, int before, int after) {
      if ((before > 0 && (from != low || before > low))
          || (after > 0 && (to != high || after > cells.length - high))) {
        return false;
      }
      low -= before;
      high += after;
      return true;
    }
  }

  private final Store store;
  private final int from;
  final int length;

  private Bytes(Store store, int from, int length) {
    this.store = store;
    this.from = from;
    this.length = length;
  }

  /** {@code text} holds one byte in each {@code char}. */
  static Bytes of(String text) {
    return new Bytes(
        new Store(text.getBytes(StandardCharsets.ISO_8859_1), 0, text.length()), 0, text.length());
  }

  Bytes slice(int start, int end) {
    return new Bytes(store, from + start, end - start);
  }

  Bytes concatenate(Bytes other) {
    int total = length + other.length;
    if (total < 0) {
      throw new OutOfMemoryError("a string is too long");
    }
    if (length >= other.length && store.claim(from, from + length, 0, other.length)) {
      other.copyTo(store.cells, from + length);
      return new Bytes(store, from, total);
    }
    if (length < other.length
        && other.store.claim(other.from, other.from + other.length, length, 0)) {
      copyTo(other.store.cells, other.from - length);
      return new Bytes(other.store, other.from - length, total);
    }
    int spare = Math.min(total / 4, (Integer.MAX_VALUE - total) / 4);
    byte[] cells = new byte[total + 2 * spare];
    copyTo(cells, spare);
    other.copyTo(cells, spare + length);
    return new Bytes(new Store(cells, spare, spare + total), spare, total);
  }

  private void copyTo(byte[] target, int at) {
    System.arraycopy(store.cells, from, target, at, length);
  }

  /** Whether the text stands at an index. */
  boolean has(String text, int at) {
    for (int i = 0; i < text.length(); i++) {
      if ((store.cells[from + at + i] & 0xFF) != text.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  int compareTo(Bytes other) {
    return Arrays.compareUnsigned(
        store.cells, from, from + length, other.store.cells, other.from, other.from + other.length);
  }

  /** The hash that {@link String} gives a part, continued from that of what came before. */
  int hash(int before, int start, int end) {
    int hash = before;
    for (int i = start; i < end; i++) {
      hash = 31 * hash + (store.cells[from + i] & 0xFF);
    }
    return hash;
  }

  String text(int start, int end) {
    return new String(store.cells, from + start, end - start, StandardCharsets.ISO_8859_1);
  }
}
