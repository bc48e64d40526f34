package modulo.strategies.lts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Strong bisimilarity, by refinement in rounds: after round r, two states share a block exactly if
 * no formula of depth r tells them apart. A round looks only at the predecessors of states that
 * moved, and the largest part of a block stays, so a state moves O(log n) times.
 */
final class Partition {
  /** The states at some places of {@code members}. */
  private record Range(int from, int to) {
    int size() {
      return to - from;
    }
  }

  private final Graph graph;

  /** The states, with those of each block side by side, and the place of each state there. */
  private final int[] members;

  private final int[] places;
  private final int[] blocks;
  private final List<Range> ranges = new ArrayList<>();

  /** For each block, the one that it left and the round in which it did. */
  private final int[] parents;

  private final int[] births;
  private int round;

  Partition(Graph graph, Runnable poll) {
    this.graph = graph;
    members = IntStream.range(0, graph.size()).toArray();
    places = members.clone();
    blocks = new int[graph.size()];
    parents = new int[graph.size()];
    births = new int[graph.size()];
    ranges.add(new Range(0, graph.size()));
    Graph reversed = graph.reversed();
    int[] queuedIn = new int[graph.size()];
    List<Integer> suspects = Arrays.stream(members).boxed().toList();
    while (!suspects.isEmpty()) {
      poll.run();
      int firstNew = ranges.size();
      refine(suspects);
      suspects = new ArrayList<>();
      for (Range moved : ranges.subList(firstNew, ranges.size())) {
        for (int place = moved.from(); place < moved.to(); place++) {
          for (long edge : reversed.edges(members[place])) {
            if (queuedIn[Graph.target(edge)] != round) {
              queuedIn[Graph.target(edge)] = round;
              suspects.add(Graph.target(edge));
            }
          }
        }
      }
    }
  }

  int block(int state) {
    return blocks[state];
  }

  int blockAfter(int rounds, int state) {
    int block = blocks[state];
    while (births[block] > rounds) {
      block = parents[block];
    }
    return block;
  }

  /** The round that parted two states, which must lie in different blocks. */
  int parting(int first, int second) {
    int one = blocks[first];
    int other = blocks[second];
    int parted = 0;
    while (one != other) {
      int younger = Math.max(one, other);
      other = Math.min(one, other);
      one = parents[younger];
      parted = births[younger];
    }
    return parted;
  }

  private void refine(List<Integer> suspects) {
    round++;
    Map<Integer, Map<BlockSignature, List<Integer>>> groups = new LinkedHashMap<>();
    for (int state : suspects) {
      long[] edges = graph.edges(state).clone();
      Arrays.setAll(edges, i -> Graph.edge(Graph.action(edges[i]), blocks[Graph.target(edges[i])]));
      groups
          .computeIfAbsent(blocks[state], block -> new LinkedHashMap<>())
          .computeIfAbsent(new BlockSignature(edges), signature -> new ArrayList<>())
          .add(state);
    }
    groups.forEach((block, parts) -> split(block, parts.values()));
  }

  /** The states of the block that are in no group reach no new block, and so form one more part. */
  private void split(int block, Iterable<List<Integer>> groups) {
    List<Range> parts = new ArrayList<>();
    int end = ranges.get(block).to();
    for (List<Integer> group : groups) {
      for (int state : group) {
        int displaced = members[--end];
        members[places[state]] = displaced;
        places[displaced] = places[state];
        members[end] = state;
        places[state] = end;
      }
      parts.add(new Range(end, end + group.size()));
    }
    parts.add(new Range(ranges.get(block).from(), end));
    parts.sort(Comparator.comparingInt(Range::size).reversed());
    ranges.set(block, parts.get(0));
    for (Range part : parts.subList(1, parts.size())) {
      if (part.size() > 0) {
        int fresh = ranges.size();
        ranges.add(part);
        parents[fresh] = block;
        births[fresh] = round;
        for (int place = part.from(); place < part.to(); place++) {
          blocks[members[place]] = fresh;
        }
      }
    }
  }
}
