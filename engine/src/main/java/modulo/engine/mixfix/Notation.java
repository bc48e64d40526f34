package modulo.engine.mixfix;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import modulo.engine.term.Attributes;
import modulo.engine.term.Names;
import modulo.engine.term.Rank;
import modulo.engine.term.Symbol;

/**
 * How one operator is written in mixfix form, with the defaults filled in.
 *
 * @param tokens the tokens of the name, with {@code _} for each hole; empty if there is no such
 *     form
 * @param bounds for each argument, the highest precedence that it may have
 */
public record Notation(List<String> tokens, int precedence, String gather, List<Integer> bounds) {
  /** The bound of a hole that takes any term. */
  public static final int ANY = 127;

  /** The bound of an argument in prefix form. */
  public static final int PREFIX = 95;

  public static final String HOLE = "_";

  public static Notation of(Symbol symbol) {
    List<String> tokens = Names.split(symbol.name());
    int arity = symbol.arity();
    if (Collections.frequency(tokens, HOLE) != arity || (arity == 1 && tokens.size() == 1)) {
      return new Notation(List.of(), 0, "", List.of());
    }
    boolean leftOpen = tokens.get(0).equals(HOLE);
    boolean rightOpen = tokens.get(tokens.size() - 1).equals(HOLE);
    int precedence = symbol.attributes().precedence();
    if (precedence == Attributes.NO_PRECEDENCE || arity == 0) {
      precedence = !leftOpen && !rightOpen ? 0 : arity == 1 ? 15 : 41;
    }
    String gather = symbol.attributes().gather();
    if (gather.isEmpty()) {
      gather = defaultGather(symbol, tokens, leftOpen && rightOpen && precedence > 0);
    }
    List<Integer> bounds = new ArrayList<>();
    for (int i = 0; i < gather.length(); i++) {
      char mark = gather.charAt(i);
      bounds.add(mark == '&' ? ANY : mark == 'E' ? precedence : Math.max(0, precedence - 1));
    }
    return new Notation(tokens, precedence, gather, bounds);
  }

  private static String defaultGather(Symbol symbol, List<String> tokens, boolean infix) {
    StringBuilder gather = new StringBuilder();
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.get(i).equals(HOLE)) {
        boolean enclosed =
            i > 0
                && i < tokens.size() - 1
                && !tokens.get(i - 1).equals(HOLE)
                && !tokens.get(i + 1).equals(HOLE);
        gather.append(enclosed ? '&' : 'E');
      }
    }
    int last = symbol.arity() - 1;
    if (infix && symbol.isAssociative()) {
      gather.setCharAt(0, 'e');
    } else if (infix
        && symbol.domain().get(0) == symbol.range()
        && symbol.domain().get(last) == symbol.range()
        && nests(symbol, 0) != nests(symbol, last)) {
      gather.setCharAt(nests(symbol, 0) ? last : 0, 'e');
    }
    return gather.toString();
  }

  /** Whether some result of the symbol is accepted as its argument at {@code place}. */
  private static boolean nests(Symbol symbol, int place) {
    for (Rank outer : symbol.ranks()) {
      for (Rank inner : symbol.ranks()) {
        if (outer.domain().get(place).contains(inner.range())) {
          return true;
        }
      }
    }
    return false;
  }

  public boolean opensLeft() {
    return tokens.get(0).equals(HOLE);
  }

  public boolean opensRight() {
    return tokens.get(tokens.size() - 1).equals(HOLE);
  }
}
