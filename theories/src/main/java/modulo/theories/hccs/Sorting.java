package modulo.theories.hccs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import modulo.engine.source.Code;
import modulo.engine.source.Mistake;
import modulo.engine.source.Word;
import modulo.theories.hccs.HccsTree.Expression;
import modulo.theories.hccs.HccsTree.Reading;
import modulo.theories.hccs.HccsTree.Use;

/** Checks the sorts of terms, resolves overloading, and writes each term with its one reading. */
final class Sorting {
  private static final Set<String> BUILT_IN = Set.of("true", "false", "if", "==", "<");

  private final Unit unit;
  private final Map<String, String> variables;

  Sorting(Unit unit, Map<String, String> variables) {
    this.unit = unit;
    this.variables = variables;
  }

  /** The text of a term that must have the given sort. */
  String term(Expression term, String sort) {
    Map<String, String> readings = readings(term);
    String text = readings.get(sort);
    if (text == null) {
      throw mismatch(term, Set.of(sort), readings.keySet());
    }
    return text;
  }

  /** The one sort that both terms have. */
  String commonSort(Expression left, Expression right) {
    return common(left, readings(left).keySet(), right, readings(right).keySet());
  }

  private static String common(
      Expression left, Set<String> leftSorts, Expression right, Set<String> rightSorts) {
    List<String> both = leftSorts.stream().filter(rightSorts::contains).toList();
    if (both.isEmpty()) {
      throw mismatch(right, leftSorts, rightSorts);
    }
    if (both.size() > 1) {
      throw new Mistake(left.head(), "this could have the sort " + String.join(" or ", both))
          .coded(Code.AMBIGUITY);
    }
    return both.get(0);
  }

  private static Mistake mismatch(Expression term, Set<String> wanted, Set<String> found) {
    return new Mistake(
            term.head(),
            "expected a term of sort "
                + String.join(" or ", wanted)
                + ", but this has sort "
                + String.join(" or ", found))
        .coded(Code.TERM);
  }

  /** The text of the term for each sort that it can have; there is at least one. */
  private Map<String, String> readings(Expression term) {
    Word head = term.head();
    List<Expression> arguments = term.arguments();
    if (arguments.isEmpty() && variables.containsKey(head.text())) {
      unit.doubts.requireCertain(head);
      String sort = variables.get(head.text());
      return Map.of(sort, head + ":" + sort);
    }
    if (arguments.isEmpty() && (head.is("true") || head.is("false"))) {
      return Map.of("Bool", "(" + head + ").Bool");
    }
    if (head.is("if")) {
      return conditional(arguments);
    }
    List<Map<String, String>> parts = arguments.stream().map(this::readings).toList();
    if (head.is("==")) {
      String sort =
          common(arguments.get(0), parts.get(0).keySet(), arguments.get(1), parts.get(1).keySet());
      return Map.of("Bool", "(" + parts.get(0).get(sort) + " == " + parts.get(1).get(sort) + ")");
    }
    return application(term, parts);
  }

  private Map<String, String> conditional(List<Expression> arguments) {
    String test = term(arguments.get(0), "Bool");
    Map<String, String> yes = readings(arguments.get(1));
    Map<String, String> no = readings(arguments.get(2));
    Map<String, String> readings = new LinkedHashMap<>(yes);
    readings.keySet().retainAll(no.keySet());
    if (readings.isEmpty()) {
      throw mismatch(arguments.get(2), yes.keySet(), no.keySet());
    }
    readings.replaceAll(
        (sort, text) -> "if " + test + " then " + text + " else " + no.get(sort) + " fi");
    return readings;
  }

