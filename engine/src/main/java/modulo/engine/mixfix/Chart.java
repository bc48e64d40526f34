package modulo.engine.mixfix;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import modulo.engine.source.Word;
import modulo.engine.term.Interruption;
import org.jspecify.annotations.Nullable;

/**
 * One run of an Earley parser. Predictions are not stored as items: each position records only
 * which nonterminals may begin there. A phrase is completed only if the next token can follow it in
 * its context, which keeps right-recursive chains linear.
 */
public final class Chart {
  /** A token: its word, the terminals that it can be, and what it can continue. */
  public record Input(Word word, List<Integer> terminals, Grammar.Lookahead lookahead) {}

  /** One way to have read a production up to a dot. */
  private record Derivation(
      Grammar.Production production, @Nullable Edge previous, @Nullable Edge child, int split) {}

  /** An item, or a phrase if its dot is at the end. */
  private static final class Edge {
    final int origin;
    final int dot;
    Derivation best;
    @Nullable Derivation rival;

    Edge(int origin, int dot, Derivation best) {
      this.origin = origin;
      this.dot = dot;
      this.best = best;
    }
  }

  private record Verdict(
      int nonterminal,
      int precedence,
      Grammar.Lookahead next,
      boolean viable,
      @Nullable Verdict earlier) {}

  private static final class Column {
    final List<Edge> waiting = new ArrayList<>(2);
    int @Nullable [] wanted;
    @Nullable Verdict verdicts;

    boolean wants(Grammar.Production production) {
      return wanted != null && wanted[production.nonterminal] >= production.precedence;
    }
  }

  private final Grammar grammar;
  private final List<Input> input;
  private final int start;
  private final Grammar.Lookahead end = new Grammar.Lookahead();
  private final Column[] columns;
  private final Deque<Edge> completed = new ArrayDeque<>();
  private Map<Long, Edge> edges = new HashMap<>();
  private List<Edge> scanning = new ArrayList<>();
  private int position;
  private @Nullable Edge result;
  private @Nullable Edge ambiguity;
  private int ambiguityEnd;
  private long effort;

  /** Parses the input as a phrase of the nonterminal {@code start}. */
  public Chart(Grammar grammar, List<Input> input, int start) {
    this.grammar = grammar;
    this.input = input;
    this.start = start;
    columns = new Column[input.size() + 1];
    columns[0] = new Column();
    columns[0].wanted = grammar.predict(start, Notation.ANY);
    boolean alive = true;
    while (alive && position < input.size()) {
      alive = scan();
    }
  }

  public boolean succeeded() {
    return result != null;
  }

  /** How many items were tried. */
  public long effort() {
    return effort;
  }

  /** After a failure: the index of the first token that no reading can take, or the length. */
  public int failure() {
    return position;
  }

  /** The value of the preferred reading, in which phrases group to the left. */
  public Object value() {
    return build(requireNonNull(result), input.size(), null);
  }

  /** After {@link #value}: the value of another reading, if there is one. */
  @Nullable Object otherValue() {
    return ambiguity == null ? null : build(requireNonNull(result), input.size(), ambiguity);
  }

  /** The words that have two readings, once {@link #otherValue} has found that some do. */
  Word ambiguousWords() {
    Word first = input.get(requireNonNull(ambiguity).origin).word();
    return first.through(input.get(ambiguityEnd - 1).word(), first.text());
  }

  private Grammar.Lookahead next() {
    return position < input.size() ? input.get(position).lookahead() : end;
  }

  /** Takes one token. Returns false, and stays, if nothing can take it. */
  private boolean scan() {
    List<Edge> expecting = scanning;
    List<Grammar.Production> beginning = new ArrayList<>();
    int from = position;
    for (int terminal : input.get(from).terminals()) {
      for (Grammar.Production production : grammar.startingWith(terminal)) {
        if (columns[from].wants(production)) {
          beginning.add(production);
        }
      }
    }
    if (expecting.isEmpty() && beginning.isEmpty()) {
      return false;
    }
    columns[++position] = new Column();
    scanning = new ArrayList<>();
    edges = new HashMap<>();
    for (Edge edge : expecting) {
      advance(edge.origin, edge.dot + 1, new Derivation(edge.best.production(), edge, null, from));
    }
    for (Grammar.Production production : beginning) {
      advance(from, 1, new Derivation(production, null, null, from));
    }
    while (!completed.isEmpty()) {
      complete(completed.remove());
    }
    return true;
  }

  private void complete(Edge phrase) {
    Grammar.Production own = phrase.best.production();
    Column column = columns[phrase.origin];
    if (own.nonterminal == start && phrase.origin == 0 && position == input.size()) {
      result = phrase;
    }
    for (Edge edge : column.waiting) {
      Grammar.Production production = edge.best.production();
      if (takes(production, edge.dot, own.nonterminal, own.precedence)) {
        advance(edge.origin, edge.dot + 1, new Derivation(production, edge, phrase, phrase.origin));
      }
    }
    for (Grammar.Production production : grammar.continuing(own.nonterminal, next())) {
      if (production.bounds[0] >= own.precedence && column.wants(production)) {
        advance(phrase.origin, 1, new Derivation(production, null, phrase, phrase.origin));
      }
    }
  }

