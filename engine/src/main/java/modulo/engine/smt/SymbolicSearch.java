package modulo.engine.smt;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import modulo.engine.reduce.Clause;
import modulo.engine.reduce.Environment;
import modulo.engine.reduce.Reducer;
import modulo.engine.search.Search;
import modulo.engine.term.FreshVariables;
import modulo.engine.term.Names;
import modulo.engine.term.Signature;
import modulo.engine.term.Substitution;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.term.Variable;
import modulo.engine.term.Written;
import modulo.engine.theory.Conjunct;
import modulo.engine.theory.Statement;
import modulo.engine.theory.Theory;
import modulo.engine.theory.Tops;
import org.jspecify.annotations.Nullable;

/**
 * Breadth-first rewriting modulo SMT. A state is a term and a constraint on its variables. Rules
 * apply at the top; a condition joins the constraint, and a step that makes it unsatisfiable is
 * dropped. Equal states are not merged.
 */
public final class SymbolicSearch {
  /**
   * A state that matches the goal.
   *
   * @param substitution the goal's variables of other sorts than the solver's
   * @param variables the highest number of a fresh variable so far
   * @param decided false if the solver could not tell whether the constraint is satisfiable
   */
  public record Solution(
      Term state, Substitution substitution, Term constraint, long variables, boolean decided) {}

  /**
   * What to look for.
   *
   * @param variables the number after which those of fresh variables start
   */
  public record Goal(
      Term pattern, List<Conjunct> condition, Search.Arrow arrow, long maxDepth, long variables) {}

  private record State(Term term, Term constraint, long variables, long depth) {}

  private record Move(Clause left, Term right, Term guard, List<Variable> fresh) {}

  private final Reducer reducer;
  private final Oracle oracle;
  private final Signature signature;
  private final Constraints constraints;
  private final Clause goal;
  private final long maxDepth;
  private final List<Move> moves = new ArrayList<>();
  private final Deque<State> queue = new ArrayDeque<>();

  /**
   * The state whose successors are being found, the next rule for it, and the last one's matches.
   */
  private @Nullable State parent;

  private int nextMove;
  private @Nullable Environment redexes;

  /** The state that was found last, and its matches of the goal that have not been tried. */
  private State candidate;

  private @Nullable Environment matches;

  /**
   * Prepares the search.
   *
   * @throws NoConstraint if the module or the goal is not fit for rewriting modulo SMT
   */
  public SymbolicSearch(Reducer reducer, Oracle oracle, Term start, Goal wanted) {
    this.reducer = reducer;
    this.oracle = oracle;
    Theory theory = reducer.program().theory();
    signature = theory.signature();
    constraints = new Constraints(signature);
    if (wanted.arrow() == Search.Arrow.FINAL) {
      throw new NoConstraint("rewriting modulo SMT has no `=>!`");
    }
    requireNoEquationApplies(theory, start, wanted);
    for (Statement statement : theory.statements()) {
      if (statement instanceof Statement.Rule rule) {
        moves.add(move(rule));
      }
    }
    goal = pattern(wanted.pattern(), "the pattern");
    maxDepth = wanted.arrow() == Search.Arrow.ONE_STEP ? 1 : wanted.maxDepth();
    candidate = new State(start, constraints.of(wanted.condition()), wanted.variables(), 0);
    if (oracle.decide(candidate.constraint()) != Verdict.UNSAT) {
      queue.add(candidate);
      matches = wanted.arrow() == Search.Arrow.ANY_STEPS ? match(goal, start) : null;
    }
  }

  /**
   * States are never reduced, so an equation or a membership is allowed only if it is about no
   * operator that a state, a pattern or a constraint can hold.
   */
  private static void requireNoEquationApplies(Theory theory, Term start, Goal wanted) {
    List<Term> terms = new ArrayList<>(List.of(start, wanted.pattern()));
    wanted.condition().forEach(conjunct -> terms.addAll(conjunct.inputs()));
    for (Statement statement : theory.statements()) {
      if (statement instanceof Statement.Rule rule
          && rule.left().symbol().range() == start.symbol().range()) {
        terms.addAll(List.of(rule.left(), rule.right()));
        rule.condition().forEach(conjunct -> terms.addAll(conjunct.inputs()));
      }
    }
    Set<Symbol> used = new LinkedHashSet<>();
    terms.forEach(term -> addSymbols(term, used));
    for (Statement statement : theory.statements()) {
      for (Symbol symbol : statement instanceof Statement.Rule ? Set.<Symbol>of() : used) {
        if (Tops.canHaveTop(statement.left(), symbol)) {
          throw new NoConstraint(
              "rewriting modulo SMT allows no equations or memberships, but the module has one for `"
                  + Names.unescape(symbol.name())
                  + "`");
        }
      }
    }
  }

