package modulo.engine.command;

import java.util.function.Consumer;
import modulo.engine.builtin.Builtins;
import modulo.engine.compile.Compiler;
import modulo.engine.module.Catalog;
import modulo.engine.module.Library;
import modulo.engine.module.Module;
import modulo.engine.reduce.Cancellation;
import modulo.engine.reduce.Program;
import modulo.engine.reduce.Tier;
import modulo.engine.search.Search;
import modulo.engine.syntax.Mistake;
import modulo.engine.syntax.Word;
import modulo.engine.term.NameOrder;
import org.jspecify.annotations.Nullable;

/** What the commands of one session share: its modules, its settings, and the last run. */
public final class Workspace {
  /** The module that is current before any is entered, as in Maude. */
  private static final String FIRST_MODULE = "CONVERSION";

  final Catalog catalog;
  final Library library;
  final Listener listener;
  final Settings settings = new Settings();
  final Cancellation cancellation = new Cancellation();
  private final Tier tier;
  private final int randomSeed;
  private @Nullable String current;

  /** Takes up the last bounded command, for so many more steps or solutions. */
  @Nullable Consumer<Long> continuation;

  @Nullable Search lastSearch;
  @Nullable Module searched;

  /** The program of the command in hand. */
  @Nullable Program running;

  public Workspace(Library library, boolean prelude, Tier tier, int randomSeed, Listener listener) {
    this.randomSeed = randomSeed;
    this.library = library;
    this.tier = tier;
    this.listener = listener;
    catalog = new Catalog(prelude, new NameOrder(), listener::diagnostic);
    current = prelude ? FIRST_MODULE : null;
  }

  /** Stops the command that is running. Any thread may call this. */
  public void cancel(String reason) {
    cancellation.cancel(reason);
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
        flat -> new Program(flat.theory(), new Builtins(randomSeed), tier, Compiler::of));
  }

  void print(String text) {
    listener.result(new Result.Text(text));
  }
}
