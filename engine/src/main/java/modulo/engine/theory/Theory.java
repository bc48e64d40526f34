package modulo.engine.theory;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import modulo.engine.term.Kind;
import modulo.engine.term.Numerals;
import modulo.engine.term.Role;
import modulo.engine.term.Signature;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;

/**
 * A flattened module. Building one classifies the symbols of its signature, so a signature belongs
 * to a single theory.
 */
public final class Theory {
  private final Signature signature;
  private final List<Statement> statements;
  private final Map<Symbol, List<Statement>> memberships;
  private final Map<Symbol, List<Statement>> equations;
  private final Map<Symbol, List<Statement>> rules;

  /** The statements are tried in the given order, {@code owise} equations last. */
  public Theory(Signature signature, List<Statement> statements) {
    this.signature = signature;
    this.statements = List.copyOf(statements);
    List<Statement> lowering = new ArrayList<>();
    List<Statement> ordinary = new ArrayList<>();
    List<Statement> otherwise = new ArrayList<>();
    List<Statement> moving = new ArrayList<>();
    for (Statement statement : statements) {
      if (statement instanceof Statement.Rule) {
        moving.add(statement);
      } else if (!statement.annotations().has(Annotations.Mark.NONEXEC)) {
        List<Statement> group =
            statement.annotations().has(Annotations.Mark.OWISE) ? otherwise : ordinary;
        (statement instanceof Statement.Membership ? lowering : group).add(statement);
      }
    }
    ordinary.addAll(otherwise);
    memberships = indexMemberships(lowering);
    equations = index(ordinary);
    rules = index(moving);
    classify();
  }

  /** Which symbols a membership reaches depends on which have memberships, so assume all do. */
  private static Map<Symbol, List<Statement>> indexMemberships(List<Statement> lowering) {
    Set<Symbol> candidates = new HashSet<>();
    for (Statement statement : lowering) {
      candidates.addAll(statement.left().symbol().range().symbols());
    }
    for (Symbol symbol : candidates) {
      symbol.classify(false, false, false, true);
    }
    if (lowering.size() > 1) {
      lowering.sort(Comparator.comparingInt(each -> -((Statement.Membership) each).sort().index()));
    }
    Map<Symbol, List<Statement>> index = index(lowering);
    for (Symbol symbol : candidates) {
      symbol.classify(false, false, false, index.containsKey(symbol));
    }
    index.forEach(
        (symbol, own) ->
            symbol.setMembershipSorts(
                own.stream().map(each -> ((Statement.Membership) each).sort()).toList()));
    return index;
  }

  private static Map<Symbol, List<Statement>> index(List<Statement> statements) {
    Map<Symbol, List<Statement>> index = new HashMap<>();
    for (Statement statement : statements) {
      Term left = statement.left();
      for (Symbol top :
          Tops.isStable(left) ? List.of(left.symbol()) : left.symbol().range().symbols()) {
        if (Tops.canHaveTop(left, top)) {
          index.computeIfAbsent(top, unused -> new ArrayList<>()).add(statement);
        }
      }
    }
    return index;
  }

  private void classify() {
    for (Symbol symbol : signature.symbols()) {
      boolean plain = memberships(symbol).isEmpty() && symbol.evaluation().isStandard();
      boolean ownEquations = true;
      for (Statement equation : equations(symbol)) {
        ownEquations &= equation.left().symbol() == symbol;
      }
      symbol.classify(
          plain && equations(symbol).isEmpty() && !Role.computes(symbol.role()),
          rules(symbol).isEmpty() && !symbol.role().equals(Role.COUNTER),
          plain && ownEquations,
          !memberships(symbol).isEmpty());
    }
    for (Symbol symbol : signature.symbols()) {
      // As in Maude, an identity that a match supplies is not reduced, even if it could be.
      Term identity = symbol.identity();
      if (identity != null && !identity.isNormal() && !identity.symbol().hasMemberships()) {
        symbol.setIdentity(
            identity.isAtom() && identity.symbol().isInert()
                ? identity.renewed()
                : identity.withSort(identity.sort(), true));
      }
    }
    for (Kind kind : signature.kinds()) {
      Numerals numerals = kind.numerals();
      if (numerals != null) {
        Symbol minus = numerals.minus();
        numerals.classify(minus != null && equations(minus).isEmpty() && !minus.hasMemberships());
      }
    }
  }

  public Signature signature() {
    return signature;
  }

  /** All statements, executable or not. */
  public List<Statement> statements() {
    return statements;
  }

  public boolean hasMemberships() {
    return !memberships.isEmpty();
  }

  /** The executable memberships that may apply to a term of this symbol, lowest sort first. */
  public List<Statement> memberships(Symbol top) {
    return memberships.getOrDefault(top, List.of());
  }

  /** The executable equations that may apply to a term of this symbol. */
  public List<Statement> equations(Symbol top) {
    return equations.getOrDefault(top, List.of());
  }

  /** The rules that may apply to a term of this symbol, {@code nonexec} ones included. */
  public List<Statement> rules(Symbol top) {
    return rules.getOrDefault(top, List.of());
  }
}
