package modulo.engine.module;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import modulo.engine.syntax.Diagnostic;
import modulo.engine.syntax.Mistake;
import modulo.engine.syntax.ModuleText;
import modulo.engine.syntax.Word;
import modulo.engine.term.NameOrder;
import org.jspecify.annotations.Nullable;

/**
 * The modules of a session, by name. Each keeps its text, so that it can be built again when next
 * used if something that it was built from has been redefined.
 */
public final class Catalog {
  private static final class Entry {
    final ModuleText text;
    final Map<String, String> automatic;
    final Set<String> uses = new HashSet<>();
    @Nullable Module built;

    Entry(ModuleText text, Map<String, String> automatic) {
      this.text = text;
      this.automatic = automatic;
    }
  }

  private final NameOrder names;
  private final Consumer<Diagnostic> problems;
  private final @Nullable Prelude prelude;
  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final Map<String, String> automatic = new LinkedHashMap<>();
  private final Deque<Entry> building = new ArrayDeque<>();

  public Catalog(boolean withPrelude, NameOrder names, Consumer<Diagnostic> problems) {
    this.names = names;
    this.problems = problems;
    prelude = withPrelude ? new Prelude() : null;
    if (withPrelude) {
      automatic.put("BOOL", "including");
    }
  }

  public NameOrder names() {
    return names;
  }

  Consumer<Diagnostic> problems() {
    return problems;
  }

  /** Has later modules import one without naming it, in the given mode; or no longer, if null. */
  public void setAutomaticImport(String module, @Nullable String mode) {
    if (mode == null) {
      automatic.remove(module);
    } else {
      automatic.put(module, mode);
    }
  }

  /** Enters a module, in place of any of that name, and reports its mistakes. */
  public void define(ModuleText text) {
    Word name = text.header().name();
    ModuleType.of(text.header().keyword());
    Map<String, String> imports = new LinkedHashMap<>(automatic);
    imports.remove(name.text());
    entries.put(name.text(), new Entry(text, imports));
    invalidateUsersOf(name.text());
    module(name).statements();
  }

  private void invalidateUsersOf(String name) {
    for (Map.Entry<String, Entry> each : entries.entrySet()) {
      if (each.getValue().built != null && each.getValue().uses.contains(name)) {
        each.getValue().built = null;
        invalidateUsersOf(each.getKey());
      }
    }
  }

  /** The module that a word names. */
  public Module module(Word name) {
    if (!building.isEmpty()) {
      building.element().uses.add(name.text());
    }
    Entry entry = entries.get(name.text());
    if (entry == null) {
      ModuleText text = prelude == null ? null : prelude.read(name.text(), problems);
      if (text == null) {
        throw Mistake.unknown(name, "no module is named `" + name + "`", moduleNames());
      }
      entry = new Entry(text, Map.of());
      entries.put(name.text(), entry);
    }
    if (building.contains(entry)) {
      throw new Mistake(name, "the module `" + name + "` imports itself");
    }
    if (entry.built == null) {
      building.push(entry);
      try {
        entry.built = new Elaborator(entry.text, this).elaborate(entry.automatic);
      } finally {
        building.pop();
      }
    }
    return entry.built;
  }

  public Set<String> moduleNames() {
    Set<String> all = new LinkedHashSet<>(prelude == null ? Set.of() : prelude.names());
    all.addAll(entries.keySet());
    return all;
  }
}
