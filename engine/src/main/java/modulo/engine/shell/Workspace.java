package modulo.engine.shell;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import modulo.engine.builtin.Builtins;
import modulo.engine.compile.Compiler;
import modulo.engine.elaborate.Catalog;
import modulo.engine.library.Library;
import modulo.engine.module.Module;
import modulo.engine.module.Quotation;
import modulo.engine.print.Printer;
import modulo.engine.reduce.Builtin;
import modulo.engine.reduce.Cancellation;
import modulo.engine.reduce.Program;
import modulo.engine.reduce.Reducer;
import modulo.engine.reduce.Speculation;
import modulo.engine.reduce.Tracer;
import modulo.engine.rewrite.Rewriter;
import modulo.engine.search.PremiseTable;
import modulo.engine.source.Code;
import modulo.engine.source.Diagnostic;
import modulo.engine.source.Mistake;
import modulo.engine.source.Source;
import modulo.engine.source.Word;
import modulo.engine.spi.Context;
import modulo.engine.spi.Key;
import modulo.engine.spi.Quoting;
import modulo.engine.spi.Result;
import modulo.engine.spi.Settings;
import modulo.engine.spi.States;
import modulo.engine.spi.Tracing;
import modulo.engine.term.NameOrder;
import modulo.engine.term.Signature;
import modulo.engine.term.Symbol;
import org.jspecify.annotations.Nullable;

/** What the commands of one session share: its modules, its settings, and the features' state. */
final class Workspace implements Context {
  private static final int MAX_WARNINGS = 10;

  /** A session that has run more modules than this is likely to be making them by reflection. */
  private static final int FEW_PROGRAMS = 24;

  /** The module that is current before any is entered, as in Maude. */
  private static final String FIRST_MODULE = "CONVERSION";

  private static final Key<Program> PROGRAM = new Key<>(Program.class);

  final Listener listener;
  final Folders folders;
  final Activity activity;
  private final Shell.Options options;
  private final Table table;
  private final Library library;
  private final Catalog catalog;
  private final Settings settings = new Settings();
  private final Cancellation cancellation = new Cancellation();
  private final States states = new States();
  private final Set<States> moduleStates = Collections.newSetFromMap(new WeakHashMap<>());
  private @Nullable String current;
  private long programs;

  /** Where the command in hand stands, and what it has been warned of. */
  private Word place = new Word("", Source.whole("", ""), 1, 1, 0);

  private final Set<String> warned = new HashSet<>();

  Workspace(Shell.Options options, Table table, Listener listener) {
    this.options = options;
    this.table = table;
    this.listener = listener;
    activity = new Activity(cancellation);
    library = new Library(options.workingFolder(), options.searchPath(), table);
    folders = new Folders(library);
    catalog =
        new Catalog(
            options.prelude(), table::preludeFiles, this::quotation, new NameOrder(), this::report);
    catalog.onOutdated(module -> states(module).close(Key.Lifetime.CACHE));
    current = options.prelude() ? FIRST_MODULE : null;
  }

  private @Nullable Quotation quotation(Signature signature) {
    Quoting quoting = offered(Quoting.POINT, Quoting.NAME);
    return quoting == null ? null : quoting.quotation(signature);
  }

  /** Makes a module the current one, without building it. */
  void select(Word name) {
    current = name.text();
  }

  /** Does something to each program that may still run. */
  void forEachProgram(Consumer<Program> action) {
    for (States each : moduleStates) {
      Program program = each.get(PROGRAM);
      if (program != null) {
        action.accept(program);
      }
    }
  }

  /** Closes the state of one lifetime, in the session and in all its modules. */
  void close(Key.Lifetime lifetime) {
    states.close(lifetime);
    List.copyOf(moduleStates).forEach(each -> each.close(lifetime));
  }

  @Override
  public Catalog catalog() {
    return catalog;
  }

  @Override
  public Library library() {
    return library;
  }

  @Override
  public Settings settings() {
    return settings;
  }

  @Override
  public Module module(@Nullable Word named, Word asker) {
    if (named != null) {
      catalog.module(named);
      current = named.text();
    }
    if (current == null) {
      throw new Mistake(asker, "there is no module to run this in");
    }
    return catalog.module(asker.withText(current));
  }

  @Override
  public <T> @Nullable T offered(Key<T> point, String name) {
    return table.offered(point, name);
  }

  @Override
  public List<String> offers(Key<?> point) {
    return table.offers(point);
  }

  @Override
  public List<String> members(String family) {
    return table.members(family);
  }

  @Override
  public States states() {
    return states;
  }

  @Override
  public States states(Module module) {
    return module.attachment(States.class, this::newStates);
  }

  private synchronized States newStates() {
    States fresh = new States();
    moduleStates.add(fresh);
    return fresh;
  }

  @Override
  public Program program(Module module) {
    return states(module).obtain(PROGRAM, () -> newProgram(module));
  }

  private Program newProgram(Module module) {
    Program program =
        new Program(
            module.theory(),
            (symbol, theory) -> builtin(symbol, module),
            options.tuning(),
            Compiler::of);
    if (++programs > FEW_PROGRAMS) {
      program.preferInterpreting();
    }
    return program;
  }

  private @Nullable Builtin builtin(Symbol symbol, Module module) {
    Builtin pure = new Builtins(options.randomSeed(), this::warn).find(symbol, module.theory());
    if (pure != null) {
      return pure;
    }
    Builtin found = table.builtin(symbol, module, this);
    return found == null ? null : Builtin.inTurn(found);
  }

  @Override
  public Rewriter rewriter(Module module, Supplier<Printer> printer) {
    Tracing tracing = offered(Tracing.POINT, Tracing.NAME);
    Tracer tracer = tracing == null ? null : tracing.tracer(module, printer, this);
    return PremiseTable.rewriter(new Reducer(program(module), cancellation, tracer));
  }

  @Override
  public Rewriter silentRewriter(Module module) {
    return PremiseTable.rewriter(new Reducer(program(module), cancellation, null));
  }

  @Override
  public Cancellation cancellation() {
    return cancellation;
  }

  @Override
  public void watch(Reducer reducer) {
    activity.watch(reducer);
  }

  @Override
  public void watchStates(IntSupplier count) {
    activity.watch(count);
  }

  @Override
  public void emit(Result result) {
    if (!(result instanceof Result.Text)) {
      // No statement is to blame for the time that printing takes.
      cancellation.samples().clear();
    }
    listener.result(result);
  }

  @Override
  public void report(Diagnostic diagnostic) {
    listener.diagnostic(diagnostic.orCoded(Code.COMMAND));
  }

  @Override
  public Word place() {
    return place;
  }

  @Override
  public void moveTo(Word other) {
    place = other;
    warned.clear();
  }

  @Override
  public boolean warn(Diagnostic warning) {
    Speculation.forbid();
    boolean fresh = warned.size() < MAX_WARNINGS && warned.add(warning.message());
    if (fresh) {
      report(warning);
    }
    return fresh;
  }

  @Override
  public boolean hasWarned() {
    return !warned.isEmpty();
  }
}
