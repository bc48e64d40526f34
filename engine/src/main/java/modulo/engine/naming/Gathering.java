package modulo.engine.naming;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import modulo.engine.reduce.Clause;
import modulo.engine.reduce.Reducer;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.theory.Annotations;
import modulo.engine.theory.Statement;
import org.jspecify.annotations.Nullable;

/**
 * A constant whose equations all count. Their results are joined by the associative and commutative
 * operator of its kind. Of the parts that define one name, those of the first equation stay.
 */
final class Gathering {
  static final String ROLE = "gather";

  /** A part of what an equation gave. */
  record Entry(Term term, Statement equation) {
    /** The name that this defines, if any. */
    @Nullable Term name() {
      int at = Usage.declared(term.symbol()).indexOf(Usage.DEFINES);
      return at < 0 ? null : term.argument(at);
    }
  }

  private Gathering() {}

  static @Nullable Term apply(Term constant, Reducer reducer) {
    Symbol join = join(constant.symbol());
    if (join == null || reducer.program().equations(constant.symbol()).size() < 2) {
      return null;
    }
    Map<Term, Statement> owners = new HashMap<>();
    List<Term> kept = new ArrayList<>();
    for (Entry entry : entries(constant, reducer)) {
      Term name = entry.name();
      if (name == null
          || owners.computeIfAbsent(name, first -> entry.equation()) == entry.equation()) {
        kept.add(entry.term());
      }
    }
    return kept.isEmpty()
        ? null
        : kept.size() == 1 ? kept.get(0) : join.apply(kept.toArray(new Term[0]));
  }

  /** The parts of each equation in turn. An {@code owise} one counts only if no other does. */
  static List<Entry> entries(Term constant, Reducer reducer) {
    Symbol join = join(constant.symbol());
    List<Entry> entries = new ArrayList<>();
    for (Clause clause : reducer.program().equations(constant.symbol())) {
      if (clause.statement().annotations().has(Annotations.Mark.OWISE) && !entries.isEmpty()) {
        break;
      }
      Term result = reducer.attempt(clause, constant);
      if (result != null) {
        Term normal = reducer.reduce(result);
        for (Term part : normal.symbol() == join ? normal.arguments() : new Term[] {normal}) {
          entries.add(new Entry(part, clause.statement()));
        }
      }
    }
    return entries;
  }

  /** The operator that is declared {@code special (:gather)} in the constant's kind. */
  private static @Nullable Symbol join(Symbol constant) {
    Symbol join = constant.range().withRole(":" + ROLE);
    return join != null && join.isAssociative() ? join : null;
  }
}
