package modulo.engine.picture;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The part of a system that one picture shows: a path, and the states nearest to a centre. */
public final class Neighbourhood {
  /** More lines than this for each state cannot be read, and take long to lay out. */
  private static final int EDGES_PER_STATE = 4;

  private final StateSystem system;
  private final int centre;
  private final int size;
  private final Set<Integer> path = new LinkedHashSet<>();

  /** The labels of the steps from each state that is shown, by target. */
  private final Map<Integer, Map<Integer, Set<String>>> shown = new TreeMap<>();

  /**
   * Chooses at most {@code size} states.
   *
   * @param chosen the state whose path stands out; negative for none
   */
  public Neighbourhood(StateSystem system, int chosen, int centre, int size) {
    this.system = system;
    this.centre = centre;
    this.size = size;
    for (int state = chosen; state >= 0; state = state == 0 ? -1 : system.parent(state)) {
      path.add(state);
    }
    Set<Integer> kept = new HashSet<>(Set.of(centre));
    // A path that does not fit keeps its end, and leaves half of the room to what lies around.
    int room = path.size() + (path.contains(centre) ? 0 : 1) <= size ? size : size / 2;
    path.stream().takeWhile(state -> kept.size() < room).forEachOrdered(kept::add);
    spread(kept);
    kept.forEach(this::show);
  }

  /** Breadth first from the centre, along steps and back along shortest paths. */
  private void spread(Set<Integer> kept) {
    Set<Integer> seen = new HashSet<>(Set.of(centre));
    Deque<Integer> queue = new ArrayDeque<>(seen);
    while (!queue.isEmpty() && kept.size() < size) {
      int state = queue.remove();
      kept.add(state);
      if (state != 0 && seen.add(system.parent(state))) {
        queue.add(system.parent(state));
      }
      show(state).keySet().stream().filter(seen::add).forEachOrdered(queue::add);
    }
  }

  private Map<Integer, Set<String>> show(int state) {
    return shown.computeIfAbsent(
        state,
        unused -> {
          Map<Integer, Set<String>> labels = new TreeMap<>();
          for (StateSystem.Step step : system.steps(state)) {
            labels
                .computeIfAbsent(step.target(), target -> new LinkedHashSet<>())
                .add(step.label());
          }
          return labels;
        });
  }

  /** The steps between two states share one arrow. */
  public Picture picture() {
    List<Integer> states = new ArrayList<>(shown.keySet());
    List<Picture.Node> nodes = new ArrayList<>();
    List<Picture.Edge> edges = new ArrayList<>();
    int spare = (EDGES_PER_STATE - 1) * size;
    int dropped = 0;
    for (int state : states) {
      int hidden = 0;
      for (Map.Entry<Integer, Set<String>> arrow : show(state).entrySet()) {
        int target = arrow.getKey();
        boolean first = target != 0 && system.parent(target) == state;
        if (!shown.containsKey(target)) {
          hidden++;
        } else if (!first && spare-- <= 0) {
          hidden++;
          dropped++;
        } else {
          Set<Mark> marks =
              system.marked(Mark.CYCLE).get(state)
                  ? Set.of(Mark.CYCLE)
                  : first && path.contains(target) ? Set.of(Mark.PATH) : Set.of();
          String label = String.join(", ", arrow.getValue());
          edges.add(new Picture.Edge(nodes.size(), states.indexOf(target), label, marks));
        }
      }
      nodes.add(
          new Picture.Node(
              String.valueOf(state), List.of(system.text(state)), List.of(), marks(state), hidden));
    }
    return new Picture(system.title(), Picture.Shape.GRAPH, nodes, edges, omissions(dropped));
  }

  private Set<Mark> marks(int state) {
    Set<Mark> marks = EnumSet.allOf(Mark.class);
    marks.removeIf(
        mark ->
            switch (mark) {
              case START -> state != 0;
              case PATH -> !path.contains(state);
              default -> !system.marked(mark).get(state);
            });
    return marks;
  }

  private List<String> omissions(int droppedArrows) {
    List<String> sentences = new ArrayList<>();
    if (shown.size() < system.size()) {
      StringJoiner among = new StringJoiner(", ", " (among them ", ")").setEmptyValue("");
      tally(among, system.marked(Mark.SOLUTION).stream(), "solution", "");
      tally(among, system.marked(Mark.DEADLOCK).stream(), "deadlock", "");
      tally(among, system.marked(Mark.CYCLE).stream(), "state", " of the cycle");
      tally(among, path.stream().mapToInt(state -> state), "state", " of the path");
      sentences.add(
          "Left out: "
              + (system.size() - shown.size())
              + " of "
              + system.size()
              + " states, far from state "
              + centre
              + among
              + ".");
    }
    if (droppedArrows > 0) {
      sentences.add(
          "Left out: " + Picture.count(droppedArrows, "arrow") + " between the states shown.");
    }
    sentences.addAll(unexplored(system));
    return sentences;
  }

  private void tally(StringJoiner list, IntStream states, String noun, String rest) {
    long missing = states.filter(state -> !shown.containsKey(state)).count();
    if (missing > 0) {
      list.add(Picture.count(missing, noun) + rest);
    }
  }

  /** The sentence that says that a system is not known in full, if it is not. */
  public static List<String> unexplored(StateSystem system) {
    int open = system.marked(Mark.UNEXPLORED).cardinality();
    return open == 0
        ? List.of()
        : List.of("Unexplored: " + Picture.count(open, "state") + ", which may have more steps.");
  }
}
