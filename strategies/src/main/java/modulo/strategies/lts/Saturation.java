package modulo.strategies.lts;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * A graph whose strong bisimilarity is the weak bisimilarity of another. Its edges are weak steps,
 * and a silent one stands for any number of silent steps, none included.
 *
 * <p>Saturation can square the number of edges. If it passes a budget, the graph is first reduced
 * modulo branching bisimilarity, which is finer than weak and needs no saturation.
 */
final class Saturation {
  private final Runnable poll;
  private final int[] images;
  private final Graph saturated;

  /** The reduced graph. Each of its silent edges leads to a lower number. */
  private Graph reduced;

  Saturation(Graph graph, long budget, Runnable poll) {
    this.poll = poll;
    images = IntStream.range(0, graph.size()).toArray();
    reduced = graph;
    merge(reduced.silentComponents());
    Graph result = saturate(budget);
    if (result == null) {
      merge(branchingClasses());
      merge(reduced.silentComponents());
      result = requireNonNull(saturate(Long.MAX_VALUE));
    }
    saturated = result;
  }

  Graph graph() {
    return saturated;
  }

  /** The state of {@link #graph} that stands for one of the original. */
  int image(int state) {
    return images[state];
  }

  private void merge(int[] classes) {
    reduced = reduced.quotient(classes, true);
    Arrays.setAll(images, state -> classes[images[state]]);
  }

  /** Signature refinement, in which a state inherits along the silent edges within its block. */
  private int[] branchingClasses() {
    int[] blocks = new int[reduced.size()];
    for (int count = 1; ; ) {
      int[] next = new int[blocks.length];
      BlockSignature[] signatures = new BlockSignature[blocks.length];
      Map<Map.Entry<Integer, BlockSignature>, Integer> numbers = new HashMap<>();
      for (int state = 0; state < blocks.length; state++) {
        poll.run();
        LongStream.Builder edges = LongStream.builder();
        for (long edge : reduced.edges(state)) {
          int target = Graph.target(edge);
          if (Graph.action(edge) == Graph.SILENT && blocks[target] == blocks[state]) {
            signatures[target].edges().forEach(edges);
          } else {
            edges.add(Graph.edge(Graph.action(edge), blocks[target]));
          }
        }
        signatures[state] = new BlockSignature(edges.build().toArray());
        next[state] =
            numbers.computeIfAbsent(
                Map.entry(blocks[state], signatures[state]), k -> numbers.size());
      }
      if (numbers.size() == count) {
        return next;
      }
      count = numbers.size();
      blocks = next;
    }
  }

  /** Returns null if that would take more edges than the budget. */
  private @Nullable Graph saturate(long budget) {
    long[][] silent = close(state -> LongStream.of(Graph.edge(Graph.SILENT, state)), budget);
    if (silent == null) {
      return null;
    }
    long[][] weak = close(state -> stepsThenSilence(state, silent), budget);
    return weak == null ? null : new Graph(weak);
  }

  private LongStream stepsThenSilence(int state, long[][] silent) {
    LongStream.Builder edges = LongStream.builder().add(Graph.edge(Graph.SILENT, state));
    for (long edge : reduced.edges(state)) {
      if (Graph.action(edge) != Graph.SILENT) {
        for (long onward : silent[Graph.target(edge)]) {
          edges.add(Graph.edge(Graph.action(edge), Graph.target(onward)));
        }
      }
    }
    return edges.build();
  }

  /** Gives each state its own edges and those of every state that it reaches silently. */
  private long @Nullable [][] close(Function<Integer, LongStream> own, long budget) {
    long[][] rows = new long[reduced.size()][];
    long total = 0;
    for (int state = 0; state < rows.length; state++) {
      poll.run();
      LongStream.Builder edges = LongStream.builder();
      own.apply(state).forEach(edges);
      for (long edge : reduced.edges(state)) {
        if (Graph.action(edge) == Graph.SILENT) {
          Arrays.stream(rows[Graph.target(edge)]).forEach(edges);
        }
      }
      rows[state] = Graph.normalise(edges.build().toArray());
      total += rows[state].length;
      if (total > budget) {
        return null;
      }
    }
    return rows;
  }
}
