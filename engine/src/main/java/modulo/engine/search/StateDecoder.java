package modulo.engine.search;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import modulo.engine.term.Evaluation;
import modulo.engine.term.FloatLiteral;
import modulo.engine.term.Multiset;
import modulo.engine.term.Numerals;
import modulo.engine.term.Role;
import modulo.engine.term.Signature;
import modulo.engine.term.SmtNumber;
import modulo.engine.term.Sort;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.term.TextLiteral;
import modulo.engine.term.Tower;
import modulo.engine.theory.Theory;

/** Reads what {@link StateEncoder} wrote, as normal terms. One decoder serves one thread. */
final class StateDecoder {
  private final Signature signature;
  private final List<Symbol> symbols;
  private final ByteSet parts;
  private final PartCache cache;
  private final boolean memberships;
  private final ShortTerms shortTerms;
  private byte[] bytes = {};
  private int at;

  StateDecoder(Theory theory, ByteSet parts, PartCache cache, ShortTerms shortTerms) {
    this.shortTerms = shortTerms;
    signature = theory.signature();
    symbols = signature.symbols();
    this.parts = parts;
    this.cache = cache;
    memberships = theory.hasMemberships();
  }

  Term decode(byte[] page, int offset) {
    bytes = page;
    at = offset;
    return node(true);
  }

  private Term argument(boolean eager) {
    int start = at;
    Term term = shortTerms.read(bytes, start, eager);
    if (term != null) {
      at += shortTerms.lengthRead();
      return term;
    }
    term = node(eager);
    // What stands for a part depends on its place.
    return bytes[start] == StateEncoder.PART
        ? term
        : shortTerms.noteRead(term, eager, bytes, start, at);
  }

  private Term node(boolean eager) {
    int header = (int) number();
    if (header == StateEncoder.PART) {
      return part(number(), eager);
    }
    Symbol symbol = symbols.get((header - 1) / 2);
    Term term =
        header % 2 == 0
            ? numeral(symbol)
            : symbol.arity() == 0 ? atom(symbol) : application(symbol, eager);
    if (!eager) {
      return term;
    }
    if (memberships && StateEncoder.writesSort(symbol)) {
      return term.withSort(symbol.range().sort((int) number()), true);
    }
    // An atom may be shared, and an identity counts as normal in a state though not elsewhere.
    return term.isNormal()
        ? term
        : term.isAtom() ? term.withSort(term.sort(), true) : term.markNormal();
  }

  private Term part(long handle, boolean eager) {
    Term term = cache.term(handle);
    if (term == null) {
      byte[] outer = bytes;
      int after = at;
      bytes = parts.page(handle);
      at = ByteSet.offset(handle);
      term = node(eager);
      cache.put(term, eager, handle, parts.mark(handle));
      bytes = outer;
      at = after;
    }
    return term;
  }

  private Term application(Symbol symbol, boolean eager) {
    Evaluation evaluation = symbol.evaluation();
    boolean first = eager && evaluation.isEager(0);
    if (symbol.family() == Symbol.Family.MULTISET) {
      return multiset(symbol, first);
    }
    if (symbol.family() == Symbol.Family.ITERATED) {
      return Tower.of(symbol, new BigInteger(string()), argument(first));
    }
    int size = symbol.family() == Symbol.Family.SEQUENCE ? (int) number() : symbol.arity();
    if (size == 2) {
      return symbol.apply(argument(first), argument(eager && evaluation.isEager(1)));
    }
    Term[] arguments = new Term[size];
    for (int i = 0; i < size; i++) {
      arguments[i] = argument(eager && evaluation.isEager(i));
    }
    return symbol.apply(arguments);
  }

  private Term multiset(Symbol symbol, boolean eager) {
    long shape = number();
    Term[] elements = new Term[(int) (shape / 2)];
    int[] counts = shape % 2 == 0 ? null : new int[elements.length];
    boolean large = elements.length > Chunks.LARGE;
    for (int filled = 0; large && filled < elements.length; ) {
      Chunks.Chunk chunk = chunk(number(), eager);
      System.arraycopy(chunk.elements, 0, elements, filled, chunk.elements.length);
      if (counts != null) {
        System.arraycopy(chunk.counts, 0, counts, filled, chunk.counts.length);
      }
      filled += chunk.elements.length;
    }
    for (int i = 0; !large && i < elements.length; i++) {
      if (counts != null) {
        counts[i] = (int) number();
      }
      elements[i] = argument(eager);
    }
    return Multiset.ofSorted(symbol, elements, counts);
  }

  private Chunks.Chunk chunk(long handle, boolean eager) {
    Chunks.Chunk chunk = cache.chunks.chunk(handle, eager);
    if (chunk == null) {
      byte[] outer = bytes;
      int after = at;
      bytes = parts.page(handle);
      at = ByteSet.offset(handle);
      int size = (int) number();
      chunk = new Chunks.Chunk(new Term[size], new int[size], eager, handle);
      for (int i = 0; i < size; i++) {
        chunk.counts[i] = (int) number();
        chunk.elements[i] = argument(eager);
      }
      cache.chunks.noteRead(chunk);
      bytes = outer;
      at = after;
    }
    return chunk;
  }

  private Term numeral(Symbol symbol) {
    Numerals numerals = requireNonNull(symbol.range().numerals());
    long magnitude = number();
    return magnitude == 0
        ? numerals.of(new BigInteger(string()))
        : numerals.of(symbol == numerals.successor() ? magnitude : -magnitude);
  }

  private Term variable(Sort sort) {
    int fresh = (int) number();
    return fresh == 0 ? signature.variable(text(), sort) : signature.freshVariable(fresh - 1, sort);
  }

  private Term atom(Symbol symbol) {
    return switch (symbol.role()) {
      case Role.STRING, Role.CHAR -> TextLiteral.string(symbol, text());
      case Role.FLOAT, Role.FINITE_FLOAT ->
          new FloatLiteral(symbol, Double.longBitsToDouble(Long.reverseBytes(number())));
      case Role.SMT_INTEGER, Role.SMT_REAL -> SmtNumber.of(symbol, text());
      case Role.VARIABLE -> variable(symbol.ranks().get(0).range());
      case "" -> symbol.constant();
      default ->
          Role.isLiteral(symbol.role()) ? TextLiteral.qid(symbol, text()) : symbol.constant();
    };
  }

  private String text() {
    char[] text = new char[(int) number()];
    for (int i = 0; i < text.length; i++) {
      text[i] = (char) number();
    }
    return new String(text);
  }

  private byte[] string() {
    int size = (int) number();
    at += size;
    return Arrays.copyOfRange(bytes, at - size, at);
  }

  private long number() {
    byte next = bytes[at++];
    long value = next & 0x7F;
    for (int shift = 7; next < 0; shift += 7) {
      next = bytes[at++];
      value |= (next & 0x7FL) << shift;
    }
    return value;
  }
}
