package modulo.engine.elaborate;

import java.net.URL;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import modulo.engine.library.Prelude;
import modulo.engine.mixfix.Syntax;
import modulo.engine.module.Module;
import modulo.engine.module.ModuleType;
import modulo.engine.module.Quotation;
import modulo.engine.module.Shelf;
import modulo.engine.module.algebra.Algebra;
import modulo.engine.module.algebra.View;
import modulo.engine.reduce.Cancellation;
import modulo.engine.source.Code;
import modulo.engine.source.Diagnostic;
import modulo.engine.source.Mistake;
import modulo.engine.source.Source;
import modulo.engine.source.Span;
import modulo.engine.source.Word;
import modulo.engine.syntax.ModuleExpression;
import modulo.engine.syntax.ModuleText;
import modulo.engine.syntax.Unsupported;
import modulo.engine.term.Interruption;
import modulo.engine.term.NameOrder;
import modulo.engine.term.Role;
import modulo.engine.term.Signature;
import org.jspecify.annotations.Nullable;

/**
 * The modules and views of a session, by name. Each keeps its text, so that it can be built again
 * when next used if something that it was built from has been redefined.
 */
public final class Catalog {
  private static final String VIEW = "view";

  /** Unwinds the building of a module that turns out to import itself. */
  static final class Cycle extends RuntimeException {
    private static final long serialVersionUID = 1;

    private transient Word place;

    private Cycle(Word place, String chain) {
      super(chain, null, false, false);
      this.place = place;
    }

    /** Moves the blame outwards, to the import through which the cycle was entered. */
    Cycle at(Word outer) {
      place = outer;
      return this;
    }
  }

  private static final class Entry {
    final ModuleText text;
    final Map<String, String> automatic;
    final Set<String> uses = new HashSet<>();
    boolean predefined;

    /** Whether entering it was stopped. To try again at each use would only be stopped again. */
    boolean cutShort;

    /** The messages that it has drawn, which building it again does not repeat. */
    final Set<String> reported = new HashSet<>();

    /** A module or a view; or the mistake that spoiled a view. */
    @Nullable Object built;

    Entry(ModuleText text, Map<String, String> automatic) {
      this.text = text;
      this.automatic = automatic;
    }
  }

  private final NameOrder names;
  private final Consumer<Diagnostic> problems;
  private @Nullable Prelude prelude;
  private final Shelf shelf = new Shelf(this::refit);
  private final Algebra algebra;
  private final Set<Source> preludeSources = new HashSet<>();
  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final Map<String, String> automatic = new LinkedHashMap<>();
  private final Map<String, String> automaticForObjects = new LinkedHashMap<>();
  private final Deque<Entry> building = new ArrayDeque<>();
  private final Supplier<List<URL>> preludeFiles;
  private final Function<Signature, @Nullable Quotation> quotations;
  private String lastView = "";
  private int generation;
  private @Nullable Consumer<Module> outdated;

  public Catalog(
      boolean withPrelude,
      Supplier<List<URL>> preludeFiles,
      Function<Signature, @Nullable Quotation> quotations,
      NameOrder names,
      Consumer<Diagnostic> problems) {
    this.names = names;
    this.problems = problems;
    algebra = new Algebra(names, shelf);
    prelude = withPrelude ? new Prelude(preludeFiles) : null;
    this.preludeFiles = preludeFiles;
    this.quotations = quotations;
    if (prelude != null) {
      automatic.put("BOOL", "including");
      automaticForObjects.put("CONFIGURATION", "including");
      prelude.keywords().keySet().forEach(names::rank);
    }
  }

  /** Says who is told of each module that a redefinition replaces, or leaves to be built again. */
  public void onOutdated(Consumer<Module> listener) {
    outdated = listener;
  }

  public NameOrder names() {
    return names;
  }

  public Shelf shelf() {
    return shelf;
  }

  private void refit(Module module, Syntax syntax) {
    if (module.origin() == null) {
      allowQuoting(syntax);
    }
  }

  /** Whether a place lies in a module of the prelude. */
  public boolean isInPrelude(Span span) {
    return preludeSources.contains(span.source());
  }

