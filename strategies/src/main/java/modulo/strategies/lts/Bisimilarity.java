package modulo.strategies.lts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;

/** The strong or weak bisimilarity of a graph, and the reason wherever it fails. */
final class Bisimilarity {
  private static final long SATURATED_EDGES_PER_STATE = 32;

  /** A step that one side can take, and the other's answers by that action, which all fail. */
  private record Challenge(boolean byFirst, long edge, List<Integer> answers) {}

  private final Graph graph;
  private final IntUnaryOperator image;
  private final boolean weak;
  private final Runnable poll;
  private final Partition partition;
  private final Map<List<Integer>, ModalFormula> reasons = new HashMap<>();

  private Bisimilarity(Graph graph, IntUnaryOperator image, boolean weak, Runnable poll) {
    this.graph = graph;
    this.image = image;
    this.weak = weak;
    this.poll = poll;
    partition = new Partition(graph, poll);
  }

  static Bisimilarity of(Graph graph, boolean weak, Runnable poll) {
    return weak
        ? of(new Saturation(graph, SATURATED_EDGES_PER_STATE * graph.size(), poll), poll)
        : new Bisimilarity(graph, state -> state, false, poll);
  }

  static Bisimilarity of(Saturation saturation, Runnable poll) {
    return new Bisimilarity(saturation.graph(), saturation::image, true, poll);
  }

  int classOf(int state) {
    return partition.block(image.applyAsInt(state));
  }

  boolean relates(int first, int second) {
    return classOf(first) == classOf(second);
  }

  /** A formula of least depth that holds of the first of two unrelated states only. */
  ModalFormula distinguish(int first, int second) {
    return reason(image.applyAsInt(first), image.applyAsInt(second));
  }

  private ModalFormula reason(int first, int second) {
    List<Integer> key = List.of(partition.block(first), partition.block(second));
    ModalFormula known = reasons.get(key);
    if (known != null) {
      return known;
    }
    poll.run();
    int rounds = partition.parting(first, second) - 1;
    List<Challenge> challenges = challenges(first, second, rounds, true);
    challenges.addAll(challenges(second, first, rounds, false));
    Challenge best =
        challenges.stream().min(Comparator.comparingInt(c -> c.answers().size())).orElseThrow();
    int target = Graph.target(best.edge());
    List<ModalFormula> parts = new ArrayList<>();
    for (int answer : best.answers()) {
      parts.add(best.byFirst() ? reason(target, answer) : reason(answer, target));
    }
    int action = Graph.action(best.edge());
    ModalFormula.Path path =
        action == Graph.SILENT ? ModalFormula.Path.SILENCE : ModalFormula.Path.WEAK;
    ModalFormula formula =
        new ModalFormula.Modality(
            !best.byFirst(),
            weak ? path : ModalFormula.Path.STEP,
            new ModalFormula.Actions(Set.of(action), false),
            new ModalFormula.Junction(best.byFirst(), parts));
    reasons.put(key, formula);
    return formula;
  }

  private List<Challenge> challenges(int mover, int other, int rounds, boolean byFirst) {
    List<Challenge> challenges = new ArrayList<>();
    Set<Long> settled = new HashSet<>();
    Arrays.stream(graph.edges(other)).forEach(edge -> settled.add(coarsened(edge, rounds)));
    for (long edge : graph.edges(mover)) {
      if (settled.add(coarsened(edge, rounds))) {
        challenges.add(new Challenge(byFirst, edge, answers(edge, other)));
      }
    }
    return challenges;
  }

  private long coarsened(long edge, int rounds) {
    return Graph.edge(Graph.action(edge), partition.blockAfter(rounds, Graph.target(edge)));
  }

  /** One answer stands for all that share its block when it parts from the challenge's target. */
  private List<Integer> answers(long challenge, int state) {
    poll.run();
    Map<List<Integer>, Integer> answers = new LinkedHashMap<>();
    for (long edge : graph.edges(state)) {
      if (Graph.action(edge) == Graph.action(challenge)) {
        int answer = Graph.target(edge);
        int round = partition.parting(Graph.target(challenge), answer);
        answers.putIfAbsent(List.of(round, partition.blockAfter(round, answer)), answer);
      }
    }
    return List.copyOf(answers.values());
  }
}
