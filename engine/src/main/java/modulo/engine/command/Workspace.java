package modulo.engine.command;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import modulo.engine.builtin.Builtins;
import modulo.engine.compile.Compiler;
import modulo.engine.elaborate.Catalog;
import modulo.engine.library.Library;
import modulo.engine.module.Module;
import modulo.engine.print.Printer;
import modulo.engine.reduce.Builtin;
import modulo.engine.reduce.Cancellation;
import modulo.engine.reduce.Program;
import modulo.engine.reduce.Reducer;
import modulo.engine.reduce.Speculation;
import modulo.engine.reduce.Tracer;
import modulo.engine.reduce.Tuning;
import modulo.engine.rewrite.Rewriter;
import modulo.engine.search.PremiseTable;
import modulo.engine.search.Search;
import modulo.engine.smt.Oracle;
import modulo.engine.source.Diagnostic;
import modulo.engine.source.Mistake;
import modulo.engine.source.Source;
import modulo.engine.source.Word;
import modulo.engine.spi.Host;
import modulo.engine.spi.Plugin;
import modulo.engine.term.NameOrder;
import modulo.engine.term.Names;
import modulo.engine.term.Symbol;
import modulo.engine.theory.Theory;
import org.jspecify.annotations.Nullable;

/** What the commands of one session share: its modules, its settings, and the last run. */
public final class Workspace implements Host {
  private static final int MAX_WARNINGS = 10;

  /** The module that is current before any is entered, as in Maude. */
  private static final String FIRST_MODULE = "CONVERSION";

  /** Begins the roles of the operators that a program defines, which no others do. */
  private static final String JAVA = "java:";

  final Catalog catalog;
  final Library library;
  final Plugins plugins;
  final Listener listener;
  final Settings settings = new Settings();
  final Map<Module, Profile> profiles = new HashMap<>();
  final Cancellation cancellation = new Cancellation();
  final Activity activity = new Activity(cancellation);
  private final Set<Program> programs = Collections.newSetFromMap(new WeakHashMap<>());
  private final Map<String, Function<Module, Builtin>> defined = new HashMap<>();
  private final Tuning tuning;
  private final int randomSeed;
  private @Nullable String current;

  /** Takes up the last bounded command, for so many more steps or solutions. */
  @Nullable Consumer<Long> continuation;

  @Nullable Search lastSearch;
  @Nullable Module searched;
  Solving.@Nullable Satisfied satisfied;
  private @Nullable Oracle oracle;

  /** Where the command in hand stands, and what it has been warned of. */
  @Nullable Word place;

  final Set<String> warned = new HashSet<>();

  public Workspace(
      Library library,
      Plugins plugins,
      boolean prelude,
      Tuning tuning,
      int randomSeed,
      Listener listener) {
    this.plugins = plugins;
    this.randomSeed = randomSeed;
    this.library = library;
    this.tuning = tuning;
    this.listener = listener;
    catalog =
        new Catalog(
            prelude,
            plugins::preludeFiles,
            plugins::quotation,
            new NameOrder(),
            listener::diagnostic);
    current = prelude ? FIRST_MODULE : null;
  }

  public Activity activity() {
    return activity;
  }

  /** Forgets all compiled code, of which some may be half loaded when a command is cut short. */
  void discardCode() {
    programs.forEach(Program::discardCode);
  }

  /** Frees all that can be computed again. */
  void dropCaches() {
    satisfied = null;
    oracle = null;
    programs.forEach(Program::clearMemo);
    plugins.all().forEach(Plugin::dropCaches);
  }

  @Nullable Module currentModule() {
    return current == null ? null : catalog.module(new Word(current, Source.of("", ""), 1, 1, 0));
  }

  void select(Word name) {
    catalog.module(name);
    current = name.text();
  }

  /** The current module, after making {@code named} current if it is given. */
  Module module(@Nullable Word named, Word place) {
    if (named != null) {
      select(named);
    }
    if (current == null) {
      throw new Mistake(place, "there is no module to run this in");
    }
    return catalog.module(place.withText(current));
  }

  Program program(Module module) {
    return module.program(
        flat -> {
          Program program =
              new Program(
                  flat.theory(),
                  (symbol, theory) -> builtin(symbol, theory, flat),
                  tuning,
                  Compiler::of);
          programs.add(program);
          return program;
        });
  }

  /**
   * Gives the code, for any module, of the role {@code java:NAME}. Call it before any text runs.
   */
  public void define(String name, Function<Module, Builtin> code) {
    defined.put(name, code);
  }

  private Builtin defined(Symbol symbol, Module module) {
    String name = symbol.role().substring(JAVA.length());
    Function<Module, Builtin> code = defined.get(name);
    if (code != null) {
      return code.apply(module);
    }
    return (term, reducer) -> {
      throw new Mistake(
          null,
          "`"
              + Names.unescape(symbol.name())
              + "` needs the Java code `"
              + name
              + "`, which this session lacks",
          "a program that embeds Modulo gives it to `Session.Builder.define`");
    };
  }

  private synchronized @Nullable Builtin builtin(Symbol symbol, Theory theory, Module module) {
    if (symbol.role().startsWith(JAVA)) {
      return Builtin.inTurn(defined(symbol, module));
    }
    Builtin pure = new Builtins(randomSeed, this::warn).find(symbol, theory);
    if (pure != null) {
      return pure;
    }
    Builtin found = symbol.role().equals("satisfiable") ? Solving.satisfiable(this) : null;
    for (int i = 0; found == null && i < plugins.all().size(); i++) {
      found = plugins.all().get(i).builtin(symbol, theory, this);
    }
    return found == null ? null : Builtin.inTurn(found);
  }

  @Override
  public Catalog catalog() {
    return catalog;
  }

  @Override
  public Rewriter rewriter(Module module) {
    Tracer tracer = tracer(module, () -> settings.printer(module.syntax()));
    return PremiseTable.rewriter(new Reducer(program(module), cancellation, tracer));
  }

  /** What the settings ask to be told of the work in a module, if anything. */
  @Nullable Tracer tracer(Module module, Supplier<Printer> printer) {
    boolean profiled = settings.isOn("profile");
    boolean prints =
        settings.isOn("print attribute")
            && module.theory().statements().stream()
                .anyMatch(statement -> statement.annotations().print() != null);
    if (!profiled && !prints && !settings.isOn("trace")) {
      return null;
    }
    Profile profile =
        profiled ? profiles.computeIfAbsent(module, unused -> new Profile()) : new Profile();
    return new TraceWriter(module, settings, printer.get(), listener, profile);
  }

  /** A rewriter that is never traced. */
  Rewriter silentRewriter(Module module) {
    return PremiseTable.rewriter(new Reducer(program(module), cancellation, null));
  }

  @Override
  public synchronized Oracle oracle() {
    if (oracle == null) {
      oracle = new Oracle(cancellation);
    }
    return oracle;
  }

  @Override
  public Path target(String name) {
    return library.target(name);
  }

  /** See {@link Library#confineTo}. */
  public void confineTo(Path folder) {
    library.confineTo(folder);
  }

  @Override
  public Word place() {
    return requireNonNull(place);
  }

  @Override
  public void warn(String message) {
    Speculation.forbid();
    if (warned.size() < MAX_WARNINGS && warned.add(message)) {
      listener.diagnostic(Diagnostic.warning(place, message));
    }
  }

  @Override
  public void print(String text) {
    listener.result(new Result.Text(text));
  }
}
