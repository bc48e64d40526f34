package modulo.engine.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import modulo.engine.reduce.Clause;
import modulo.engine.reduce.Environment;
import modulo.engine.reduce.Reducer;
import modulo.engine.term.FreshVariables;
import modulo.engine.term.Multiset;
import modulo.engine.term.Substitution;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.term.Variable;
import modulo.engine.theory.Conjunct;
import modulo.engine.theory.Tops;
import org.jspecify.annotations.Nullable;

/**
 * Says where a pattern fails to match. It matches piece by piece from left to right, keeps the
 * pieces that fit together, and blames the first that does not.
 */
final class Mismatch {
  private final Reducer reducer;
  private final Wording wording;
  private final List<Term> patterns = new ArrayList<>();
  private final List<Term> subjects = new ArrayList<>();
  private Substitution bindings = Substitution.EMPTY;

  /** Some variables have their values already. */
  Mismatch(Reducer reducer, Wording wording, Substitution given) {
    this.reducer = reducer;
    this.wording = wording;
    given.forEach(this::fits);
  }

  /** The reason, for a pattern that is known not to match. */
  Outline explain(Term pattern, Term subject) {
    String reason = blame(pattern, subject);
    return new Outline(reason, wording.bindings(bindings));
  }

  /** Whether a pair matches together with those kept so far. If it does, it is kept too. */
  private boolean fits(Term pattern, Term subject) {
    patterns.add(pattern);
    subjects.add(subject);
    List<Variable> holders = new ArrayList<>();
    List<Conjunct> pairs = new ArrayList<>();
    FreshVariables fresh =
        FreshVariables.avoiding(reducer.program().theory().signature(), patterns);
    for (Term each : patterns) {
      holders.add(fresh.next(each.symbol().range().sort(1)));
      pairs.add(new Conjunct.Binding(each, holders.get(holders.size() - 1)));
    }
    Environment match =
        new Environment(Clause.query(null, pairs, null, null, holders), reducer, null, subjects);
    if (match.next()) {
      bindings = match.substitution().restrict(variable -> !holders.contains(variable));
      return true;
    }
    patterns.remove(patterns.size() - 1);
    subjects.remove(subjects.size() - 1);
    return false;
  }

  private String blame(Term pattern, Term subject) {
    if (pattern instanceof Variable variable) {
      Term value = bindings.get(variable);
      return value != null
          ? wording.format("% stands for both % and %", variable, value, subject)
          : wording.format(
              "% needs the sort %, but % %",
              variable, variable.declaredSort(), subject, Wording.hasSort(subject));
    }
    Symbol symbol = pattern.symbol();
    String inner = null;
    if (symbol.family() == Symbol.Family.MULTISET
        && (subject.symbol() == symbol || symbol.identity() != null)) {
      inner = blameElement(pattern, Multiset.view(symbol, subject), subject);
    } else if (symbol == subject.symbol()
        && symbol.family() == Symbol.Family.FREE
        && !pattern.isAtom()) {
      for (int i = 0; inner == null && i < pattern.size(); i++) {
        inner =
            fits(pattern.argument(i), subject.argument(i))
                ? null
                : blame(pattern.argument(i), subject.argument(i));
      }
    }
    return inner != null ? inner : wording.format("% does not match %", subject, pattern);
  }

  private @Nullable String blameElement(Term pattern, Multiset all, Term subject) {
    List<Term> free = new ArrayList<>(Arrays.asList(all.arguments()));
    for (Term part : pattern.arguments()) {
      if (Tops.canHaveTop(part, pattern.symbol())
          || Tops.canMatch(part, pattern.symbol().identity())) {
        continue;
      }
      int at = 0;
      while (at < free.size() && !fits(part, free.get(at))) {
        at++;
      }
      if (at == free.size()) {
        List<Term> alike = free.stream().filter(each -> each.symbol() == part.symbol()).toList();
        String missing = wording.format("nothing is left in % to match %", subject, part);
        return alike.size() == 1 ? missing + ": " + blame(part, alike.get(0)) : missing;
      }
      free.remove(at);
    }
    return null;
  }
}
