package modulo.theories.hccs;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import modulo.engine.source.Mistake;
import modulo.engine.source.Word;
import modulo.theories.hccs.HccsTree.Label;
import modulo.theories.hccs.HccsTree.Link;
import modulo.theories.hccs.HccsTree.Requirement;
import modulo.theories.hccs.HccsTree.Role;

/** The transitions of a system: one {@link Step} for each association and choice of arguments. */
final class SystemSteps {
  /** A method, with its visible arguments. */
  record Application(ObjectOperation method, List<String> arguments) {}

  /** If the condition holds, the system does the action and applies the methods. It binds Q. */
  record Step(
      Word origin, String name, String action, String condition, List<Application> methods) {}

  private record End(ObjectOperation operation, Link link) {}

  private final Unit unit;
  private final ArgumentChoices choices;
  private final ListMultimap<String, End> ends =
      MultimapBuilder.linkedHashKeys().arrayListValues().build();
  private final Map<String, String> requirements = new LinkedHashMap<>();
  private final List<Step> steps = new ArrayList<>();

  SystemSteps(Unit unit, Sorting sorting, ArgumentChoices choices) {
    this.unit = unit;
    this.choices = choices;
    for (ObjectOperation member : unit.members()) {
      for (Link link : member.links()) {
        ends.put(link.label().written(), new End(member, link));
      }
    }
    for (Requirement requirement : unit.settings(Requirement.class)) {
      unit.doubts.attempt(() -> require(requirement, sorting));
    }
    steps.add(new Step(unit.block.name(), "tau", "tau", offers("tau"), List.of()));
    ends.values().forEach(end -> unit.doubts.attempt(() -> add(end)));
    for (ObjectOperation member : unit.members()) {
      if (member.isMethod() && member.links().isEmpty()) {
        unit.doubts.attempt(() -> addIdle(member));
      }
    }
  }

  private void require(Requirement requirement, Sorting sorting) {
    Word name = requirement.channel();
    if (!isClosed(name)) {
      unit.doubts.requireCertain(name);
      throw new Mistake(name, "only a name with both its ends can have a requirement");
    }
    requirements.merge(name.text(), sorting.test(requirement.reading()), (a, b) -> a + " and " + b);
  }

  private void addIdle(ObjectOperation method) {
    for (Application call : applications(method)) {
      steps.add(new Step(method.name(), "idle", "tau", "Q:Process := P:Process", List.of(call)));
    }
  }

  List<Step> all() {
    return steps;
  }

  /** The labels that have an association, as they are written. */
  Set<String> labels() {
    return ends.keySet();
  }

  /** For each name with requirements, the condition that its ends can meet although one fails. */
  Map<Word, String> violations() {
    Map<Word, String> conditions = new LinkedHashMap<>();
    Set<String> seen = new HashSet<>();
    for (Requirement requirement : unit.settings(Requirement.class)) {
      Word name = requirement.channel();
      if (seen.add(name.text())) {
        conditions.put(
            name,
            offers("meet('" + name + ")") + " /\\ not (" + requirements.get(name.text()) + ")");
      }
    }
    return conditions;
  }

  private static String offers(String event) {
    return "move(" + event + ", Q:Process) ; Others:Moves := moves(P:Process)";
  }

  private boolean isClosed(Word name) {
    return ends.containsKey(name.text()) && ends.containsKey("~" + name);
  }

  private List<Application> applications(ObjectOperation operation) {
    return choices.of(operation.parameters(), operation.name()).stream()
        .map(arguments -> new Application(operation, arguments))
        .toList();
  }

  private void add(End end) {
    Label label = end.link().label();
    String name = label.name().text();
    if (isClosed(label.name())) {
      if (!label.complement()) {
        close(end, ends.get("~" + name));
      }
    } else if (end.link().role() == Role.SENDS) {
      steps.add(new Step(label.name(), name, label.term(), offers(label.term()), List.of()));
    } else {
      for (Application call : applications(end.operation())) {
        steps.add(new Step(label.name(), name, label.term(), offers(label.term()), List.of(call)));
      }
    }
  }

  /** A name that several operations share pairs each end with each partner in another object. */
  private void close(End end, List<End> partners) {
    Word name = end.link().label().name();
    List<String> own = unit.within(end.operation().owner());
    List<End> others =
        partners.stream()
            .filter(other -> Collections.disjoint(own, unit.within(other.operation().owner())))
            .toList();
    if (others.isEmpty()) {
      unit.doubts.requireCertain(name);
      throw new Mistake(name, "both ends of `" + name + "` are in one object");
    }
    String required = requirements.get(name.text());
    String condition = offers("meet('" + name + ")") + (required == null ? "" : " /\\ " + required);
    for (End other : others) {
      boolean receives = end.link().role() == Role.RECEIVES;
      if (receives != (other.link().role() == Role.SENDS)) {
        throw new Mistake(name, "`" + name + "` has `synch` at one end and `comm` at the other");
      }
      for (Application partner : applications(other.operation())) {
        for (Application call : receives ? fed(end, partner) : applications(end.operation())) {
          List<Application> methods = receives ? List.of(call) : List.of(call, partner);
          steps.add(new Step(name, name.text(), "tau", condition, methods));
        }
      }
    }
  }

  private List<Application> fed(End receiver, Application sender) {
    ObjectOperation method = receiver.operation();
    ObjectOperation attribute = sender.method();
    int index = Integer.parseInt(receiver.link().index().text()) - 1;
    List<String> free = new ArrayList<>(method.parameters());
    String sort = free.remove(index);
    if (!sort.equals(attribute.range())) {
      throw new Mistake(
          receiver.link().label().name(),
          "`"
              + method.name()
              + "` receives sort "
              + sort
              + ", but `"
              + attribute.name()
              + "` sends sort "
              + attribute.range());
    }
    List<Application> calls = new ArrayList<>();
    for (List<String> chosen : choices.of(free, method.name())) {
      List<String> arguments = new ArrayList<>(chosen);
      arguments.add(index, unit.call(attribute, sender.arguments()));
      calls.add(new Application(method, arguments));
    }
    return calls;
  }
}
