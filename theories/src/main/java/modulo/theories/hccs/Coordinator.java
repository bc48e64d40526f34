package modulo.theories.hccs;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import modulo.engine.source.Mistake;
import modulo.engine.source.Word;
import modulo.theories.hccs.HccsTree.Behaviour;
import modulo.theories.hccs.HccsTree.Call;
import modulo.theories.hccs.HccsTree.Combination;
import modulo.theories.hccs.HccsTree.Definition;
import modulo.theories.hccs.HccsTree.Label;
import modulo.theories.hccs.HccsTree.Prefix;
import modulo.theories.hccs.HccsTree.Restriction;

/** The CCS definitions of a file. Every name in them is defined once, and recursion is guarded. */
final class Coordinator {
  private final Instances instances;
  private final Mistakes mistakes;

  /** {@code lost} are names that text without a parse may have defined. */
  Coordinator(List<Definition> definitions, Set<String> lost, Mistakes mistakes) {
    this.mistakes = mistakes;
    instances = new Instances(definitions, lost, mistakes);
    requireGuarded();
  }

  /** The term for a process that starts a system whose objects have the given labels. */
  String start(Behaviour written, Set<String> labels, FaultyNames doubts) {
    Behaviour process = instances.expand(written);
    requireGuarded();
    requireLabels(process, labels, doubts, new HashSet<>());
    return term(process);
  }

  private Behaviour body(Word name) {
    return Objects.requireNonNull(instances.bodies().get(name.text()));
  }

  private void requireGuarded() {
    Set<String> guarded = new HashSet<>();
    instances
        .bodies()
        .forEach((name, body) -> requireGuarded(body, new HashSet<>(Set.of(name)), guarded));
  }

  private void requireGuarded(Behaviour process, Set<String> entered, Set<String> guarded) {
    if (process instanceof Call call) {
      Word name = call.name();
      if (!name.is("0") && !guarded.contains(name.text())) {
        if (!entered.add(name.text())) {
          mistakes.add(new Mistake(name, "`" + name + "` calls itself before it does any action"));
          return;
        }
        requireGuarded(body(name), entered, guarded);
        guarded.add(name.text());
      }
    } else if (!(process instanceof Prefix)) {
      parts(process).forEach(part -> requireGuarded(part, entered, guarded));
    }
  }

  private static List<Behaviour> parts(Behaviour process) {
    if (process instanceof Prefix prefix) {
      return List.of(prefix.next());
    }
    if (process instanceof Restriction restriction) {
      return List.of(restriction.body());
    }
    return process instanceof Combination combination ? combination.parts() : List.of();
  }

  /** Checks that a process, and those that it calls, use only the given labels. */
  private void requireLabels(
      Behaviour process, Set<String> labels, FaultyNames doubts, Set<String> visited) {
    if (process instanceof Call call && !call.name().is("0") && visited.add(call.name().text())) {
      requireLabels(body(call.name()), labels, doubts, visited);
    } else if (process instanceof Prefix prefix) {
      Label label = prefix.label();
      if (!label.name().is("tau")
          && !labels.contains(label.written())
          && !doubts.cover(label.name().text())) {
        mistakes.add(
            Mistake.unknown(
                label.name().withText(label.written()),
                "no method or attribute is associated with `" + label.written() + "`",
                labels));
      }
    } else if (process instanceof Restriction restriction) {
      Word name = restriction.name();
      if (!labels.contains(name.text())
          && !labels.contains("~" + name)
          && !doubts.cover(name.text())) {
        mistakes.add(
            Mistake.unknown(
                name, "no method or attribute is associated with `" + name + "`", labels));
      }
    }
    parts(process).forEach(part -> requireLabels(part, labels, doubts, visited));
  }

  /** The definitions, as a term of sort {@code Context}. */
  String context() {
    StringJoiner context = new StringJoiner("\n  & ").setEmptyValue("(nil).Context");
    instances
        .bodies()
        .forEach((name, body) -> context.add("('" + name + " =def " + term(body) + ")"));
    return context.toString();
  }

  /** A process, as a term of sort {@code Process}. */
  private static String term(Behaviour process) {
    if (process instanceof Call call) {
      if (call.name().is("0")) {
        return "(0).Atom";
      }
      return "'" + call.name();
    }
    if (process instanceof Prefix prefix) {
      return "(" + prefix.label().term() + " . " + term(prefix.next()) + ")";
    }
    if (process instanceof Restriction restriction) {
      return "(" + term(restriction.body()) + " \\ '" + restriction.name() + ")";
    }
    Combination combination = (Combination) process;
    StringJoiner text = new StringJoiner(" " + combination.sign() + " ", "(", ")");
    combination.parts().forEach(part -> text.add(term(part)));
    return text.toString();
  }
}