  public Algebra algebra() {
    return algebra;
  }

  /** Whether the module that is being built is one of the prelude, and so needs no checks. */
  boolean isBuildingPrelude() {
    return !building.isEmpty() && building.element().predefined;
  }

  /** Where to report what is wrong with the module or view that is being built. */
  Consumer<Diagnostic> problems() {
    Entry entry = building.peek();
    return diagnostic -> {
      if (entry == null || entry.reported.add(diagnostic.render())) {
        problems.accept(diagnostic.orCoded(Code.MODULE));
      }
    };
  }

  /**
   * Has later modules, or later object-oriented ones, import one without naming it, in the given
   * mode; or no longer, if that is null.
   */
  public void setAutomaticImport(boolean forObjects, String module, @Nullable String mode) {
    Map<String, String> imports = forObjects ? automaticForObjects : automatic;
    if (mode == null) {
      imports.remove(module);
    } else {
      imports.put(module, mode);
    }
  }

  /**
   * Enters a module or a view, in place of any of that name, and reports its mistakes. One that
   * would import itself is refused, and the old one stays.
   */
  public void define(ModuleText text) {
    Word name = text.header().name();
    boolean view = text.keyword().is(VIEW);
    Map<String, String> imports = new LinkedHashMap<>(automatic);
    if (!view && ModuleType.of(text.keyword()).hasObjects()) {
      imports.putAll(automaticForObjects);
    }
    imports.remove(name.text());
    String key = Prelude.key(text.keyword().text(), name.text());
    generation++;
    Entry entry = new Entry(text, imports);
    Entry previous = entries.put(key, entry);
    invalidateUsersOf(key);
    try {
      if (built(key, name) instanceof Module module) {
        module.statements();
        module.strategies().definitions();
      }
      lastView = view ? name.text() : lastView;
    } catch (Cycle cycle) {
      entries.compute(key, (same, refused) -> previous);
      invalidateUsersOf(key);
      throw new Mistake(cycle.place, "this closes a cycle of imports: " + cycle.getMessage())
          .coded(Code.MODULE);
    } catch (Cancellation.Cancelled | Interruption | VirtualMachineError stop) {
      entry.cutShort = true;
      retire(entry);
      throw stop;
    } finally {
      if (previous != null && entries.get(key) != previous) {
        retire(previous);
      }
    }
  }

  /**
   * Has the prelude's module or view stand for the name of this one, and returns whether there is
   * such. A session without the prelude gets it then.
   */
  public boolean restore(ModuleText text) {
    String key = Prelude.key(text.keyword().text(), text.header().name().text());
    if (!isPredefined(key)) {
      return false;
    }
    prelude = prelude == null ? new Prelude(preludeFiles) : prelude;
    Entry entry = entries.get(key);
    if (entry != null && !entry.predefined) {
      generation++;
      entries.remove(key);
      retire(entry);
      invalidateUsersOf(key);
    }
    return true;
  }

  /** Whether the prelude has a module of this name, even if this session is without it. */
  public boolean isPredefined(String name) {
    return (prelude == null ? new Prelude(preludeFiles) : prelude)
        .complete()
        .keywords()
        .containsKey(name);
  }

  private void invalidateUsersOf(String key) {
    for (Map.Entry<String, Entry> each : entries.entrySet()) {
      if (each.getValue().built != null && each.getValue().uses.contains(key)) {
        retire(each.getValue());
        invalidateUsersOf(each.getKey());
      }
    }
  }

  /** Lets go of what was built from an entry, and of all that the algebra made from that. */
  private void retire(Entry entry) {
    Object built = entry.built;
    entry.built = null;
    if (built != null) {
      algebra.forget(built);
    }
    if (built instanceof Module module && module.isFlattened() && outdated != null) {
      outdated.accept(module);
    }
  }

  /** The module that a word names. */
  public Module module(Word name) {
    return (Module) built(name.text(), name);
  }

