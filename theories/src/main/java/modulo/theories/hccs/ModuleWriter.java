package modulo.theories.hccs;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import modulo.engine.source.Mistake;
import modulo.engine.source.Word;
import modulo.theories.hccs.HccsTree.Ability;
import modulo.theories.hccs.HccsTree.Observation;
import modulo.theories.hccs.HccsTree.Start;
import modulo.theories.hccs.HccsTree.Use;
import modulo.theories.hccs.SystemSteps.Application;
import modulo.theories.hccs.SystemSteps.Step;

/** Writes the module of one system, over {@code HIDDEN-CCS}. */
final class ModuleWriter {
  /** The modules that every system imports, and so cannot replace. */
  private static final Set<String> IMPORTED =
      Set.of(
          ("TRUTH-VALUE BOOL-OPS TRUTH BOOL NAT STRING QID CCS-ACTION CCS-PROCESS CCS-CONTEXT CCS"
                  + " CCS-MOVES HIDDEN-CCS")
              .split(" "));

  private final Unit unit;
  private final Coordinator coordinator;
  private final Sorting sorting;
  private final ArgumentChoices choices;
  private final SystemSteps steps;
  private final String top;
  private final String configuration;
  private final Map<String, Word> sentences = new LinkedHashMap<>();

  ModuleWriter(Unit unit, Coordinator coordinator) {
    this.unit = unit;
    this.coordinator = coordinator;
    sorting = new Sorting(unit, Map.of());
    choices = new ArgumentChoices(unit, sorting);
    steps = new SystemSteps(unit, sorting, choices);
    top = unit.stateSort(unit.block.name());
    configuration = "(" + unit.state(top, Map.of()) + " @ P:Process)";
  }

  /** The sentences of the module, without their periods, and the word that each stems from. */
  Map<String, Word> write() {
    Word name = unit.block.name();
    if (IMPORTED.contains(name.text())) {
      unit.doubts.attempt(
          () -> {
            throw new Mistake(name, "the library has a module `" + name + "`; choose another name");
          });
    }
    say(name, "including HIDDEN-CCS");
    objects();
    liftedOperations();
    unit.doubts.attempt(this::start);
    steps.all().forEach(this::rule);
    steps
        .violations()
        .forEach(
            (channel, test) ->
                say(channel, "ceq violates(" + configuration + ") = true if " + test));
    propositions();
    readings();
    return sentences;
  }

  private void say(Word origin, String sentence) {
    sentences.putIfAbsent(sentence, origin);
  }

  private void objects() {
    unit.sorts.values().forEach(sort -> say(sort.name(), "sort " + sort.name()));
    unit.operations.forEach(
        operation -> say(operation.name(), "op " + operation.name() + " : " + operation.profile()));
    unit.laws.forEach(law -> say(law.left().head(), "eq " + law.text()));
    for (String sort : unit.within(top)) {
      Word name = unit.sort(sort).name();
      List<String> parts = unit.sort(sort).components();
      if (!parts.isEmpty()) {
        String holes = String.join("`,", Collections.nCopies(parts.size(), "_"));
        say(name, "op <" + holes + "> : " + String.join(" ", parts) + " -> " + sort + " [ctor]");
      }
      for (int i = 1; i <= parts.size(); i++) {
        String part = parts.get(i - 1);
        say(name, "op " + i + "*_ : " + sort + " -> " + part + " [prec 10]");
        say(
            name,
            "eq " + i + "* " + unit.state(sort, Map.of()) + " = " + unit.state(part, Map.of()));
      }
    }
  }

  /** {@code OBJECT/name} is an operation of a component, on the state of the whole. */
  private void liftedOperations() {
    for (ObjectOperation member : unit.members()) {
      List<String> sorts = member.parameters();
      List<String> arguments =
          IntStream.range(0, sorts.size()).mapToObj(i -> "X" + i + ":" + sorts.get(i)).toList();
      ObjectOperation lifted =
          new ObjectOperation(
              member.name().withText(qualified(member)),
              Stream.concat(Stream.of(top), sorts.stream()).toList(),
              member.isMethod() ? top : member.range(),
              List.of());
      String call = unit.call(member, arguments);
      String result = member.isMethod() ? unit.state(top, Map.of(member.owner(), call)) : call;
      say(member.name(), "op " + lifted.name() + " : " + lifted.profile());
      say(member.name(), "eq " + unit.call(lifted, arguments) + " = " + result);
    }
  }

