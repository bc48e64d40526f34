package modulo.engine.search;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLongArray;

/**
 * A set of byte strings, none of which begins with another. Any thread may look and add; looking
 * takes no lock. A string is known by a handle, which is positive, and has a mark beside it.
 */
final class ByteSet {
  static final long ABSENT = -1;

  private static final int SHARD_BITS = 4;
  private static final int PAGE_BITS = 20;
  private static final int MAX_PAGES = 1 << (Integer.SIZE - PAGE_BITS);
  private static final int FIRST_PAGE = 128;
  private static final VarHandle MARK =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.nativeOrder());

  private final Shard[] shards = new Shard[1 << SHARD_BITS];

  ByteSet() {
    for (int i = 0; i < shards.length; i++) {
      shards[i] = new Shard();
    }
  }

  /** The handle of the bytes from {@code from} up to {@code to}, or {@link #ABSENT}. */
  long find(int hash, byte[] bytes, int from, int to) {
    int shard = hash >>> (Integer.SIZE - SHARD_BITS);
    return handle(shard, shards[shard].find(hash, bytes, from, to));
  }

  /** As {@link #find}, but adds what is absent, with the given mark. */
  long add(int hash, byte[] bytes, int from, int to, int mark) {
    int shard = hash >>> (Integer.SIZE - SHARD_BITS);
    return handle(shard, shards[shard].add(hash, bytes, from, to, mark));
  }

  private static long handle(int shard, int address) {
    return address == 0 ? ABSENT : (Integer.toUnsignedLong(address) << SHARD_BITS) | shard;
  }

  /** The array that holds a string, from its {@link #offset} on. */
  byte[] page(long handle) {
    return shards[(int) handle & (shards.length - 1)]
        .pages[(int) (handle >>> (SHARD_BITS + PAGE_BITS))];
  }

  static int offset(long handle) {
    return (int) (handle >>> SHARD_BITS) & ((1 << PAGE_BITS) - 1);
  }

  /** A thread that did not set the mark may get an earlier one. */
  int mark(long handle) {
    return (int) MARK.get(page(handle), offset(handle) - Integer.BYTES);
  }

  void setMark(long handle, int mark) {
    MARK.set(page(handle), offset(handle) - Integer.BYTES, mark);
  }

  private static final class Shard {
    private static final byte[][] NO_PAGES = {};
    private static final AtomicLongArray NO_CELLS = new AtomicLongArray(1);

    /** A page never moves. An address is the number of a page, and then an offset. */
    volatile byte[][] pages = NO_PAGES;

    /** Open addressing. A cell holds a hash and then an address, so a miss touches no page. */
    private volatile AtomicLongArray cells = NO_CELLS;

    private final Fill fill = new Fill();

    int find(int hash, byte[] bytes, int from, int to) {
      AtomicLongArray table = cells;
      int mask = table.length() - 1;
      for (int at = hash & mask; ; at = (at + 1) & mask) {
        long cell = table.get(at);
        if (cell == 0
            || ((int) (cell >>> Integer.SIZE) == hash && holds((int) cell, bytes, from, to))) {
          return (int) cell;
        }
      }
    }

    private boolean holds(int address, byte[] bytes, int from, int to) {
      byte[] page = pages[address >>> PAGE_BITS];
      int start = address & ((1 << PAGE_BITS) - 1);
      int end = start + to - from;
      return end <= page.length && Arrays.equals(page, start, end, bytes, from, to);
    }

    int add(int hash, byte[] bytes, int from, int to, int mark) {
      synchronized (fill) {
        int address = find(hash, bytes, from, to);
        if (address == 0) {
          if (fill.strings >= cells.length() / 2 + cells.length() / 8) {
            grow();
          }
          address = append(bytes, from, to, mark);
          insert(cells, ((long) hash << Integer.SIZE) | Integer.toUnsignedLong(address));
          fill.strings++;
        }
        return address;
      }
    }

    private int append(byte[] bytes, int from, int to, int mark) {
      // Marks are aligned, so that no reader sees half of one.
      int size = (2 * Integer.BYTES - 1 + to - from) & -Integer.BYTES;
      int last = pages.length - 1;
      if (last < 0 || fill.bytes + size > pages[last].length) {
        if (++last == MAX_PAGES) {
          throw new OutOfMemoryError("the store of states is full");
        }
        byte[][] more = Arrays.copyOf(pages, last + 1);
        more[last] =
            new byte
                [Math.max(size, Math.min(1 << PAGE_BITS, FIRST_PAGE << Math.min(last, PAGE_BITS)))];
        pages = more;
        fill.bytes = 0;
      }
      int start = fill.bytes + Integer.BYTES;
      MARK.set(pages[last], fill.bytes, mark);
      System.arraycopy(bytes, from, pages[last], start, to - from);
      fill.bytes += size;
      return (last << PAGE_BITS) | start;
    }

    private static void insert(AtomicLongArray table, long cell) {
      int mask = table.length() - 1;
      int at = (int) (cell >>> Integer.SIZE) & mask;
      while (table.getPlain(at) != 0) {
        at = (at + 1) & mask;
      }
      table.setRelease(at, cell);
    }

    private void grow() {
      AtomicLongArray old = cells;
      AtomicLongArray larger = new AtomicLongArray(Math.max(8, 2 * old.length()));
      for (int i = 0; i < old.length(); i++) {
        if (old.getPlain(i) != 0) {
          insert(larger, old.getPlain(i));
        }
      }
      cells = larger;
    }
  }

  /** What only writers touch, and their lock. */
  private static final class Fill {
    int strings;
    int bytes;
  }
}