  /** The view that a word names. */
  public View view(Word name) {
    if (built(Prelude.key(VIEW, name.text()), name) instanceof View view) {
      return view;
    }
    throw Mistake.consequence(name, "the view `" + name + "` has a mistake, and cannot be used")
        .coded(Code.MODULE);
  }

  /** The text of the view that a word names. */
  public ModuleText viewText(Word name) {
    return entry(Prelude.key(VIEW, name.text()), name).text;
  }

  /** Changes whenever a module or a view is entered, and so outdates what was learnt by name. */
  public int generation() {
    return generation;
  }

  /** How modules with this signature represent others, if they import META-LEVEL. */
  public @Nullable Quotation quotation(Signature signature) {
    return signature.withRole(Role.UP_MODULE) == null ? null : quotations.apply(signature);
  }

  /** Lets a syntax read {@code up(MODULE)} and {@code up(MODULE, term)}, if it has the means. */
  Syntax allowQuoting(Syntax syntax) {
    Signature signature = syntax.signature();
    if (signature.withRole(Role.UP_MODULE) != null && signature.symbols(UpMacro.NAME).isEmpty()) {
      syntax.setMacro(UpMacro.NAME, new UpMacro(this, signature));
    }
    return syntax;
  }

  /** The name of the view that was entered last, or the empty text. */
  public String lastView() {
    return lastView;
  }

  /** The module that an expression stands for, where the given parameters can be arguments. */
  public Module evaluate(ModuleExpression expression, List<Module.Parameter> scope) {
    return new ExpressionReader(this, scope).module(expression);
  }

  private Entry entry(String key, Word name) {
    Entry entry = entries.get(key);
    if (entry == null) {
      ModuleText text = prelude == null ? null : prelude.read(key, problems);
      if (text == null) {
        Unsupported lacking = Unsupported.ofModule(key);
        if (lacking != null) {
          throw lacking.mistake(name, "the module `" + name + "`");
        }
        boolean view = !key.equals(name.text());
        throw Mistake.unknown(
            name,
            "no " + (view ? "view or parameter" : "module") + " is named `" + name + "`",
            listing(view).keySet());
      }
      entry = new Entry(text, Map.of());
      entry.predefined = true;
      preludeSources.add(text.keyword().span().source());
      entries.put(key, entry);
    }
    return entry;
  }

  private Object built(String key, Word name) {
    if (!building.isEmpty()) {
      building.element().uses.add(key);
    }
    Entry entry = entry(key, name);
    if (entry.cutShort) {
      throw new Mistake(name, "the building of `" + name + "` was cut short", "enter it again")
          .coded(Code.STOPPED);
    }
    if (building.contains(entry)) {
      StringBuilder chain = new StringBuilder();
      building
          .descendingIterator()
          .forEachRemaining(
              each -> chain.append('`').append(each.text.header().name()).append("` uses "));
      throw new Cycle(name, chain + "`" + name + "`");
    }
    if (entry.built == null) {
      building.push(entry);
      try {
        entry.built =
            entry.text.keyword().is(VIEW)
                ? readView(entry.text)
                : new Elaborator(entry.text, this, problems()).elaborate(entry.automatic);
      } finally {
        building.pop();
      }
      if (entry.built instanceof Module module) {
        shelf.add(module);
      }
    }
    return entry.built;
  }

  private Object readView(ModuleText text) {
    try {
      return new ViewReader(text, this, problems()).read();
    } catch (Mistake mistake) {
      if (!mistake.isConsequence() && text.dropped().isEmpty()) {
        problems().accept(mistake.at(text.header().name()));
      }
      return mistake;
    }
  }

  /** The opening keyword of each module, or of each view, by its name. */
  public Map<String, String> listing(boolean views) {
    Map<String, String> all =
        new LinkedHashMap<>(prelude == null ? Map.of() : prelude.complete().keywords());
    entries.forEach((key, entry) -> all.put(key, entry.text.keyword().text()));
    Map<String, String> chosen = new LinkedHashMap<>();
    all.forEach(
        (key, keyword) -> {
          if (keyword.equals(VIEW) == views) {
            chosen.put(key.substring(key.indexOf(' ') + 1), keyword);
          }
        });
    return chosen;
  }
}