  private Map<String, String> application(Expression term, List<Map<String, String>> parts) {
    Word head = term.head();
    List<ObjectOperation> candidates = candidates(head);
    Map<String, String> readings = new LinkedHashMap<>();
    for (ObjectOperation candidate : candidates) {
      if (candidate.domain().size() != parts.size()) {
        continue;
      }
      List<String> texts = new ArrayList<>();
      for (int i = 0; i < parts.size(); i++) {
        String sort = candidate.domain().get(i);
        String text = parts.get(i).get(sort);
        if (text != null) {
          texts.add(text);
        } else if (candidates.size() == 1) {
          throw mismatch(term.arguments().get(i), Set.of(sort), parts.get(i).keySet());
        }
      }
      if (texts.size() == parts.size()) {
        String text =
            head.is("<")
                ? "(< " + String.join(", ", texts) + " >)." + candidate.range()
                : candidate.apply(texts);
        if (readings.put(candidate.range(), text) != null) {
          throw new Mistake(head, "more than one `" + head + "` takes these arguments")
              .coded(Code.AMBIGUITY);
        }
      }
    }
    if (readings.isEmpty()) {
      throw new Mistake(
              head,
              (head.is("<")
                  ? "no tuple has these components"
                  : "no `" + head + "` takes these arguments"),
              candidates.stream()
                  .map(other -> "there is " + other.profile())
                  .toArray(String[]::new))
          .coded(Code.TERM);
    }
    return readings;
  }

  /** Requires the head of a term to be a sign, a variable or an operator. */
  void requireKnown(Word head) {
    if (!variables.containsKey(head.text()) && !BUILT_IN.contains(head.text())) {
      candidates(head);
    }
  }

  private List<ObjectOperation> candidates(Word head) {
    unit.doubts.requireCertain(head.is("<") ? head.withText("sort") : head);
    if (head.is("<")) {
      return unit.sorts.values().stream()
          .filter(sort -> !sort.components().isEmpty())
          .map(sort -> new ObjectOperation(head, sort.components(), sort.name().text(), List.of()))
          .toList();
    }
    List<ObjectOperation> named =
        unit.operations.stream().filter(operation -> operation.name().is(head.text())).toList();
    if (named.isEmpty()) {
      List<String> known = new ArrayList<>(new TreeSet<>(variables.keySet()));
      unit.operations.forEach(operation -> known.add(operation.name().text()));
      throw Mistake.unknown(head, "no operator or variable is named `" + head + "`", known);
    }
    return named;
  }

  /** The method, or the attribute, that a proposition or a requirement names. */
  ObjectOperation member(Use use, boolean method) {
    Word object = use.object();
    List<ObjectOperation> all =
        unit.members().stream()
            .filter(member -> member.isMethod() == method)
            .filter(member -> object == null || object.is(unit.sort(member.owner()).object()))
            .toList();
    Word name = use.name();
    unit.doubts.requireCertain(name);
    List<ObjectOperation> named =
        all.stream().filter(member -> member.name().is(name.text())).toList();
    if (named.isEmpty()) {
      throw Mistake.unknown(
          name,
          "no "
              + (method ? "method" : "attribute")
              + (object == null ? "" : " of `" + object + "`")
              + " is named `"
              + name
              + "`",
          all.stream().map(member -> member.name().text()).toList());
    }
    if (named.size() > 1) {
      throw new Mistake(
          name,
          "there is more than one `" + name + "`",
          "name its object, as in `" + unit.sort(named.get(0).owner()).object() + "/" + name + "`");
    }
    return named.get(0);
  }

  /** The texts of the visible arguments that {@code use} gives to {@code member}. */
  List<String> arguments(Use use, ObjectOperation member) {
    List<String> sorts = member.parameters();
    if (use.arguments().size() != sorts.size()) {
      throw new Mistake(
              use.name(),
              "wrong number of arguments: after the state, `"
                  + use.name()
                  + "` takes "
                  + sorts.size())
          .coded(Code.TERM);
    }
    return IntStream.range(0, sorts.size())
        .mapToObj(i -> term(use.arguments().get(i), sorts.get(i)))
        .toList();
  }

  /** A Boolean term over the variables of {@link Unit#state}. */
  String test(Reading reading) {
    ObjectOperation attribute = member(reading.attribute(), false);
    String call = unit.call(attribute, arguments(reading.attribute(), attribute));
    return "(" + call + " == " + term(reading.value(), attribute.range()) + ")";
  }
}
