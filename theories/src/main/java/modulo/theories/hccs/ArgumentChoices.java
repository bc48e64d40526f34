package modulo.theories.hccs;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import modulo.engine.source.Mistake;
import modulo.engine.source.Word;
import modulo.theories.hccs.HccsTree.Values;
import modulo.theories.hccs.Unit.Law;

/** The values that a step may choose for the arguments that no channel feeds. */
final class ArgumentChoices {
  private static final int LIMIT = 1000;

  private final Unit unit;
  private final Map<String, List<String>> listed = new HashMap<>();

  /** Whether an operator, an equation or a list of values may be missing. */
  private final boolean followsMistake;

  ArgumentChoices(Unit unit, Sorting sorting) {
    this.unit = unit;
    listed.put("Bool", List.of("(true).Bool", "(false).Bool"));
    for (Values values : unit.settings(Values.class)) {
      unit.doubts.attempt(() -> list(values, sorting));
    }
    followsMistake = unit.doubts.isFaulty();
  }

  private void list(Values values, Sorting sorting) {
    String sort = unit.known(values.sort());
    if (unit.isHidden(sort)) {
      throw new Mistake(values.sort(), "only a sort of data has values to choose from");
    }
    listed.put(sort, values.terms().stream().map(term -> sorting.term(term, sort)).toList());
  }

  /** The values that the system lists, or else the constants if they are all that the sort has. */
  private List<String> values(String sort) {
    List<ObjectOperation> constructors =
        unit.operations.stream()
            .filter(operation -> operation.range().equals(sort) && constructs(operation))
            .toList();
    boolean finite = constructors.stream().allMatch(operation -> operation.domain().isEmpty());
    return listed.getOrDefault(
        sort,
        finite
            ? constructors.stream().map(constant -> constant.apply(List.of())).toList()
            : List.of());
  }

  /** Whether no equation defines an operator on data, or one takes it apart. */
  private boolean constructs(ObjectOperation operation) {
    String name = operation.name().text();
    return !unit.isHidden(operation.owner())
        && (unit.laws.stream().noneMatch(law -> law.left().head().is(name))
            || unit.laws.stream()
                .filter(Law::aboutData)
                .flatMap(law -> law.left().arguments().stream())
                .flatMap(UnitReader::heads)
                .anyMatch(head -> head.is(name)));
  }

  /** Whether {@link #of} can list the arguments of these sorts. */
  boolean areFew(List<String> sorts) {
    double count = 1;
    for (String sort : sorts) {
      count *= values(sort).size();
    }
    return count > 0 && count <= LIMIT;
  }

  /** Every list of values of these sorts, for arguments of the operation named at {@code place}. */
  List<List<String>> of(List<String> sorts, Word place) {
    List<List<String>> factors = new ArrayList<>();
    long count = 1;
    for (String sort : sorts) {
      List<String> values = values(sort);
      count *= values.size();
      if (count == 0 || count > LIMIT) {
        if (followsMistake) {
          throw Mistake.consequence(place, "the values of " + sort + " are uncertain");
        }
        throw new Mistake(
            place,
            values.isEmpty()
                ? "`" + place + "` takes any " + sort + ", and that sort is no list of constants"
                : "`" + place + "` has more than " + LIMIT + " choices of arguments",
            "list the values to try in the system: `values " + sort + " : ... , ... .`");
      }
      factors.add(values);
    }
    return Lists.cartesianProduct(factors);
  }
}
