package modulo.theories.hccs;

import com.google.common.collect.ImmutableList;
import com.google.common.graph.Traverser;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import modulo.engine.source.Mistake;
import modulo.engine.source.Word;
import modulo.theories.hccs.HccsTree.Block;
import modulo.theories.hccs.HccsTree.Declaration;
import modulo.theories.hccs.HccsTree.Expression;

/** A checked block, together with all that it includes. {@link UnitReader} fills it. */
final class Unit {
  /** A sort. A hidden one names its object, and a tuple has the sorts of its components. */
  record Carrier(Word name, boolean hidden, String object, List<String> components) {}

  /** An equation, with the term that was written on its left. */
  record Law(String text, Expression left, boolean aboutData) {}

  final Block block;
  final FaultyNames doubts;
  final Map<String, Carrier> sorts = new LinkedHashMap<>();
  final Set<ObjectOperation> operations = new LinkedHashSet<>();
  final Set<Law> laws = new LinkedHashSet<>();

  /** The declarations that only a system may have, in the order of inclusion. */
  final Set<Declaration> settings = new LinkedHashSet<>();

  Unit(Block block, FaultyNames doubts) {
    this.doubts = doubts;
    this.block = block;
  }

  Carrier sort(String name) {
    return Objects.requireNonNull(sorts.get(name));
  }

  /** The name of a sort that must be {@code Bool} or declared. */
  String known(Word sort) {
    if (!sort.is("Bool") && !sorts.containsKey(sort.text())) {
      doubts.requireCertain(sort);
      throw Mistake.unknown(sort, "no sort is named `" + sort + "`", sorts.keySet());
    }
    return sort.text();
  }

  boolean isHidden(String sort) {
    return sorts.containsKey(sort) && sort(sort).hidden();
  }

  /** The hidden sort that is no component of another. */
  String stateSort(Word place) {
    Set<String> tops = new LinkedHashSet<>(sorts.keySet());
    tops.removeIf(sort -> !isHidden(sort));
    sorts.values().forEach(sort -> sort.components().forEach(tops::remove));
    if (tops.size() != 1) {
      doubts.requireCertain(place.withText("sort"));
      throw new Mistake(
          place,
          "`"
              + block.name()
              + "` must have one state sort, but has "
              + (tops.isEmpty() ? "none" : String.join(" and ", tops)),
          "a `bth` declares one sort, or connects objects by `inc (A || B) .`");
    }
    return tops.iterator().next();
  }

  /** A hidden sort, and those of its components at any depth. */
  List<String> within(String sort) {
    return ImmutableList.copyOf(
        Traverser.<String>forTree(whole -> sort(whole).components()).depthFirstPreOrder(sort));
  }

  /**
   * The state of that sort, with a variable for each simple object but those in {@code changes}.
   */
  String state(String sort, Map<String, String> changes) {
    StringJoiner tuple = new StringJoiner(", ", "< ", " >").setEmptyValue("S:" + sort);
    sort(sort).components().forEach(part -> tuple.add(state(part, changes)));
    String text = sort(sort).components().isEmpty() ? "S:" + sort : "(" + tuple + ")." + sort;
    return changes.getOrDefault(sort, text);
  }

  /** A method or an attribute, applied to the state of its object. */
  String call(ObjectOperation operation, List<String> arguments) {
    return operation.apply(state(operation.owner(), Map.of()), arguments);
  }

  /** The methods and the attributes. */
  List<ObjectOperation> members() {
    return operations.stream().filter(operation -> isHidden(operation.owner())).toList();
  }

  <T extends Declaration> List<T> settings(Class<T> type) {
    return settings.stream().filter(type::isInstance).map(type::cast).toList();
  }
}
