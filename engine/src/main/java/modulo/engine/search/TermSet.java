package modulo.engine.search;

import java.util.Arrays;
import modulo.engine.term.Term;

/** Distinct terms, numbered in the order of their arrival. */
public final class TermSet {
  private Term[] terms = new Term[4];

  /** Open addressing. A cell holds a hash and then 1 + the number, so a miss touches no term. */
  private long[] cells = new long[8];

  private int size;

  public int size() {
    return size;
  }

  public Term get(int number) {
    return terms[number];
  }

  /** The number of a term, or a negative number if it is absent. */
  public int find(Term term) {
    int hash = Term.scramble(term.hashCode());
    int mask = cells.length - 1;
    int at = hash & mask;
    for (long cell = cells[at]; cell != 0; cell = cells[at]) {
      if ((int) (cell >>> Integer.SIZE) == hash && Term.equal(terms[(int) cell - 1], term)) {
        return (int) cell - 1;
      }
      at = (at + 1) & mask;
    }
    return ~at;
  }

  /** The number of a term, which is the former size if the term is new. */
  public int add(Term term) {
    int found = find(term);
    if (found >= 0) {
      return found;
    }
    if (size == terms.length) {
      terms = Arrays.copyOf(terms, 2 * size);
    }
    terms[size++] = term;
    cells[~found] = ((long) Term.scramble(term.hashCode()) << Integer.SIZE) | size;
    if (size > cells.length / 2 + cells.length / 8) {
      grow();
    }
    return size - 1;
  }

  private void grow() {
    long[] old = cells;
    cells = new long[2 * old.length];
    int mask = cells.length - 1;
    for (long cell : old) {
      if (cell != 0) {
        int at = (int) (cell >>> Integer.SIZE) & mask;
        while (cells[at] != 0) {
          at = (at + 1) & mask;
        }
        cells[at] = cell;
      }
    }
  }
}
