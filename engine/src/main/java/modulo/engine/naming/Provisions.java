package modulo.engine.naming;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What names can rely on: all that is defined, offered or otherwise written. Those of a command lie
 * over those of its modules, which are shared and never copied.
 */
final class Provisions {
  private final List<Provisions> layers = new ArrayList<>();
  private final Set<String> defined = new HashSet<>();
  private final Set<String> unknown = new HashSet<>();
  private final Set<String> renamed = new HashSet<>();
  private final Set<String> wanted = new HashSet<>();
  private final Set<String> families = new HashSet<>();
  private final Set<String> variables = new HashSet<>();
  private final Set<String> strings = new HashSet<>();

  /** The forms in which each name is offered, and where first. */
  private final Map<String, Map<String, Mention>> offers = new LinkedHashMap<>();

  /** For a hidden name, the names of this layer that are offered and are spelt nearly like it. */
  private final Map<String, List<String>> neighbours = new HashMap<>();

  /** The offered names by their {@link Likeness#stems}. It is filled when first needed. */
  private final SetMultimap<String, String> byStem = LinkedHashMultimap.create();

  private boolean makesNames;
  private boolean open;
  private boolean indexed;

  Provisions(List<Provisions> beneath, Iterable<Reading.Found> terms) {
    layers.add(this);
    layers.addAll(beneath);
    terms.forEach(this::add);
  }

  private void add(Reading.Found found) {
    strings.addAll(found.strings);
    families.addAll(found.families);
    variables.addAll(found.written);
    open |= found.open;
    makesNames |= found.makesNames();
    for (Reading.Renamed part : found.parts) {
      renamed.add(part.name());
      add(part.inner());
    }
    for (Mention mention : found.mentions) {
      String name = mention.name();
      switch (mention.usage()) {
        case DEFINES -> defined.add(name);
        case UNKNOWN -> unknown.add(name);
        case HIDES, MENTIONS, ASKS -> wanted.add(name);
        case OFFERS ->
            offers
                .computeIfAbsent(name, unused -> new TreeMap<>())
                .putIfAbsent(mention.form(), mention);
        default -> {}
      }
    }
  }

  /** Whether a use has nothing to rely on anywhere, and is no deliberate test of that. */
  boolean lacks(Mention use) {
    String name = use.name();
    if (!use.usage().isUse() || has(each -> each.unknown, name)) {
      return false;
    }
    if (use.usage() == Usage.NEEDS) {
      return !isDefined(name);
    }
    if (mayBeAnything(name, use.family()) || has(each -> each.renamed, name)) {
      return false;
    }
    return switch (use.usage()) {
      case ASKS -> !forms(name).containsKey(use.form());
      case SEEKS -> !isOffered(name) && !isDefined(name);
      case RECALLS ->
          !isOffered(name)
              && !isDefined(name)
              && !has(each -> each.variables, name)
              && !has(each -> each.unknown, "'" + name);
      default -> !isOffered(name);
    };
  }

  boolean isDefined(String name) {
    return has(each -> each.defined, name);
  }

  /** Whether a name is offered, in whatever form. */
  boolean isOffered(String name) {
    return has(each -> each.offers.keySet(), name);
  }

  /** Whether the text leaves it open in what forms a name is offered. */
  boolean mayBeAnything(String name, String family) {
    if (has(each -> each.unknown, name)
        || has(each -> each.families, family)
        || layers.stream().anyMatch(each -> each.open)) {
      return true;
    }
    if (layers.stream().noneMatch(each -> each.makesNames)) {
      return false;
    }
    Set<String> pieces = all(each -> each.strings);
    return pieces.isEmpty() || pieces.stream().anyMatch(name::contains);
  }

  /** What a use that lacks provision was likely meant to be, given the names that are offered. */
  @Nullable String meant(Mention use, Set<String> offered) {
    Set<String> known = Sets.union(offered, all(each -> each.unknown));
    return switch (use.usage()) {
      case NEEDS -> Likeness.nearest(use.name(), all(each -> each.defined));
      case SEEKS -> Likeness.nearest(use.name(), Sets.union(known, all(each -> each.defined)));
      case RECALLS -> recalled(use, Sets.filter(known, each -> each.startsWith("'")));
      default -> Likeness.nearest(use.name(), known);
    };
  }

  /** A variable may also be written as the quoted identifier from which it is made. */
  private @Nullable String recalled(Mention use, Set<String> quoted) {
    if (use.name().startsWith("'")) {
      return Likeness.nearest(use.name(), quoted);
    }
    Set<String> known = new HashSet<>(all(each -> each.variables));
    quoted.forEach(each -> known.add(each.substring(1)));
    String near = Likeness.nearest(use.name(), known);
    return near == null ? null : near + use.form().substring(use.name().length());
  }

  Set<String> offered() {
    return all(each -> Sets.union(each.offers.keySet(), each.renamed));
  }

  /**
   * The likely misspellings of a hidden name: near names that are offered in one form, and that
   * nothing else speaks of. If the name has its partner all the same, they must be very near.
   */
  List<Mention> strays(String name) {
    Map<String, Mention> forms = forms(name);
    List<Mention> strays = new ArrayList<>();
    if (forms.isEmpty() || mayBeAnything(name, forms.values().iterator().next().family())) {
      return strays;
    }
    boolean alone = isAlone(name);
    for (Provisions layer : layers) {
      for (String other : alone ? layer.neighbours(name) : layer.slips(name)) {
        Map<String, Mention> its = forms(other);
        if (its.size() == 1
            && !has(each -> each.wanted, other)
            && !has(each -> each.unknown, other)) {
          Mention stray = its.values().iterator().next();
          if (!alone || !forms.containsKey(stray.formOf(name))) {
            strays.add(stray);
          }
        }
      }
    }
    return strays;
  }

  /** Whether a name is offered in just one form. */
  boolean isAlone(String name) {
    return forms(name).size() == 1 && !has(each -> each.renamed, name);
  }

  private List<String> slips(String name) {
    if (!indexed) {
      indexed = true;
      offers.forEach(
          (other, forms) -> {
            if (forms.size() == 1) {
              Likeness.stems(other).forEach(stem -> byStem.put(stem, other));
            }
          });
    }
    return Likeness.stems(name).stream()
        .flatMap(stem -> byStem.get(stem).stream())
        .distinct()
        .filter(other -> Likeness.isSlip(other, name))
        .toList();
  }

  private List<String> neighbours(String name) {
    return neighbours.computeIfAbsent(
        name,
        unused ->
            offers.keySet().stream()
                .filter(other -> !wanted.contains(other) && Likeness.isNear(other, name))
                .toList());
  }

  Map<String, Mention> forms(String name) {
    Map<String, Mention> forms = new TreeMap<>();
    layers.forEach(each -> each.offers.getOrDefault(name, Map.of()).forEach(forms::putIfAbsent));
    return forms;
  }

  private boolean has(Function<Provisions, Set<String>> names, String name) {
    for (Provisions layer : layers) {
      if (names.apply(layer).contains(name)) {
        return true;
      }
    }
    return false;
  }

  private Set<String> all(Function<Provisions, Set<String>> names) {
    return layers.stream().map(names).reduce(Set.of(), Sets::union);
  }
}
