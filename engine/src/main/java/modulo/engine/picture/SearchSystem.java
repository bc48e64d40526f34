package modulo.engine.picture;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import modulo.engine.match.Step;
import modulo.engine.module.Module;
import modulo.engine.print.Printer;
import modulo.engine.search.Search;
import modulo.engine.theory.Statement;

/** The graph of a search, as far as the search has gone. Steps are named by their rules. */
record SearchSystem(String title, Search search, Printer printer, Map<Mark, BitSet> marks)
    implements StateSystem {
  static SearchSystem of(Search search, Module module, Printer printer) {
    return new SearchSystem(
        "Search graph in " + module,
        search,
        printer,
        Map.of(
            Mark.SOLUTION, search.solutions(),
            Mark.DEADLOCK, search.deadlocks(),
            Mark.UNEXPLORED, search.unexplored()));
  }

  @Override
  public int size() {
    return search.graph().size();
  }

  @Override
  public String text(int state) {
    return printer.print(search.graph().state(state));
  }

  @Override
  public List<Step> steps(int state) {
    Set<Step> steps = new LinkedHashSet<>();
    search
        .arcs(state)
        .forEach(
            (target, rules) -> {
              for (Statement rule : rules) {
                String label = Objects.requireNonNullElse(rule.annotations().label(), "unlabeled");
                steps.add(new Step(label, label.equals("tau"), target));
              }
            });
    return List.copyOf(steps);
  }

  @Override
  public int parent(int state) {
    return search.graph().parent(state);
  }

  @Override
  public BitSet marked(Mark mark) {
    return marks.getOrDefault(mark, new BitSet());
  }
}
