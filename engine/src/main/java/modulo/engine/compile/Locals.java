package modulo.engine.compile;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import modulo.engine.match.Step;
import modulo.engine.reduce.Clause;

/** Where the slots of one clause live in a generated method. */
final class Locals {
  final Clause clause;
  private final Bytecode code;
  private final Map<Integer, Integer> locals = new HashMap<>();
  private final Set<Integer> normal = new HashSet<>();

  Locals(Clause clause, Bytecode code) {
    this.clause = clause;
    this.code = code;
  }

  /** The local of a slot, which is a new one unless {@link #place} has named it. */
  int local(int slot) {
    return locals.computeIfAbsent(slot, unused -> code.newLocal());
  }

  /** The locals of the slots that have been used so far. */
  Collection<Integer> locals() {
    return locals.values();
  }

  void place(int slot, int local) {
    locals.put(slot, local);
  }

  /** Records that a slot always holds a normal form. */
  void setNormal(int slot) {
    normal.add(slot);
  }

  boolean isNormal(int slot) {
    return normal.contains(slot);
  }

  /** Records what follows for the arguments when a term is taken apart. */
  void inherit(Step.Decompose step) {
    for (int i = 0; isNormal(step.subject()) && i < step.symbol().arity(); i++) {
      if (step.symbol().evaluation().isEager(i)) {
        setNormal(step.first() + i);
      }
    }
  }
}
