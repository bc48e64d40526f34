package modulo.engine.mixfix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A context-free grammar without empty productions, in which a hole accepts only phrases up to some
 * precedence. Its tables are indexed by the next token, for {@link Chart}.
 */
public final class Grammar {
  /** Builds the value of a phrase from those of its elements. A terminal's value is its word. */
  interface Action {
    Object build(Object[] parts);
  }

  /** A place for a phrase of a nonterminal, whose precedence is at most {@code bound}. */
  record Hole(int nonterminal, int bound) {
    // Linking the methods that a record is given costs a tenth of the time to start.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Hole hole && nonterminal == hole.nonterminal && bound == hole.bound;
    }

    @Override
    public int hashCode() {
      return 31 * nonterminal + bound;
    }
  }

  /** {@code elements} holds a terminal as its number and a nonterminal as its complement. */
  static final class Production {
    final int number;
    final int nonterminal;
    final int precedence;
    final int[] elements;
    final int[] bounds;
    final Action action;

    private Production(int number, int nonterminal, int precedence, int length, Action action) {
      this.number = number;
      this.nonterminal = nonterminal;
      this.precedence = precedence;
      this.action = action;
      elements = new int[length];
      bounds = new int[length];
    }
  }

  /** What a token can do to continue a phrase. Tokens that can do the same share one instance. */
  static final class Lookahead {
    final BitSet terminals = new BitSet();
    final BitSet starts = new BitSet();

    boolean fits(int element) {
      return element >= 0 ? terminals.get(element) : starts.get(~element);
    }
  }

  private final Map<String, Integer> terminals = new HashMap<>();
  private final BitSet inner = new BitSet();
  private final Map<Integer, List<Production>> byFirstTerminal = new HashMap<>();
  private final List<List<Production>> byFirstHole = new ArrayList<>();
  private final List<List<Production>> openingWithHole = new ArrayList<>();
  private final Map<Integer, int[]> predictions = new HashMap<>();
  private final Map<List<BitSet>, Lookahead> lookaheads = new HashMap<>();
  private final Map<Lookahead, Map<Integer, List<Production>>> continuations = new HashMap<>();
  private int productionCount;

  int newNonterminal() {
    byFirstHole.add(new ArrayList<>());
    openingWithHole.add(new ArrayList<>());
    return byFirstHole.size() - 1;
  }

  /** Adds a production whose elements are {@link Hole}s and the texts of terminals. */
  void add(int nonterminal, int precedence, List<?> elements, Action action) {
    Production production =
        new Production(productionCount++, nonterminal, precedence, elements.size(), action);
    for (int i = 0; i < elements.size(); i++) {
      if (elements.get(i) instanceof Hole hole) {
        production.elements[i] = ~hole.nonterminal();
        production.bounds[i] = hole.bound();
      } else {
        Integer known = terminals.putIfAbsent((String) elements.get(i), terminals.size());
        production.elements[i] = known == null ? terminals.size() - 1 : known;
        if (i > 0) {
          inner.set(production.elements[i]);
        }
      }
    }
    int first = production.elements[0];
    if (first >= 0) {
      byFirstTerminal.computeIfAbsent(first, unused -> new ArrayList<>()).add(production);
    } else {
      byFirstHole.get(~first).add(production);
      openingWithHole.get(nonterminal).add(production);
    }
  }

  /** The number of a terminal, or null if the grammar has none with that text. */
  public @Nullable Integer terminal(String text) {
    return terminals.get(text);
  }

  public Set<String> terminals() {
    return terminals.keySet();
  }

  List<Production> startingWith(int terminal) {
    return byFirstTerminal.getOrDefault(terminal, List.of());
  }

  /** The productions that start with a nonterminal and either end there or go on as given. */
  List<Production> continuing(int nonterminal, Lookahead next) {
    Map<Integer, List<Production>> known =
        continuations.computeIfAbsent(next, unused -> new HashMap<>());
    List<Production> found = known.get(nonterminal);
    if (found == null) {
      found = new ArrayList<>();
      for (Production production : byFirstHole.get(nonterminal)) {
        if (production.elements.length == 1 || next.fits(production.elements[1])) {
          found.add(production);
        }
      }
      known.put(nonterminal, found);
    }
    return found;
  }

  /** For each nonterminal, the highest precedence that can begin where a hole does, or -1. */
  int[] predict(int nonterminal, int bound) {
    int key = nonterminal * (Notation.ANY + 1) + bound;
    int[] wanted = predictions.get(key);
    if (wanted == null) {
      wanted = new int[byFirstHole.size()];
      Arrays.fill(wanted, -1);
      spread(nonterminal, bound, wanted);
      predictions.put(key, wanted);
    }
    return wanted;
  }

  private void spread(int nonterminal, int bound, int[] wanted) {
    if (bound > wanted[nonterminal]) {
      wanted[nonterminal] = bound;
      for (Production production : openingWithHole.get(nonterminal)) {
        if (production.precedence <= bound) {
          spread(~production.elements[0], production.bounds[0], wanted);
        }
      }
    }
  }

  /** The lookahead of a token that is each of the given terminals. */
  public Lookahead lookahead(List<Integer> readings) {
    Lookahead result = new Lookahead();
    for (int terminal : readings) {
      result.terminals.set(terminal, inner.get(terminal));
      for (Production production : startingWith(terminal)) {
        rise(production.nonterminal, result.starts);
      }
    }
    Lookahead known = lookaheads.putIfAbsent(List.of(result.terminals, result.starts), result);
    return known == null ? result : known;
  }

  private void rise(int nonterminal, BitSet starts) {
    if (!starts.get(nonterminal)) {
      starts.set(nonterminal);
      for (Production production : byFirstHole.get(nonterminal)) {
        rise(production.nonterminal, starts);
      }
    }
  }
}
