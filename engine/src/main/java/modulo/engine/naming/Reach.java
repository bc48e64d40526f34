package modulo.engine.naming;

import com.google.common.collect.Iterables;
import com.google.common.graph.Traverser;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/** What the terms of one command lead to. Each question walks only as far as its answer. */
final class Reach {
  /** Some terms, and what the name in question is called there. */
  private record Visit(Reading.Found found, String name, String family) {}

  private final List<Reading.Found> roots;
  private final Collection<Glossary> glossaries;
  private final Provisions provisions;

  Reach(List<Reading.Found> roots, Collection<Glossary> glossaries, Provisions provisions) {
    this.roots = roots;
    this.glossaries = glossaries;
    this.provisions = provisions;
  }

  /** All that is reached through terms that pass a test, nearest first. */
  Iterable<Reading.Found> through(Predicate<Reading.Found> test) {
    return Traverser.<Reading.Found>forGraph(
            found ->
                Iterables.filter(
                    Iterables.concat(
                        Iterables.transform(found.parts, Reading.Renamed::inner), next(found)),
                    test::test))
        .breadthFirst(roots);
  }

  private List<Reading.Found> next(Reading.Found found) {
    List<Reading.Found> next = new ArrayList<>();
    glossaries.forEach(each -> next.addAll(each.next(found)));
    return next;
  }

  /** Whether the command leads to no offer at all, or to names that are computed. */
  boolean isVague() {
    boolean offers = false;
    for (Reading.Found found : through(any -> true)) {
      if (found.makesNames()) {
        return true;
      }
      offers |= found.mentions.stream().anyMatch(each -> each.usage() == Usage.OFFERS);
    }
    return !offers;
  }

  Set<String> offered() {
    Set<String> names = new HashSet<>();
    for (Reading.Found found : through(any -> true)) {
      found.parts.forEach(part -> names.add(part.name()));
      found.mentions.stream()
          .filter(each -> each.usage() == Usage.OFFERS)
          .forEach(each -> names.add(each.name()));
    }
    return names;
  }

  /** The forms in which the name of a use is offered, up to the first that satisfies the use. */
  Set<String> forms(Mention use) {
    Set<String> forms = new TreeSet<>();
    Set<String> names = new HashSet<>();
    List<Visit> starts =
        roots.stream().map(root -> new Visit(root, use.name(), use.family())).toList();
    for (Visit visit : Traverser.<Visit>forGraph(this::after).breadthFirst(starts)) {
      String name = visit.name();
      if (names.add(name) && isFree(name, visit.family())) {
        return Set.of(use.form());
      }
      for (Mention each : visit.found().mentions) {
        if (each.usage() == Usage.OFFERS && each.name().equals(name)) {
          forms.add(each.formOf(use.name()));
        }
      }
      if (satisfy(forms, use)) {
        break;
      }
    }
    return forms;
  }

  static boolean satisfy(Set<String> forms, Mention use) {
    return use.usage() == Usage.ASKS ? forms.contains(use.form()) : !forms.isEmpty();
  }

  /** Whether a name may come about in a way that the walk does not follow. */
  private boolean isFree(String name, String family) {
    return provisions.mayBeAnything(name, family)
        || glossaries.stream().anyMatch(each -> each.standing.contains(name));
  }

  private List<Visit> after(Visit visit) {
    List<Visit> after = new ArrayList<>();
    next(visit.found()).forEach(found -> after.add(new Visit(found, visit.name(), visit.family())));
    for (Reading.Renamed part : visit.found().parts) {
      if (part.name().equals(visit.name())) {
        after.add(new Visit(part.inner(), part.old(), part.oldFamily()));
      }
      if (!part.old().equals(visit.name())) {
        after.add(new Visit(part.inner(), visit.name(), visit.family()));
      }
    }
    return after;
  }
}
