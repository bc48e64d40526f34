package modulo.engine.explain;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import modulo.engine.reduce.Clause;
import modulo.engine.reduce.Reducer;
import modulo.engine.rewrite.LabelledRules;
import modulo.engine.rewrite.Occurrences;
import modulo.engine.rewrite.Rewriter;
import modulo.engine.search.Search;
import modulo.engine.search.StateGraph;
import modulo.engine.term.Substitution;
import modulo.engine.term.Term;
import modulo.engine.theory.Conjunct;
import modulo.engine.theory.Statement;
import org.jspecify.annotations.Nullable;

/**
 * Finds the derivation of a step again, so that a search need store none. No rule derives a
 * judgement twice on one branch, which keeps proofs finite under unguarded recursion.
 */
public final class Prover {
  private final Rewriter rewriter;
  private final Reducer reducer;
  private final LabelledRules rules;
  private final Set<List<Object>> open = new HashSet<>();

  public Prover(Rewriter rewriter) {
    this.rewriter = rewriter;
    reducer = rewriter.reducer();
    rules = new LabelledRules(reducer.program().theory());
  }

  /**
   * A proof of one step between normal terms, by the given rule or by any; null if there is none.
   */
  public @Nullable Proof step(Term from, Term to, @Nullable Statement wanted) {
    Occurrences found =
        new Occurrences(
            reducer,
            from,
            Occurrences.Range.REDEXES,
            top ->
                rules
                    .attempts(null, Substitution.EMPTY, LabelledRules.BY_SEARCH, true, top)
                    .stream()
                    .filter(each -> wanted == null || rules.ruleOf(each.clause()) == wanted)
                    .toList());
    Proof proof = null;
    while (proof == null && found.next()) {
      Statement rule = rules.ruleOf(found.solution().clause());
      List<Object> use = List.of(rule, from, to);
      if (found.rewritten().equals(to) && open.add(use)) {
        List<Proof> premises = premises(rule, found.solution().substitution());
        proof = premises == null ? null : new Proof((Statement.Rule) rule, from, to, premises);
        open.remove(use);
      }
    }
    return proof;
  }

  private @Nullable List<Proof> premises(Statement rule, Substitution values) {
    List<Proof> premises = new ArrayList<>();
    for (Conjunct conjunct : rule.condition()) {
      if (conjunct instanceof Conjunct.Rewrite rewrite) {
        Proof premise =
            steps(
                reducer.reduce(values.apply(rewrite.start())),
                reducer.reduce(values.apply(rewrite.pattern())));
        if (premise == null) {
          return null;
        }
        premises.add(premise);
      }
    }
    return premises;
  }

  /** A proof along a shortest path. */
  private @Nullable Proof steps(Term from, Term to) {
    Clause anything = Clause.query(null, List.of(), null, null, List.of());
    Search search = new Search(rewriter, from, Search.Arrow.ANY_STEPS, anything, Long.MAX_VALUE);
    if (!search.run(found -> search.graph().state(found.state()).equals(to))) {
      return null;
    }
    List<StateGraph.Stop> path = search.graph().path(search.graph().size() - 1);
    List<Proof> steps = new ArrayList<>();
    for (int i = 1; i < path.size(); i++) {
      Proof step = step(path.get(i - 1).term(), path.get(i).term(), null);
      if (step == null) {
        return null;
      }
      steps.add(step);
    }
    return steps.size() == 1 ? steps.get(0) : new Proof(null, from, to, steps);
  }
}
