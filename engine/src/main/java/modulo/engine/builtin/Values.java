package modulo.engine.builtin;

import java.math.BigInteger;
import modulo.engine.term.FloatLiteral;
import modulo.engine.term.Kind;
import modulo.engine.term.Numeral;
import modulo.engine.term.Numerals;
import modulo.engine.term.Role;
import modulo.engine.term.SmallInt;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.term.TextLiteral;
import org.jspecify.annotations.Nullable;

/** Turns Java values into terms of a kind. Each gives null if the kind lacks such terms. */
public final class Values {
  private Values() {}

  public static @Nullable Term truth(Kind kind, boolean value) {
    Symbol symbol = kind.withRole(value ? Role.TRUE : Role.FALSE);
    return symbol == null ? null : symbol.constant();
  }

  public static @Nullable Term integer(Kind kind, long value) {
    Numerals numerals = kind.numerals();
    return numerals == null || (value < 0 && numerals.minus() == null) ? null : numerals.of(value);
  }

  public static @Nullable Term integer(Kind kind, BigInteger value) {
    Numerals numerals = kind.numerals();
    return numerals == null || (value.signum() < 0 && numerals.minus() == null)
        ? null
        : numerals.of(value);
  }

  static @Nullable Term real(Kind kind, double value) {
    Symbol symbol = kind.withRole(Role.FLOAT);
    return symbol == null || Double.isNaN(value) ? null : new FloatLiteral(symbol, value);
  }

  public static @Nullable Term string(Kind kind, String bytes) {
    Symbol symbol = kind.withRole(Role.STRING);
    return symbol == null ? null : TextLiteral.string(symbol, bytes);
  }

  /** The text of an argument that is a string or an identifier, or null. */
  static @Nullable String text(Term term, int index) {
    return term.argument(index) instanceof TextLiteral literal ? literal.text() : null;
  }

  /** The value of an argument that is a natural number, at most the largest int; or else -1. */
  public static int natural(Term term, int index) {
    if (!(term.argument(index) instanceof Numeral number) || number.signum() < 0) {
      return -1;
    }
    return number instanceof SmallInt small
        ? (int) Math.min(small.longValue(), Integer.MAX_VALUE)
        : Integer.MAX_VALUE;
  }
}
