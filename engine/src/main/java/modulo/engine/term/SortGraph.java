package modulo.engine.term;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import modulo.engine.source.Span;
import org.jspecify.annotations.Nullable;

/** Collects sorts and subsort pairs, and divides them into kinds. */
public final class SortGraph {
  private final Map<String, Node> nodes = new LinkedHashMap<>();

  private static final class Node {
    final String name;
    final @Nullable Span span;
    final Set<Node> below = new LinkedHashSet<>();
    final Set<Node> above = new LinkedHashSet<>();
    int placedAbove;

    Node(String name, @Nullable Span span) {
      this.name = name;
      this.span = span;
    }
  }

  public void addSort(String name, @Nullable Span span) {
    if (!nodes.containsKey(name)) {
      nodes.put(name, new Node(name, span));
    }
  }

  public boolean hasSort(String name) {
    return nodes.containsKey(name);
  }

  public Set<String> names() {
    return Collections.unmodifiableSet(nodes.keySet());
  }

  /** Adds a pair of known sorts, or returns false if it would close a cycle. */
  public boolean addSubsort(String lower, String upper) {
    Node low = requireNonNull(nodes.get(lower));
    Node high = requireNonNull(nodes.get(upper));
    Interruption.check();
    if (reaches(high, low, new HashSet<>())) {
      return false;
    }
    low.above.add(high);
    high.below.add(low);
    return true;
  }

  private static boolean reaches(Node from, Node target, Set<Node> seen) {
    if (from == target) {
      return true;
    }
    for (Node next : from.above) {
      if (seen.add(next) && reaches(next, target, seen)) {
        return true;
      }
    }
    return false;
  }

  List<Kind> kinds() {
    List<Kind> kinds = new ArrayList<>();
    Set<Node> seen = new HashSet<>();
    for (Node node : nodes.values()) {
      if (!seen.contains(node)) {
        List<Node> maximal = new ArrayList<>();
        visit(node, seen, maximal);
        kinds.add(kind(kinds.size(), maximal));
      }
    }
    return kinds;
  }

  /** Lists maximal sorts in the order in which Maude names them in a kind. */
  private static void visit(Node node, Set<Node> seen, List<Node> maximal) {
    if (!seen.add(node)) {
      return;
    }
    node.placedAbove = 0;
    for (Node lower : node.below) {
      visit(lower, seen, maximal);
    }
    if (node.above.isEmpty()) {
      maximal.add(node);
    }
    for (Node upper : node.above) {
      visit(upper, seen, maximal);
    }
  }

  private static Kind kind(int index, List<Node> maximal) {
    List<Node> order = new ArrayList<>(maximal);
    for (int i = 0; i < order.size(); i++) {
      for (Node lower : order.get(i).below) {
        if (++lower.placedAbove == lower.above.size()) {
          order.add(lower);
        }
      }
    }
    int count = order.size() + 1;
    Kind kind = new Kind(index, count);
    Map<Node, Sort> sorts = new HashMap<>();
    for (int i = count - 1; i > 0; i--) {
      Node node = order.get(i - 1);
      Sort sort = new Sort(node.name, node.span, kind, i, count);
      for (Node lower : node.below) {
        sort.include(requireNonNull(sorts.get(lower)));
      }
      sorts.put(node, sort);
      kind.sorts[i] = sort;
    }
    StringJoiner name = new StringJoiner(",", "[", "]");
    for (Node node : maximal) {
      name.add(node.name);
    }
    kind.sorts[0] = new Sort(name.toString(), null, kind, 0, count);
    for (int i = 1; i <= maximal.size(); i++) {
      kind.sorts[0].include(kind.sorts[i]);
    }
    return kind;
  }
}
