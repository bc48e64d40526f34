package modulo.engine.theory;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import modulo.engine.term.Behaviour;
import modulo.engine.term.Interruption;
import modulo.engine.term.Kind;
import modulo.engine.term.Signature;
import modulo.engine.term.Sort;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;

/**
 * A flattened module: a sealed signature, and statements indexed by the symbols that they may apply
 * to.
 */
public final class Theory {
  private final Signature signature;
  private final List<Statement> statements;
  private final Map<Symbol, List<Statement>> memberships;
  private final Map<Symbol, List<Statement>> equations;
  private final Map<Symbol, List<Statement>> rules;

  /**
   * Seals the signature. The statements are tried in the given order, {@code owise} equations last.
   */
  public Theory(Signature signature, List<Statement> statements) {
    this(statements, signature);
    List<Behaviour> behaviours = new ArrayList<>();
    for (Symbol symbol : signature.symbols()) {
      behaviours.add(behaviour(symbol));
    }
    signature.seal(behaviours);
  }

  private Theory(List<Statement> statements, Signature signature) {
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
    if (lowering.size() > 1) {
      lowering.sort(Comparator.comparingInt(each -> -((Statement.Membership) each).sort().index()));
    }
    // Which symbols a membership reaches depends on which have memberships, so assume all do.
    Set<Kind> kinds = new HashSet<>();
    for (Statement statement : lowering) {
      kinds.add(statement.left().symbol().range());
    }
    memberships = index(lowering, (symbol, sort) -> kinds.contains(symbol.range()));
    Tops.Lowering lowered = this::mayLower;
    equations = index(ordinary, lowered);
    rules = index(moving, lowered);
  }

  /**
   * Other statements over the same signature, so that the two theories can share terms. A term that
   * either has reduced counts as reduced in the other too.
   *
   * @throws IllegalArgumentException if a statement may apply where the signature was sealed
   *     without any such; those of this theory never do
   */
  public Theory derive(List<Statement> others) {
    Theory derived = new Theory(others, signature);
    for (Symbol symbol : signature.symbols()) {
      if (!symbol.behaviour().covers(derived.behaviour(symbol))) {
        throw new IllegalArgumentException(
            "the signature was sealed without such statements for " + symbol);
      }
    }
    return derived;
  }

  private boolean mayLower(Symbol symbol, Sort sort) {
    for (Statement each : memberships(symbol)) {
      if (sort.contains(((Statement.Membership) each).sort())) {
        return true;
      }
    }
    return false;
  }

  private static Map<Symbol, List<Statement>> index(
      List<Statement> statements, Tops.Lowering lowering) {
    Map<Symbol, List<Statement>> index = new HashMap<>();
    for (Statement statement : statements) {
      Interruption.check();
      Term left = statement.left();
      for (Symbol top :
          Tops.isStable(left, lowering)
              ? List.of(left.symbol())
              : left.symbol().range().symbols()) {
        if (Tops.canHaveTop(left, top, lowering)) {
          index.computeIfAbsent(top, unused -> new ArrayList<>()).add(statement);
        }
      }
    }
    return index;
  }

  private Behaviour behaviour(Symbol symbol) {
    Behaviour.Equations reach =
        equations(symbol).isEmpty() ? Behaviour.Equations.NONE : Behaviour.Equations.OWN;
    for (Statement equation : equations(symbol)) {
      if (equation.left().symbol() != symbol) {
        reach = Behaviour.Equations.FOREIGN;
      }
    }
    List<Sort> sorts = new ArrayList<>();
    for (Statement membership : memberships(symbol)) {
      sorts.add(((Statement.Membership) membership).sort());
    }
    return new Behaviour(reach, !rules(symbol).isEmpty(), List.copyOf(sorts));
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
