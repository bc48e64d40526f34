package modulo.engine.module;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import modulo.engine.mixfix.Syntax;
import modulo.engine.source.Span;
import modulo.engine.syntax.ModuleExpression;
import modulo.engine.term.Signature;
import modulo.engine.theory.Statement;
import modulo.engine.theory.Theory;
import org.jspecify.annotations.Nullable;

/**
 * A module: its own declarations, the modules that it imports, and the signature of all of them
 * together. Its statements are terms of that signature, and are worked out on first use.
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
  private final List<Module> closure;
  private final Syntax syntax;
  private final ModuleStrategies strategies = new ModuleStrategies(this);
  private Supplier<List<Statement>> body = List::of;
  private @Nullable List<Statement> statements;
  private @Nullable Theory theory;
  private @Nullable Object attachment;

  /** The names whose declarations had mistakes, of which an importer need not hear again. */
  public final Set<String> dropped = new HashSet<>();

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
    List<Module> all = new ArrayList<>(parts.imported);
    all.add(this);
    closure = List.copyOf(all);
    this.syntax = syntax;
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
    return closure;
  }

  /** Whether a name is missing because the declaration that mentions it has a mistake. */
  public boolean hasDropped(String word) {
    return dropped.contains(word);
  }

  public ModuleStrategies strategies() {
    return strategies;
  }

  public Signature signature() {
    return syntax.signature();
  }

  public Syntax syntax() {
    return syntax;
  }

  /** The module's own statements. */
  public List<Statement> statements() {
    if (statements == null) {
      statements = List.copyOf(body.get());
    }
    return statements;
  }

  /** The flattened module: its own statements, and then those of its imports. */
  public Theory theory() {
    if (theory == null) {
      List<Statement> all = new ArrayList<>(statements());
      for (Module imported : closure.subList(0, closure.size() - 1)) {
        Translation translation = new Translation(imported.signature(), signature());
        for (Statement statement : imported.statements()) {
          all.add(translation.statement(statement));
        }
      }
      theory = new Theory(signature(), all);
    }
    return theory;
  }

  /** What the module's session keeps for it, and frees with it. {@code maker} is called once. */
  public synchronized <T> T attachment(Class<T> type, Supplier<T> maker) {
    if (attachment == null) {
      attachment = maker.get();
    }
    return type.cast(attachment);
  }

  @Override
  public String toString() {
    return name;
  }
}