  private String qualified(ObjectOperation member) {
    return unit.sort(member.owner()).object() + "/" + member.name();
  }

  private void start() {
    List<Start> starts = unit.settings(Start.class);
    if (starts.isEmpty()) {
      unit.doubts.requireCertain(unit.block.name().withText("start"));
      throw new Mistake(
          unit.block.name(), "this system has no start", "add `start STATE with PROCESS .`");
    }
    Start start = starts.get(starts.size() - 1);
    String process = coordinator.start(start.process(), steps.labels(), unit.doubts);
    String state = sorting.term(start.state(), top);
    say(start.keyword(), "op _@_ : " + top + " Process -> Atom [ctor frozen prec 45]");
    say(start.keyword(), "eq context = " + coordinator.context());
    say(start.keyword(), "eq (initial).Atom = (" + state + " @ " + process + ")");
  }

  private void rule(Step step) {
    Map<String, String> changes = new HashMap<>();
    for (Application call : step.methods()) {
      changes.put(call.method().owner(), unit.call(call.method(), call.arguments()));
    }
    String target = "{" + step.action() + "}(" + unit.state(top, changes) + " @ Q:Process)";
    say(
        step.origin(),
        "crl ["
            + step.name()
            + "] : "
            + configuration
            + " => "
            + target
            + " if "
            + step.condition());
  }

  private void propositions() {
    Set<String> names = new HashSet<>();
    for (Observation observation : unit.settings(Observation.class)) {
      unit.doubts.attempt(() -> define(observation, proposition(observation.name(), names)));
    }
    for (Ability ability : unit.settings(Ability.class)) {
      unit.doubts.attempt(() -> define(ability, proposition(ability.name(), names)));
    }
  }

  private void define(Observation observation, String holds) {
    say(observation.name(), "ceq " + holds + " = true if " + sorting.test(observation.reading()));
  }

  private void define(Ability ability, String holds) {
    Use use = ability.method();
    ObjectOperation method = sorting.member(use, true);
    List<String> wanted = use.arguments().isEmpty() ? List.of() : sorting.arguments(use, method);
    for (Step step : steps.all()) {
      for (Application call : step.methods()) {
        if (call.method().equals(method)) {
          StringJoiner condition = new StringJoiner(" /\\ ").add(step.condition());
          for (int i = 0; i < wanted.size(); i++) {
            condition.add(call.arguments().get(i) + " = " + wanted.get(i));
          }
          say(ability.name(), "ceq " + holds + " = true if " + condition);
        }
      }
    }
  }

  /** Declares a proposition, and returns the term that asks whether it holds. */
  private String proposition(Word name, Set<String> declared) {
    if (!declared.add(name.text())) {
      throw new Mistake(name, "the proposition `" + name + "` is already declared");
    }
    say(name, "op " + name + " : -> Proposition [ctor]");
    return "holds(" + configuration + ", (" + name + ").Proposition)";
  }

  /**
   * Gives {@code observed(C)} a loop for each reading of an attribute. If they are too many to
   * list, the operator is not declared, so that no check can ignore some of them unnoticed.
   */
  private void readings() {
    List<ObjectOperation> attributes =
        unit.members().stream().filter(member -> !member.isMethod()).toList();
    if (!attributes.stream().allMatch(attribute -> choices.areFew(attribute.parameters()))) {
      return;
    }
    Word name = unit.block.name();
    say(name, "op observed : Process -> Atom [ctor frozen]");
    say(
        name,
        "crl [observe] : observed(P:Process) => {A:Act}observed(Q:Process)"
            + " if P:Process => {A:Act}Q:Process");
    String observed = "observed(" + configuration + ")";
    attributes.stream()
        .map(ObjectOperation::range)
        .distinct()
        .forEach(sort -> say(name, "op reading : Qid Nat " + sort + " -> Label [ctor]"));
    int count = 0;
    for (ObjectOperation attribute : attributes) {
      for (List<String> arguments : choices.of(attribute.parameters(), attribute.name())) {
        String action =
            "reading('%s, %s, %s)"
                .formatted(qualified(attribute), ++count, unit.call(attribute, arguments));
        say(attribute.name(), "rl [read] : " + observed + " => {" + action + "}" + observed);
      }
    }
  }
}
