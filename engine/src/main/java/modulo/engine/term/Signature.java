package modulo.engine.term;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The sorts and symbols of one flattened module. It is complete once {@link #close} has run, and
 * its terms can be reduced once a theory has {@linkplain #seal sealed} it.
 */
public final class Signature {
  /** Beyond this many symbols of one name, as a polymorph has, they are found by hashing. */
  private static final int FEW = 8;

  private final List<Kind> kinds;
  private final Map<String, Sort> sorts = new LinkedHashMap<>();
  private final List<Symbol> symbols = new ArrayList<>();
  private final Map<String, List<Symbol>> byName = new LinkedHashMap<>();
  private final Map<List<Object>, Symbol> byProfile = new HashMap<>();
  private final Map<Sort, Symbol> variableSymbols = new HashMap<>();
  private final Map<Symbol, Sort> testedSorts = new HashMap<>();
  private final Set<Kind> kindsWithVariables = new HashSet<>();
  private final NameOrder names;
  private int variableSortsUsed;
  private boolean sealed;

  @SuppressWarnings("UnusedVariable")
  private @Nullable Object owner;

  public Signature(SortGraph graph, NameOrder names) {
    this.names = names;
    kinds = List.copyOf(graph.kinds());
    Map<String, Sort> all = new HashMap<>();
    for (Kind kind : kinds) {
      for (Sort sort : kind.sorts) {
        all.put(sort.name(), sort);
      }
    }
    for (String name : graph.names()) {
      sorts.put(name, requireNonNull(all.get(name)));
    }
  }

  /** Has an object stay reachable for as long as this signature is, or any sort or term of it. */
  public void keepAlive(Object dependent) {
    owner = dependent;
    for (Kind kind : kinds) {
      kind.signature = this;
    }
  }

  public List<Kind> kinds() {
    return kinds;
  }

  /** The sorts in order of declaration, without the kinds. */
  public Collection<Sort> sorts() {
    return Collections.unmodifiableCollection(sorts.values());
  }

  public @Nullable Sort sort(String name) {
    return sorts.get(name);
  }

  public Set<String> sortNames() {
    return Collections.unmodifiableSet(sorts.keySet());
  }

  /** The sort of that name, or for a name such as {@code [A,B]} the kind of those sorts. */
  public @Nullable Sort type(String name) {
    if (!name.startsWith("[") || !name.endsWith("]")) {
      return sorts.get(name);
    }
    Kind kind = null;
    int start = 1;
    int depth = 0;
    for (int i = 1; i < name.length(); i++) {
      depth += name.charAt(i) == '{' ? 1 : name.charAt(i) == '}' ? -1 : 0;
      if (i == name.length() - 1 || (depth == 0 && name.charAt(i) == ',')) {
        Sort sort = sorts.get(name.substring(start, i));
        if (sort == null || (kind != null && sort.kind() != kind)) {
          return null;
        }
        kind = sort.kind();
        start = i + 1;
      }
    }
    return kind == null ? null : kind.top();
  }

  /** All symbols by their index: operators, sort tests, and one for the variables of each sort. */
  public List<Symbol> symbols() {
    return Collections.unmodifiableList(symbols);
  }

  public List<Symbol> symbols(String name) {
    return byName.getOrDefault(name, List.of());
  }

  public @Nullable Symbol symbol(String name, List<Kind> domain, Kind range) {
    List<Symbol> named = symbols(name);
    Symbol later = named.size() > FEW ? byProfile.get(List.of(name, domain, range)) : null;
    if (later != null) {
      return later;
    }
    for (int i = Math.min(named.size(), FEW) - 1; i >= 0; i--) {
      Symbol symbol = named.get(i);
      if (symbol.range() == range && symbol.domain().equals(domain)) {
        return symbol;
      }
    }
    return null;
  }

  /** The first symbol that is declared {@code special (role)}, in any kind. */
  public @Nullable Symbol withRole(String role) {
    for (Kind kind : kinds) {
      Symbol symbol = kind.withRole(role);
      if (symbol != null) {
        return symbol;
      }
    }
    return null;
  }

  /** Adds a declaration to the symbol of that name and those kinds, which it creates if need be. */
  public Symbol declare(String name, Rank rank) {
    requireUnsealed();
    Interruption.check();
    List<Kind> domain = new ArrayList<>();
    for (Sort sort : rank.domain()) {
      domain.add(sort.kind());
    }
    Kind range = rank.range().kind();
    Symbol symbol = symbol(name, domain, range);
    if (symbol == null) {
      symbol = add(name, domain, range, rank.attributes());
      if (!byName.containsKey(name)) {
        byName.put(name, new ArrayList<>());
      }
      requireNonNull(byName.get(name)).add(symbol);
      if (symbols(name).size() > FEW) {
        byProfile.put(List.of(name, symbol.domain(), range), symbol);
      }
    }
    symbol.ranks.add(rank);
    if (!rank.attributes().role().isEmpty()) {
      range.roles.putIfAbsent(rank.attributes().role(), symbol);
    }
    return symbol;
  }

  private Symbol add(String name, List<Kind> domain, Kind range, Attributes attributes) {
    Symbol symbol = new Symbol(name, domain, range, attributes, symbols.size());
    symbols.add(symbol);
    range.symbols.add(symbol);
    return symbol;
  }

  /** Adds what the declarations imply: sort tests, numerals and variables. */
  public void close() {
    Symbol truth = withRole(Role.TRUE);
    if (truth != null && truth.range().withRole(Role.FALSE) != null) {
      Attributes test = Attributes.NONE.withRole(Role.SORT_TEST).withSyntax(0, "E", List.of());
      for (Sort sort : sorts.values()) {
        Rank rank = new Rank(List.of(sort.kind().top()), truth.ranks.get(0).range(), test);
        testedSorts.put(declare(testName(sort), rank), sort);
      }
    }
    Attributes variable = Attributes.NONE.withRole(Role.VARIABLE);
    for (Kind kind : kinds) {
      for (Sort sort : kind.sorts) {
        Symbol symbol = add(sort.name(), List.of(), kind, variable);
        symbol.ranks.add(new Rank(List.of(), sort, variable));
        variableSymbols.put(sort, symbol);
      }
      Numerals.install(kind);
    }
  }

  /**
   * Records, once and for all, what the statements of a theory can do to each symbol's terms.
   *
   * @param behaviours one for each of {@link #symbols()}, in that order
   */
  public void seal(List<Behaviour> behaviours) {
    requireUnsealed();
    for (Symbol symbol : symbols) {
      symbol.seal(behaviours.get(symbol.index()));
    }
    for (Symbol symbol : symbols) {
      symbol.settleIdentity();
    }
    for (Kind kind : kinds) {
      if (kind.numerals != null) {
        kind.numerals.seal();
      }
    }
    sealed = true;
  }

  private void requireUnsealed() {
    if (sealed) {
      throw new IllegalStateException("the signature is sealed");
    }
  }

  private static String testName(Sort sort) {
    return "_::`" + Names.escape(sort.name());
  }

  /** The symbol {@code _:: S}, which exists if the signature has truth values. */
  public Symbol sortTest(Sort sort) {
    return symbols(testName(sort)).get(0);
  }

  /** The sort that a symbol {@code _:: S} tests for. */
  public Sort testedSort(Symbol test) {
    return requireNonNull(testedSorts.get(test));
  }

  /** The variable of that name and sort. Sorts rank in the order of their first use here. */
  public Variable variable(String name, Sort sort) {
    return new Variable(variableSymbol(sort), name, names.rank(name), sort);
  }

  /** The counterpart here of a variable of any signature, with a sort of this one. */
  public Variable variable(Variable model, Sort sort) {
    return model.isFresh() ? freshVariable(model.number(), sort) : variable(model.name(), sort);
  }

  /** The one of the {@link FreshVariables} that has this number and sort. */
  public Variable freshVariable(int number, Sort sort) {
    return Variable.fresh(variableSymbol(sort), number, sort);
  }

  private synchronized Symbol variableSymbol(Sort sort) {
    Symbol symbol = requireNonNull(variableSymbols.get(sort));
    if (symbol.order < Symbol.FIRST_VARIABLE) {
      symbol.order = Symbol.FIRST_VARIABLE + variableSortsUsed++;
    }
    if (sort.isKind()) {
      kindsWithVariables.add(sort.kind());
    }
    return symbol;
  }

  /** The size of {@link #kindsWithVariables}, which never shrinks. */
  public synchronized int countKindsWithVariables() {
    return kindsWithVariables.size();
  }

  /** The kinds for which a variable without a sort has been made so far. */
  public synchronized Set<Kind> kindsWithVariables() {
    return Set.copyOf(kindsWithVariables);
  }
}
