package modulo.engine.compile;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import modulo.engine.term.Interruption;
import modulo.engine.term.Role;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.theory.Statement;

/** Finds the operators that can call each other in tail position without end. */
final class TailCalls {
  private final Compiler compiler;
  private final Map<Symbol, Set<Symbol>> reachable = new HashMap<>();
  private final Map<Symbol, Set<Symbol>> callees = new HashMap<>();

  TailCalls(Compiler compiler) {
    this.compiler = compiler;
  }

  /** Whether a tail call from {@code caller} to {@code callee} can be part of a loop. */
  boolean canReturnTo(Symbol caller, Symbol callee) {
    return reachable(callee).contains(caller);
  }

  /** Whether the symbol is on a cycle of tail calls with others. */
  boolean isOnSharedCycle(Symbol symbol) {
    for (Symbol callee : callees(symbol)) {
      if (callee != symbol && canReturnTo(symbol, callee)) {
        return true;
      }
    }
    return false;
  }

  private Set<Symbol> reachable(Symbol start) {
    Set<Symbol> found = reachable.get(start);
    if (found == null) {
      found = new HashSet<>(List.of(start));
      Deque<Symbol> pending = new ArrayDeque<>(found);
      while (!pending.isEmpty()) {
        Interruption.check();
        for (Symbol callee : callees(pending.remove())) {
          if (found.add(callee)) {
            pending.add(callee);
          }
        }
      }
      reachable.put(start, found);
    }
    return found;
  }

  private Set<Symbol> callees(Symbol caller) {
    Set<Symbol> found = callees.get(caller);
    if (found == null) {
      found = new HashSet<>();
      for (Statement equation : compiler.program().theory().equations(caller)) {
        collect(requireNonNull(equation.right()), found);
      }
      callees.put(caller, found);
    }
    return found;
  }

  private void collect(Term result, Set<Symbol> found) {
    if (result.symbol().role().equals(Role.BRANCH)) {
      collect(result.argument(1), found);
      collect(result.argument(2), found);
    } else if (compiler.isDirect(result.symbol())) {
      found.add(result.symbol());
    }
  }
}