  private static void addSymbols(Term term, Set<Symbol> symbols) {
    if (!(term instanceof Variable)) {
      symbols.add(term.symbol());
    }
    for (Term argument : term.isAtom() ? new Term[0] : term.arguments()) {
      addSymbols(argument, symbols);
    }
  }

  private Move move(Statement.Rule rule) {
    Set<Variable> fresh = rule.variables();
    fresh.removeAll(rule.left().variables());
    String label = rule.annotations().label();
    return new Move(
        pattern(rule.left(), "the left side of " + (label == null ? "a rule" : "`" + label + "`")),
        Written.canonical(rule.right()),
        constraints.of(rule.condition()),
        List.copyOf(fresh));
  }

  /** Matching is syntactic, so it would miss instances of a pattern that tests an SMT value. */
  private static Clause pattern(Term pattern, String description) {
    requireLinear(pattern, description, new HashSet<>());
    return Clause.query(pattern, List.of(), null, null, List.of());
  }

  private static void requireLinear(Term term, String description, Set<Term> seen) {
    if (term instanceof Variable variable && !seen.add(term)) {
      throw new NoConstraint(
          description
              + " repeats `"
              + variable.name()
              + "`; compare two variables in the condition");
    }
    if (Constraints.isOperator(term.symbol())) {
      throw new NoConstraint(
          description
              + " holds the SMT term `"
              + (term.isAtom() ? term : Names.unescape(term.symbol().name()))
              + "`; put a variable there, and compare it in the condition");
    }
    for (Term argument : term.isAtom() ? new Term[0] : term.arguments()) {
      requireLinear(argument, description, seen);
    }
  }

  private Environment match(Clause clause, Term subject) {
    return new Environment(clause, reducer, subject, List.of());
  }

  /** The next solution, or null if there is no more. */
  public @Nullable Solution next() {
    do {
      while (matches != null && matches.next()) {
        Solution solution = solution(matches.substitution());
        if (solution != null) {
          return solution;
        }
      }
    } while (advance());
    return null;
  }

  private @Nullable Solution solution(Substitution match) {
    Substitution others = match.restrict(variable -> Constraints.sortRole(variable).isEmpty());
    Term equalities = constraints.truth();
    for (Map.Entry<Variable, Term> binding : match.entrySet()) {
      if (!others.containsKey(binding.getKey())) {
        equalities =
            constraints.and(equalities, constraints.equal(binding.getKey(), binding.getValue()));
      }
    }
    Term constraint = constraints.and(candidate.constraint(), equalities);
    Verdict verdict = oracle.decide(constraint);
    return verdict == Verdict.UNSAT
        ? null
        : new Solution(
            candidate.term(), others, constraint, candidate.variables(), verdict == Verdict.SAT);
  }

  /** Finds the next state, if there is one. */
  private boolean advance() {
    while (true) {
      reducer.poll();
      if (parent != null && redexes != null && redexes.next()) {
        State next = step(parent, moves.get(nextMove - 1), redexes.substitution());
        if (oracle.decide(next.constraint()) != Verdict.UNSAT) {
          reducer.count();
          queue.add(next);
          candidate = next;
          matches = match(goal, next.term());
          return true;
        }
      } else if (parent != null && nextMove < moves.size()) {
        Move move = moves.get(nextMove++);
        boolean sameKind = move.right().symbol().range() == parent.term().symbol().range();
        redexes = sameKind ? match(move.left(), parent.term()) : null;
      } else if (queue.isEmpty() || queue.element().depth() >= maxDepth) {
        return false;
      } else {
        parent = queue.remove();
        nextMove = 0;
        redexes = null;
      }
    }
  }

  private State step(State from, Move move, Substitution match) {
    FreshVariables fresh = new FreshVariables(signature, from.variables() + 1);
    Substitution values = match;
    for (Variable variable : move.fresh()) {
      values = values.with(variable, fresh.nextNamedAfter(variable));
    }
    return new State(
        values.apply(move.right()),
        constraints.and(from.constraint(), values.apply(move.guard())),
        fresh.last(),
        from.depth() + 1);
  }
}
