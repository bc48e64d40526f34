package modulo.theories.hccs;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import modulo.engine.source.Mistake;
import modulo.engine.source.Word;
import modulo.theories.hccs.HccsTree.Behaviour;
import modulo.theories.hccs.HccsTree.Call;
import modulo.theories.hccs.HccsTree.Combination;
import modulo.theories.hccs.HccsTree.Definition;
import modulo.theories.hccs.HccsTree.Label;
import modulo.theories.hccs.HccsTree.Prefix;
import modulo.theories.hccs.HccsTree.Restriction;

/** Removes name parameters: each call {@code A<a, b>} gets a definition named {@code A<a;b>}. */
final class Instances {
  private static final int LIMIT = 1000;

  private record Instance(Word name, Behaviour body, Map<String, Word> names) {}

  private final Map<String, Definition> definitions = new LinkedHashMap<>();
  private final Map<String, Behaviour> bodies = new LinkedHashMap<>();
  private final Set<String> called = new HashSet<>();
  private final Deque<Instance> pending = new ArrayDeque<>();
  private final Set<String> lost;
  private final Mistakes mistakes;
  private boolean overflowed;

  /** A faulty call is reported, and stands for {@code 0} in the checks that follow. */
  Instances(List<Definition> written, Set<String> lost, Mistakes mistakes) {
    this.lost = lost;
    this.mistakes = mistakes;
    for (Definition definition : written) {
      Word name = definition.name();
      if (name.is("0") || definitions.putIfAbsent(name.text(), definition) != null) {
        mistakes.add(new Mistake(name, "the process `" + name + "` is already defined"));
      }
      Set<String> parameters = new HashSet<>();
      for (Word parameter : definition.parameters()) {
        if (!parameters.add(parameter.text())) {
          mistakes.add(new Mistake(parameter, "the parameter `" + parameter + "` is listed twice"));
        }
      }
    }
    for (Definition definition : written) {
      if (definition.parameters().isEmpty()) {
        expand(new Call(definition.name(), List.of()));
      }
    }
  }

  /** The definitions made so far, in which no call has arguments. */
  Map<String, Behaviour> bodies() {
    return bodies;
  }

  /** The process with no arguments in its calls. All that it may call is defined on return. */
  Behaviour expand(Behaviour process) {
    Behaviour expanded = substitute(process, Map.of());
    while (!pending.isEmpty()) {
      Instance next = pending.remove();
      bodies.put(next.name().text(), substitute(next.body(), next.names()));
    }
    return expanded;
  }

  private Behaviour substitute(Behaviour process, Map<String, Word> names) {
    if (process instanceof Prefix prefix) {
      Label label = new Label(actual(prefix.label().name(), names), prefix.label().complement());
      return new Prefix(label, substitute(prefix.next(), names));
    }
    if (process instanceof Restriction restriction) {
      Word name = restriction.name();
      if (!names.containsKey(name.text())
          && names.values().stream().anyMatch(given -> given.is(name.text()))) {
        mistakes.add(
            new Mistake(name, "this restriction would capture the argument `" + name + "`"));
      }
      return new Restriction(substitute(restriction.body(), names), actual(name, names));
    }
    if (process instanceof Combination whole) {
      return new Combination(
          whole.sign(), whole.parts().stream().map(part -> substitute(part, names)).toList());
    }
    Call call = (Call) process;
    List<Word> arguments = call.arguments().stream().map(name -> actual(name, names)).toList();
    try {
      return call.name().is("0") && arguments.isEmpty() ? call : instance(call.name(), arguments);
    } catch (Mistake mistake) {
      mistakes.add(mistake);
      return new Call(call.name().withText("0"), List.of());
    }
  }

  private static Word actual(Word name, Map<String, Word> names) {
    return names.getOrDefault(name.text(), name);
  }

  private Call instance(Word name, List<Word> arguments) {
    Definition definition = definitions.get(name.text());
    if (definition == null) {
      throw lost.contains(name.text())
          ? Mistake.consequence(name, "the definition of `" + name + "` has a mistake")
          : Mistake.unknown(name, "no process is named `" + name + "`", definitions.keySet());
    }
    List<Word> parameters = definition.parameters();
    if (parameters.size() != arguments.size()) {
      throw new Mistake(name, "wrong number of names: `" + name + "` takes " + parameters.size());
    }
    Word instance =
        arguments.isEmpty()
            ? name
            : name.withText(name + "<" + String.join(";", Word.texts(arguments)) + ">");
    if (!called.contains(instance.text())) {
      if (called.size() >= definitions.size() + LIMIT) {
        String message = "the definitions have more than " + LIMIT + " instances";
        Mistake mistake =
            overflowed ? Mistake.consequence(name, message) : new Mistake(name, message);
        overflowed = true;
        throw mistake;
      }
      called.add(instance.text());
      Map<String, Word> names = new HashMap<>();
      for (int i = 0; i < parameters.size(); i++) {
        names.put(parameters.get(i).text(), arguments.get(i));
      }
      pending.add(new Instance(instance, definition.body(), names));
    }
    return new Call(instance, List.of());
  }
}
