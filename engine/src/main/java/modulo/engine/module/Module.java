package modulo.engine.module;

import static java.util.Objects.requireNonNull;

import java.lang.ref.Reference;
import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import modulo.engine.mixfix.Syntax;
import modulo.engine.source.Span;
import modulo.engine.syntax.ModuleExpression;
import modulo.engine.term.NameOrder;
import modulo.engine.term.Signature;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.theory.Statement;
import modulo.engine.theory.Theory;
import org.jspecify.annotations.Nullable;

/**
 * A module: its own declarations, the modules that it imports, and the signature of all of them
 * together. Its statements are terms of that signature, and are worked out on first use. A module
 * on a {@link Shelf} may let go of all this, unless a term of it is held, and then makes it again.
 */
public final class Module {
  /**
   * An import.
   *
   * @param mode {@code protecting}, {@code extending} or {@code including}
   * @param written null if the user did not write it
   */
  public record Import(String mode, Module module, @Nullable ModuleExpression written) {}

  /** A parameter that is still to be instantiated, with its theory as the user wrote it. */
  public record Parameter(String name, Module theory, @Nullable ModuleExpression written) {}

  /** {@code subsort lower < upper}. */
  public record Subsort(String lower, String upper) {}

  private final String name;
  private final ModuleType type;
  private final @Nullable Origin origin;
  private final List<Parameter> parameters;
  private final List<Import> imports;
  private final List<String> sorts;
  private final Map<String, @Nullable Span> sortSpans;
  private final List<Subsort> subsorts;
  private final List<Operator> operators;
  private final Map<String, SortName> variables = new LinkedHashMap<>();
  private final NameOrder names;
  private final ModuleStrategies strategies = new ModuleStrategies(this);
  private Supplier<List<Statement>> body = List::of;

  /** Null while the shelf has let it go. It may then live on for others, and be {@link #last}. */
  private volatile @Nullable Flattening held;

  private Reference<Flattening> last;
  private @Nullable Excerpt detached;
  @Nullable Shelf shelf;

  /** Whether the flattening has been wanted since the shelf last looked. */
  boolean used = true;

  /** The names whose declarations had mistakes, of which an importer need not hear again. */
  public final Set<String> dropped = new HashSet<>();

  /** The first import or subsort that was left out for a mistake, here or in an import. */
  public @Nullable Span flaw;

  /** The operators that have been reported as not preregular, here or in an import. */
  public final Set<String> irregular = new HashSet<>();

  Module(ModuleBuilder parts, Syntax syntax) {
    name = parts.name;
    type = parts.type;
    origin = parts.origin;
    parameters = List.copyOf(parts.parameters);
    imports = List.copyOf(parts.imports);
    sorts = List.copyOf(parts.sorts.keySet());
    sortSpans = new HashMap<>(parts.sorts);
    subsorts = List.copyOf(parts.subsorts);
    operators = List.copyOf(parts.operators);
    names = parts.names;
    syntax.variables().forEach((variable, sort) -> variables.put(variable, SortName.of(sort)));
    Flattening flat = flattening(syntax, parts.imported);
    held = flat;
    last = new WeakReference<>(flat);
  }

  private Flattening flattening(Syntax syntax, Set<Module> imported) {
    List<Module> all = new ArrayList<>(imported);
    all.add(this);
    return new Flattening(syntax, List.copyOf(all));
  }

  Flattening flat() {
    used = true;
    Flattening flat = held;
    return flat != null ? flat : regain(requireNonNull(shelf));
  }

  private Flattening regain(Shelf owner) {
    synchronized (owner) {
      Flattening flat = last.get();
      if (flat == null) {
        flat = flattenAgain(requireNonNull(detached));
        owner.refitter.accept(this, flat.syntax);
        last = new WeakReference<>(flat);
      }
      if (held == null) {
        held = flat;
        owner.add(this);
      }
      return flat;
    }
  }

  private Flattening flattenAgain(Excerpt own) {
    ModuleBuilder builder = new ModuleBuilder(name, type, names);
    Syntax syntax = builder.repeat(this, variables);
    Signature target = syntax.signature();
    own.carryIdentities(target);
    Flattening flat = flattening(syntax, builder.imported);
    flat.ranks = own.carry(own.ranks(), target, Translation::rank);
    if (own.statements() != null) {
      flat.statements = List.copyOf(own.carry(own.statements(), target, Translation::statement));
    }
    if (own.definitions() != null) {
      flat.definitions = own.carry(own.definitions(), target, Translation::definition);
    }
    return flat;
  }

  /** Lets go of the flattening. */
  void release() {
    Flattening flat = requireNonNull(held);
    if (detached == null
        || (detached.statements() == null && flat.statements != null)
        || (detached.definitions() == null && flat.definitions != null)) {
      detached = excerpt().detached(names);
    }
    last = flat.remembers() ? new SoftReference<>(flat) : new WeakReference<>(flat);
    held = null;
  }

