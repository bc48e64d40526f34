package modulo.strategies.ltl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import modulo.engine.search.TermSet;
import modulo.engine.term.Term;

/** Formulas in negation normal form, numbered so that equal ones have one number. */
final class Formulas {
  static final int TRUE = 0;
  static final int FALSE = 1;

  enum Connective {
    CONSTANT,
    HOLDS,
    FAILS,
    AND,
    OR,
    NEXT,
    UNTIL,
    RELEASE
  }

  /** The operands are formulas, except that a literal has the number of its proposition. */
  record Node(Connective connective, int left, int right) {}

  private record Reading(Term term, boolean positive) {}

  private final List<Node> nodes = new ArrayList<>();
  private final Map<Node, Integer> numbers = new HashMap<>();
  private final Map<Reading, Integer> readings = new HashMap<>();
  private final TermSet propositions = new TermSet();

  Formulas() {
    number(Connective.CONSTANT, TRUE, TRUE);
    number(Connective.CONSTANT, FALSE, FALSE);
  }

  int size() {
    return nodes.size();
  }

  Node node(int formula) {
    return nodes.get(formula);
  }

  int propositionCount() {
    return propositions.size();
  }

  Term proposition(int number) {
    return propositions.get(number);
  }

  /** The formula of a term, or its negation. Whatever is no connective is a proposition. */
  int read(Term term, boolean positive) {
    Reading reading = new Reading(term, positive);
    Integer formula = readings.get(reading);
    if (formula == null) {
      formula = translate(term, positive);
      readings.put(reading, formula);
    }
    return formula;
  }

  private int translate(Term term, boolean positive) {
    return switch (term.symbol().role()) {
      case ":ltl-true" -> positive ? TRUE : FALSE;
      case ":ltl-false" -> positive ? FALSE : TRUE;
      case ":ltl-not" -> read(term.argument(0), !positive);
      case ":ltl-next" -> next(read(term.argument(0), positive));
      case ":ltl-and" -> binary(positive ? Connective.AND : Connective.OR, term, positive);
      case ":ltl-or" -> binary(positive ? Connective.OR : Connective.AND, term, positive);
      case ":ltl-until" -> binary(positive ? Connective.UNTIL : Connective.RELEASE, term, positive);
      case ":ltl-release" ->
          binary(positive ? Connective.RELEASE : Connective.UNTIL, term, positive);
      default -> number(positive ? Connective.HOLDS : Connective.FAILS, propositions.add(term), 0);
    };
  }

  private int next(int operand) {
    return operand <= FALSE ? operand : number(Connective.NEXT, operand, 0);
  }

  private int binary(Connective connective, Term term, boolean positive) {
    int left = read(term.argument(0), positive);
    int right = read(term.argument(1), positive);
    if (connective == Connective.AND || connective == Connective.OR) {
      int unit = connective == Connective.AND ? TRUE : FALSE;
      int low = Math.min(left, right);
      int high = Math.max(left, right);
      if (low == high || low == unit) {
        return high;
      }
      return low <= FALSE ? low : number(connective, left, right);
    }
    int idle = connective == Connective.UNTIL ? FALSE : TRUE;
    boolean repeats = node(right).connective() == connective && node(right).left() == left;
    return right <= FALSE || left == right || left == idle || repeats
        ? right
        : number(connective, left, right);
  }

  private int number(Connective connective, int left, int right) {
    Node node = new Node(connective, left, right);
    Integer known = numbers.putIfAbsent(node, nodes.size());
    if (known != null) {
      return known;
    }
    nodes.add(node);
    return nodes.size() - 1;
  }
}
