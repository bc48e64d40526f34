package modulo.strategies.lts;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import modulo.engine.builtin.Values;
import modulo.engine.reduce.Reducer;
import modulo.engine.spi.Context;
import modulo.engine.term.Term;
import modulo.engine.term.Variable;
import org.jspecify.annotations.Nullable;

/** One call of a built-in operator: reads its arguments, and writes the answer as a term. */
final class Question {
  private final Term call;
  private final Runnable poll;
  private final LabelledSystem space;
  private final Constructors answers;
  private final int start;

  Question(Term call, Reducer reducer, Context context) {
    if (call.size() == 0) {
      throw new Unanswerable("it has no state to start from");
    }
    for (Term argument : call.arguments()) {
      Variable variable = Iterables.getFirst(argument.variables(), null);
      if (variable != null) {
        throw new Unanswerable(
            "it is asked of the variable `" + variable.name() + "`",
            variable.name() + ":" + variable.sort(),
            List.of());
      }
      if (argument.sort().isKind()) {
        throw new Unanswerable("an argument has no sort, only the kind " + argument.sort());
      }
    }
    this.call = call;
    poll = reducer::poll;
    space = new LabelledSystem(call.symbol().domain().get(0), reducer);
    context.watchStates(space.progress());
    answers = new Constructors(call.symbol().range());
    start = space.root(call.argument(0));
  }

  @Nullable Term stateCount() {
    return Values.integer(answers.kind(), space.graph().size());
  }

  @Nullable Term bisimilar(boolean weak) {
    int other = space.root(call.argument(1));
    return truth(Bisimilarity.of(space.graph(), weak, poll).relates(start, other));
  }

  Term distinguish(boolean weak) {
    int other = space.root(call.argument(1));
    Bisimilarity bisimilarity = Bisimilarity.of(space.graph(), weak, poll);
    return bisimilarity.relates(start, other)
        ? answers.make("indistinguishable")
        : new FormulaWriter(answers, space).write(bisimilarity.distinguish(start, other));
  }

  @Nullable Term sameTraces(boolean weak) {
    return truth(new Traces(space, weak, poll).agree(start, space.root(call.argument(1))));
  }

  @Nullable Term satisfies() {
    ModalFormula formula = new FormulaReader(space).read(call.argument(1));
    return truth(new LocalChecker(space, poll).holds(formula, start));
  }

  /** Each class is shown as its first state in breadth-first order. */
  Term minimise(boolean weak) {
    Graph graph = space.graph();
    Bisimilarity bisimilarity = Bisimilarity.of(graph, weak, poll);
    Map<Integer, Integer> first = new HashMap<>();
    int[] representatives = new int[graph.size()];
    Arrays.setAll(
        representatives, state -> first.computeIfAbsent(bisimilarity.classOf(state), c -> state));
    Graph quotient = graph.quotient(representatives, weak);
    Constructors words = answers.argument("automaton", 2);
    List<Term> edges = new ArrayList<>();
    for (int state = 0; state < quotient.size(); state++) {
      for (long edge : quotient.edges(state)) {
        Term action = space.action(Graph.action(edge));
        edges.add(words.make("edge", space.state(state), action, space.state(Graph.target(edge))));
      }
    }
    Term all =
        edges.size() == 1
            ? edges.get(0)
            : words.make(edges.isEmpty() ? "no-edges" : "edges", edges.toArray(new Term[0]));
    Term count = Values.integer(answers.argument("automaton", 0).kind(), first.size());
    return answers.make("automaton", requireNonNull(count), space.state(start), all);
  }

  /** States are numbered breadth first here, so the first deadlock is a nearest one. */
  Term deadlock() {
    List<Long> arrivals = new ArrayList<>(List.of(0L));
    for (int state = start; state < space.size(); state++) {
      long[] edges = space.edges(state);
      if (edges.length == 0) {
        return answers.make("deadlock", trace(arrivals, state), space.state(state));
      }
      while (arrivals.size() < space.size()) {
        arrivals.add(-1L);
      }
      for (long edge : edges) {
        if (arrivals.get(Graph.target(edge)) < 0) {
          arrivals.set(Graph.target(edge), Graph.edge(Graph.action(edge), state));
        }
      }
    }
    return answers.make("no-deadlock");
  }

  /** Follows the reversed edge by which each state was first reached. */
  private Term trace(List<Long> arrivals, int last) {
    Constructors words = answers.argument("deadlock", 0);
    Term trace = words.make("end");
    for (int state = last; state != start; state = Graph.target(arrivals.get(state))) {
      trace = words.make("then", space.action(Graph.action(arrivals.get(state))), trace);
    }
    return trace;
  }

  private @Nullable Term truth(boolean value) {
    return Values.truth(answers.kind(), value);
  }
}