  long heldBytes() {
    Flattening flat = held;
    return flat == null ? 0 : flat.bytes();
  }

  /** Whether the module is flattened at present, and so may have an {@link #attachment}. */
  public boolean isFlattened() {
    return !last.refersTo(null);
  }

  /** What the module itself says, as far as that has been read. It is not flattened for this. */
  Excerpt excerpt() {
    Flattening flat = held;
    if (flat == null) {
      return requireNonNull(detached);
    }
    Signature signature = flat.syntax.signature();
    Map<Symbol, Term> identities = new LinkedHashMap<>();
    for (Operator operator : operators) {
      if (operator.attributes().hasIdentity() && !operator.isPolymorph()) {
        Symbol symbol = requireNonNull(operator.symbol(signature));
        if (symbol.identity() != null) {
          identities.put(symbol, symbol.identity());
        }
      }
    }
    return new Excerpt(signature, identities, flat.ranks, flat.statements, flat.definitions);
  }

  private Excerpt excerptWithStatements() {
    Excerpt own = excerpt();
    if (own.statements() != null) {
      return own;
    }
    statements();
    return excerpt();
  }

  /** The module's own statements, for their labels and shapes: their terms are of no use. */
  public List<Statement> outlinedStatements() {
    return requireNonNull(excerptWithStatements().statements());
  }

  /** Says how to get the module's own statements. Call it before anything asks for them. */
  public void setBody(Supplier<List<Statement>> source) {
    body = source;
  }

  public String name() {
    return name;
  }

  public ModuleType type() {
    return type;
  }

  /** How the module was made from others; null if it was written. */
  public @Nullable Origin origin() {
    return origin;
  }

  public List<Parameter> parameters() {
    return parameters;
  }

  /** Whether this is a theory, whose own sorts and operators a view must map. */
  public boolean isTheory() {
    return type.isTheory() && !isParameter();
  }

  /** Whether this is the copy of a theory that a parameter stands for. */
  public boolean isParameter() {
    return origin != null && origin.isParameter();
  }

  public List<Import> imports() {
    return imports;
  }

  public List<String> sorts() {
    return sorts;
  }

  /** Where this module itself declares a sort, if that was written in a source. */
  public @Nullable Span spanOfSort(String sort) {
    return sortSpans.get(sort);
  }

  public List<Subsort> subsorts() {
    return subsorts;
  }

  public List<Operator> operators() {
    return operators;
  }

  /** Every module that this one includes, once each, deepest first and itself last. */
  public List<Module> closure() {
    Flattening flat = held;
    if (flat != null) {
      return flat.closure;
    }
    Set<Module> all = new LinkedHashSet<>();
    collect(all);
    return List.copyOf(all);
  }

  private void collect(Set<Module> all) {
    for (Import each : imports) {
      if (!all.contains(each.module())) {
        each.module().collect(all);
      }
    }
    all.add(this);
  }

  /** Whether a name is missing because the declaration that mentions it has a mistake. */
  public boolean hasDropped(String word) {
    return dropped.contains(word);
  }

  public ModuleStrategies strategies() {
    return strategies;
  }

  public Signature signature() {
    return syntax().signature();
  }

  public Syntax syntax() {
    return flat().syntax;
  }

  /** The module's own statements. */
  public List<Statement> statements() {
    Flattening flat = flat();
    if (flat.statements == null) {
      List<Statement> read = List.copyOf(body.get());
      // Reading may have pushed this module off the shelf, with an excerpt that lacks them.
      flat().statements = read;
      body = List::of;
    }
    return requireNonNull(flat.statements);
  }

  /** The flattened module: its own statements, and then those of its imports. */
  public Theory theory() {
    Flattening flat = flat();
    if (flat.theory == null) {
      Signature signature = flat.syntax.signature();
      List<Statement> all = new ArrayList<>(statements());
      for (Module imported : flat.closure.subList(0, flat.closure.size() - 1)) {
        Excerpt part = imported.excerptWithStatements();
        all.addAll(
            part.carry(requireNonNull(part.statements()), signature, Translation::statement));
      }
      flat.theory = new Theory(signature, all);
      if (shelf != null) {
        shelf.trim();
      }
    }
    return flat.theory;
  }

  /** What the module's session keeps for it, and frees with its flattening. */
  public synchronized <T> T attachment(Class<T> type, Supplier<T> maker) {
    Flattening flat = flat();
    if (flat.attachment == null) {
      flat.attachment = maker.get();
    }
    return type.cast(flat.attachment);
  }

  @Override
  public String toString() {
    return name;
  }
}
