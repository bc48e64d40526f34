package modulo.strategies.ltl;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import modulo.strategies.ltl.Automaton.Edge;
import modulo.strategies.ltl.Formulas.Connective;
import modulo.strategies.ltl.Formulas.Node;
import modulo.strategies.ltl.Move.Demand;

/**
 * Translates a formula to an automaton by the expansion laws of until and release. A state is the
 * set of formulas that the rest of the run must satisfy.
 */
final class Tableau {
  /** Subsumption takes quadratic time, so longer lists of moves lose only their duplicates. */
  private static final int SUBSUMPTION_LIMIT = 4096;

  private final Formulas formulas;
  private final Runnable poll;
  private final Move nothing;
  private final Map<Integer, List<Move>> expansions = new HashMap<>();
  private final List<BitSet> states = new ArrayList<>();
  private final Map<BitSet, Integer> numbers = new HashMap<>();

  Tableau(Formulas formulas, Runnable poll) {
    this.formulas = formulas;
    this.poll = poll;
    nothing = Move.empty(formulas.size());
  }

  /** The simplified automaton of the runs that satisfy a formula. Call this once. */
  Automaton automaton(int formula) {
    BitSet start = new BitSet();
    start.set(formula);
    state(start);
    List<List<Edge>> edges = new ArrayList<>();
    while (edges.size() < states.size()) {
      List<Move> moves = List.of(nothing);
      for (int member : states.get(edges.size()).stream().toArray()) {
        moves = both(moves, moves(member));
      }
      List<Edge> leaving = new ArrayList<>();
      for (Move move : moves) {
        poll.run();
        int target = state(move.numbers(Demand.NEXT));
        leaving.add(new Edge(move.guard(), move.numbers(Demand.PROMISE), target));
      }
      // A search that keeps its promises first closes an accepting cycle sooner.
      leaving.sort(Comparator.comparingInt(edge -> edge.promises().cardinality()));
      edges.add(leaving);
    }
    return new Automaton(edges).trimmed(poll).merged(poll);
  }

  /**
   * The state for a conjunction. It omits what a release among its members unfolds at every step
   * anyway, so that any number of formulas {@code [] <> p} need a single state.
   */
  private int state(BitSet demanded) {
    BitSet members = new BitSet();
    demanded.stream().forEach(formula -> addConjuncts(formula, members, false));
    BitSet unfolded = new BitSet();
    members.stream()
        .mapToObj(formulas::node)
        .filter(node -> node.connective() == Connective.RELEASE)
        .forEach(node -> addConjuncts(node.right(), unfolded, true));
    members.andNot(unfolded);
    members.clear(Formulas.TRUE);
    for (int member : members.stream().toArray()) {
      members.set(member, formulas.node(member).connective() != Connective.AND);
    }
    Integer known = numbers.putIfAbsent(members, states.size());
    if (known != null) {
      return known;
    }
    states.add(members);
    return states.size() - 1;
  }

  private void addConjuncts(int formula, BitSet found, boolean throughRelease) {
    if (found.get(formula)) {
      return;
    }
    found.set(formula);
    Node node = formulas.node(formula);
    if (node.connective() == Connective.AND) {
      addConjuncts(node.left(), found, throughRelease);
      addConjuncts(node.right(), found, throughRelease);
    } else if (throughRelease && node.connective() == Connective.RELEASE) {
      addConjuncts(node.right(), found, true);
    }
  }

  private List<Move> moves(int formula) {
    List<Move> moves = expansions.get(formula);
    if (moves == null) {
      moves = expand(formula, formulas.node(formula));
      expansions.put(formula, moves);
    }
    return moves;
  }

  private List<Move> expand(int formula, Node node) {
    return switch (node.connective()) {
      case CONSTANT -> formula == Formulas.TRUE ? List.of(nothing) : List.of();
      case HOLDS -> List.of(nothing.with(Demand.HOLDS, node.left()));
      case FAILS -> List.of(nothing.with(Demand.FAILS, node.left()));
      case NEXT -> List.of(nothing.with(Demand.NEXT, node.left()));
      case AND -> both(moves(node.left()), moves(node.right()));
      case OR -> either(moves(node.left()), moves(node.right()));
      case UNTIL -> {
        Move later = nothing.with(Demand.NEXT, formula).with(Demand.PROMISE, formula);
        yield either(moves(node.right()), both(moves(node.left()), List.of(later)));
      }
      case RELEASE -> {
        Move again = nothing.with(Demand.NEXT, formula);
        yield both(moves(node.right()), either(moves(node.left()), List.of(again)));
      }
    };
  }

  private List<Move> either(List<Move> left, List<Move> right) {
    Set<Move> all = new LinkedHashSet<>(left);
    all.addAll(right);
    return weakest(all);
  }

  private List<Move> both(List<Move> left, List<Move> right) {
    Set<Move> all = new LinkedHashSet<>();
    for (Move first : left) {
      poll.run();
      for (Move second : right) {
        Move joint = first.and(second);
        if (joint != null) {
          all.add(joint);
        }
      }
    }
    return weakest(all);
  }

  private static List<Move> weakest(Set<Move> distinct) {
    Move[] moves = distinct.toArray(new Move[0]);
    List<Move> kept = new ArrayList<>();
    for (int i = 0; i < moves.length; i++) {
      if (moves.length > SUBSUMPTION_LIMIT || !isSubsumed(moves, i)) {
        kept.add(moves[i]);
      }
    }
    return kept;
  }

  private static boolean isSubsumed(Move[] moves, int index) {
    for (int i = 0; i < moves.length; i++) {
      if (i != index && moves[i].subsumes(moves[index])) {
        return true;
      }
    }
    return false;
  }
}
