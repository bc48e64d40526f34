package modulo.engine.naming;

import com.google.common.collect.Sets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import modulo.engine.source.Spelling;
import org.jspecify.annotations.Nullable;

/** What the names of one command can rely on: all that is defined, offered or otherwise written. */
final class Provisions {
  private final Set<String> defined = new HashSet<>();
  private final Set<String> unknown = new HashSet<>();
  private final Set<String> hidden = new HashSet<>();
  private final Set<String> used = new HashSet<>();
  private final Set<String> strings = new HashSet<>();

  /** The forms in which each name is offered, and where first. */
  private final Map<String, Map<String, Mention>> offers = new HashMap<>();

  private boolean makesNames;
  private boolean open;

  void add(Reading.Found found) {
    strings.addAll(found.strings);
    open |= found.open;
    makesNames |= found.symbols.stream().anyMatch(symbol -> symbol.role().equals("string-to-qid"));
    for (Mention mention : found.mentions) {
      String name = mention.name();
      switch (mention.usage()) {
        case DEFINES -> defined.add(name);
        case UNKNOWN -> unknown.add(name);
        case HIDES -> hidden.add(name);
        case MENTIONS, ASKS -> used.add(name);
        case OFFERS ->
            offers
                .computeIfAbsent(name, unused -> new TreeMap<>())
                .putIfAbsent(mention.form(), mention);
        default -> {}
      }
    }
  }

  /** Whether a use has nothing to rely on, and is no deliberate test of that. */
  boolean lacks(Mention use) {
    String name = use.name();
    if (!use.usage().isUse() || unknown.contains(name)) {
      return false;
    }
    if (use.usage() == Usage.NEEDS) {
      return !defined.contains(name);
    }
    if (mayBeMade(name)) {
      return false;
    }
    return switch (use.usage()) {
      case ASKS -> !forms(name).containsKey(use.form());
      case SEEKS -> !offers.containsKey(name) && !defined.contains(name);
      default -> !offers.containsKey(name);
    };
  }

  /** Whether the name of a use is offered, though not in that form. */
  boolean isOffered(String name) {
    return offers.containsKey(name);
  }

  /** What a use that lacks provision was likely meant to be. */
  @Nullable String meant(Mention use) {
    if (use.usage() == Usage.NEEDS) {
      return nearest(use.name(), defined);
    }
    if (offers.containsKey(use.name())) {
      return forms(use.name()).keySet().iterator().next();
    }
    Set<String> known = Sets.union(offers.keySet(), unknown);
    return nearest(use.name(), use.usage() == Usage.SEEKS ? Sets.union(known, defined) : known);
  }

  /**
   * For a hidden name that is offered in one form only, the likely misspelling of its other form: a
   * near name that is offered in another form, and that nothing else speaks of.
   */
  @Nullable Mention strayPartner(String name) {
    if (forms(name).size() != 1 || unknown.contains(name) || mayBeMade(name)) {
      return null;
    }
    Set<String> strays = new HashSet<>();
    boolean bare = forms(name).containsKey(name);
    offers.forEach(
        (other, forms) -> {
          if (forms.size() == 1
              && forms.containsKey(other) != bare
              && !(hidden.contains(other) || used.contains(other) || unknown.contains(other))
              && !withoutDigits(other).equals(withoutDigits(name))) {
            strays.add(other);
          }
        });
    String stray = unquoted(name).length() < 3 ? null : nearest(name, strays);
    return stray == null ? null : forms(stray).values().iterator().next();
  }

  private Map<String, Mention> forms(String name) {
    return offers.getOrDefault(name, Map.of());
  }

  /** A name of one letter is near to every other, and so is no suggestion. */
  private static boolean isLetter(String name) {
    return unquoted(name).length() == 1;
  }

  private boolean mayBeMade(String name) {
    return open || (makesNames && (strings.isEmpty() || strings.stream().anyMatch(name::contains)));
  }

  private static @Nullable String nearest(String name, Set<String> known) {
    return Spelling.nearest(
        name, Sets.filter(known, each -> !isLetter(each) || each.equalsIgnoreCase(name)));
  }

  private static String unquoted(String name) {
    return name.startsWith("'") ? name.substring(1) : name;
  }

  private static String withoutDigits(String name) {
    return name.replaceAll("\\d", "");
  }
}
