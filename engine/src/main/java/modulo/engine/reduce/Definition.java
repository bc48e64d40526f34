package modulo.engine.reduce;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import modulo.engine.term.Attributes;
import modulo.engine.term.Interruption;
import modulo.engine.term.Role;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.theory.Statement;
import modulo.engine.theory.Theory;
import org.jspecify.annotations.Nullable;

/** All that a {@link Program} knows of how one symbol's terms reduce. */
final class Definition {
  final @Nullable Builtin builtin;
  final Clause[] equations;
  final Clause[] memberships;
  final @Nullable Map<Term, Term> memo;
  final boolean standard;
  Backend.@Nullable Equations code;
  boolean offeredToBackend;

  Definition(Symbol symbol, Theory theory, Builtin.Library builtins, boolean traced) {
    builtin = Role.computes(symbol.role()) ? builtins.find(symbol, theory) : null;
    equations = plan(theory.equations(symbol), symbol, traced);
    memberships = plan(theory.memberships(symbol), symbol, traced);
    memo = symbol.attributes().has(Attributes.Flag.MEMO) ? new ConcurrentHashMap<>() : null;
    standard = symbol.evaluation().isStandard();
  }

  static Clause[] plan(List<Statement> statements, Symbol symbol, boolean traced) {
    Clause[] clauses = new Clause[statements.size()];
    for (int i = 0; i < clauses.length; i++) {
      Interruption.check();
      clauses[i] = Clause.of(statements.get(i), symbol, traced);
    }
    return clauses;
  }
}