  private static boolean takes(
      Grammar.Production production, int dot, int nonterminal, int precedence) {
    return production.elements[dot] == ~nonterminal && production.bounds[dot] >= precedence;
  }

  private void advance(int origin, int dot, Derivation derivation) {
    Interruption.check();
    Grammar.Production production = derivation.production();
    effort++;
    if (!canGoOn(production, dot, origin)) {
      return;
    }
    boolean whole = dot == production.elements.length;
    long key =
        ((long) origin << 36)
            | (whole
                ? (1L << 35) | (long) production.nonterminal << 8 | production.precedence
                : (long) production.number << 12 | dot);
    Edge edge = edges.get(key);
    if (edge != null) {
      boolean better = compare(derivation, edge.best) > 0;
      edge.rival = better ? edge.best : derivation;
      edge.best = better ? derivation : edge.best;
      return;
    }
    edge = new Edge(origin, dot, derivation);
    edges.put(key, edge);
    if (whole) {
      completed.add(edge);
    } else if (production.elements[dot] >= 0) {
      scanning.add(edge);
    } else {
      await(edge, grammar.predict(~production.elements[dot], production.bounds[dot]));
    }
  }

  private void await(Edge edge, int[] predicted) {
    Column column = columns[position];
    column.waiting.add(edge);
    int[] wanted = column.wanted;
    if (wanted == null || wanted == predicted) {
      column.wanted = predicted;
      return;
    }
    int[] merged = new int[wanted.length];
    for (int i = 0; i < merged.length; i++) {
      merged[i] = Math.max(wanted[i], predicted[i]);
    }
    column.wanted = merged;
  }

  /** Prefers the derivation whose last element starts later, and then the later declaration. */
  private static int compare(Derivation a, Derivation b) {
    if (a.split() != b.split()) {
      return a.split() - b.split();
    }
    int below =
        a.child() == null || b.child() == null || a.child() == b.child()
            ? 0
            : compare(a.child().best, b.child().best);
    return below != 0 ? below : a.production().number - b.production().number;
  }

  private boolean canGoOn(Grammar.Production production, int dot, int origin) {
    return dot < production.elements.length
        ? next().fits(production.elements[dot])
        : isViable(origin, production.nonterminal, production.precedence);
  }

  /** Whether the next token can follow a phrase that began at {@code origin} and ends here. */
  private boolean isViable(int origin, int nonterminal, int precedence) {
    Column column = columns[origin];
    Grammar.Lookahead next = next();
    for (Verdict known = column.verdicts; known != null; known = known.earlier()) {
      if (known.next() == next
          && known.nonterminal() == nonterminal
          && known.precedence() == precedence) {
        return known.viable();
      }
    }
    boolean viable = origin == 0 && nonterminal == start && next == end;
    for (int i = 0; !viable && i < column.waiting.size(); i++) {
      Edge edge = column.waiting.get(i);
      Grammar.Production production = edge.best.production();
      viable =
          takes(production, edge.dot, nonterminal, precedence)
              && canGoOn(production, edge.dot + 1, edge.origin);
    }
    List<Grammar.Production> others = viable ? List.of() : grammar.continuing(nonterminal, next);
    for (int i = 0; !viable && i < others.size(); i++) {
      Grammar.Production production = others.get(i);
      viable =
          production.bounds[0] >= precedence
              && column.wants(production)
              && canGoOn(production, 1, origin);
    }
    column.verdicts = new Verdict(nonterminal, precedence, next, viable, column.verdicts);
    return viable;
  }

  /**
   * Builds a phrase that ends at {@code to}, with the rival derivation at the edge {@code flip}.
   */
  private Object build(Edge phrase, int to, @Nullable Edge flip) {
    Grammar.Production production = derivation(phrase, to, flip).production();
    Object[] parts = new Object[production.elements.length];
    Edge[] children = new Edge[parts.length];
    int[] ends = new int[parts.length];
    int at = to;
    Edge edge = phrase;
    for (int i = parts.length - 1; edge != null; i--) {
      Derivation derivation = derivation(edge, at, flip);
      children[i] = derivation.child();
      ends[i] = at;
      at = derivation.split();
      edge = derivation.previous();
    }
    for (int i = 0; i < parts.length; i++) {
      parts[i] =
          children[i] == null ? input.get(ends[i] - 1).word() : build(children[i], ends[i], flip);
    }
    return production.action.build(parts);
  }

  private Derivation derivation(Edge edge, int to, @Nullable Edge flip) {
    Derivation rival = edge.rival;
    if (rival != null && flip == null) {
      ambiguity = edge;
      ambiguityEnd = to;
    }
    return rival != null && edge == flip ? rival : edge.best;
  }
}
