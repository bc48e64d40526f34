package modulo.engine.module.algebra;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import modulo.engine.module.AttributeReader;
import modulo.engine.module.Module;
import modulo.engine.module.Operator;
import modulo.engine.module.SortName;
import modulo.engine.module.Translation;
import modulo.engine.source.Code;
import modulo.engine.source.Diagnostic;
import modulo.engine.source.Mistake;
import modulo.engine.source.Spelling;
import modulo.engine.source.Word;
import modulo.engine.syntax.Declaration;
import modulo.engine.syntax.Mapping;
import modulo.engine.term.Attributes;
import modulo.engine.term.Kind;
import modulo.engine.term.Names;
import modulo.engine.term.Signature;
import modulo.engine.term.Sort;
import modulo.engine.term.Symbol;
import modulo.engine.theory.Statement;
import modulo.engine.theory.Strategy;
import org.jspecify.annotations.Nullable;

/**
 * New names for some sorts, operators and labels. Operators are known by name and kinds, so a
 * renaming means the same in each module that the renamed one includes.
 */
public final class Renaming {
  /**
   * An operator's new name.
   *
   * @param kinds a sort of each argument's kind, and then of the result's
   * @param syntax holds the precedence, gathering and format that were given with the name
   */
  private record Item(String name, List<String> kinds, String newName, Attributes syntax) {}

  private final Map<String, String> sorts = new TreeMap<>();
  private final Map<String, String> labels = new TreeMap<>();
  private final List<Item> items = new ArrayList<>();

  /** As {@link #items}, for strategies, whose kinds are only those of their arguments. */
  private final List<Item> strategies = new ArrayList<>();

  /** Reads a renaming of a module. What names nothing there draws a warning. */
  public static Renaming of(List<Mapping> mappings, Module module, Consumer<Diagnostic> problems) {
    Renaming renaming = new Renaming();
    Signature signature = module.signature();
    for (Mapping each : mappings) {
      Mapping.Name mapping = (Mapping.Name) each;
      String from = mapping.from().text();
      if (mapping.mapsOperator()) {
        renaming.addOperators(mapping, module, problems);
      } else if (mapping.keyword().is("strat")) {
        strategies(mapping, module.strategies().names().strategies(), signature)
            .forEach(
                rank ->
                    renaming.strategies.add(
                        new Item(from, names(rank.kinds()), mapping.to().text(), Attributes.NONE)));
      } else if (!mapping.mapsSort()) {
        renaming.labels.putIfAbsent(from, mapping.to().text());
      } else if (signature.sort(from) == null) {
        problems.accept(
            Diagnostic.warning(
                    mapping.from(), "`" + module + "` has no sort `" + from + "` to rename")
                .coded(Code.UNKNOWN_NAME)
                .suggesting(mapping.from(), Spelling.nearest(from, signature.sortNames())));
      } else {
        renaming.sorts.putIfAbsent(from, mapping.to().text());
      }
    }
    return renaming;
  }

  private void addOperators(Mapping.Name mapping, Module module, Consumer<Diagnostic> problems) {
    List<Symbol> symbols = operators(mapping, module.signature());
    if (symbols.isEmpty()) {
      problems.accept(
          Diagnostic.warning(
              mapping.from(),
              "`"
                  + module
                  + "` has no such operator `"
                  + Names.unescape(mapping.from().text())
                  + "` to rename"));
    }
    for (Symbol symbol : symbols) {
      Attributes syntax = new AttributeReader(mapping.attributes(), symbol.arity()).attributes();
      boolean keepsSyntax = mapping.keyword().is("attr");
      items.add(
          new Item(
              symbol.name(),
              kindsOf(symbol),
              mapping.operator(mapping.to()),
              keepsSyntax ? symbol.attributes() : syntax));
    }
  }

  /** The symbols that the left side of a mapping names. */
  public static List<Symbol> operators(Mapping.Name mapping, Signature signature) {
    List<Symbol> symbols = new ArrayList<>(signature.symbols(mapping.operator(mapping.from())));
    Declaration.Profile profile = mapping.profile();
    if (profile != null) {
      List<Kind> domain =
          profile.domain().stream().map(type -> type(type, signature).kind()).toList();
      Kind range = type(profile.range(), signature).kind();
      symbols.removeIf(symbol -> symbol.range() != range || !symbol.domain().equals(domain));
    }
    return symbols;
  }

  /** Those of the declared strategies that the left side of a mapping names. */
  public static List<Strategy.Rank> strategies(
      Mapping.Name mapping, List<Strategy.Rank> declared, Signature signature) {
    Declaration.Profile profile = mapping.profile();
    return declared.stream()
        .filter(
            rank ->
                mapping.from().is(rank.name())
                    && (profile == null
                        || rank.kinds()
                            .equals(
                                profile.domain().stream()
                                    .map(type -> type(type, signature).kind())
                                    .toList())))
        .toList();
  }

  public static Sort type(Declaration.Type type, Signature signature) {
    Word name = type.sorts().get(0);
    if (signature.sort(name.text()) == null) {
      throw Mistake.unknown(name, "no sort is named `" + name + "`", signature.sortNames());
    }
    return new SortName(name.text(), type.kind()).in(signature);
  }

  private static List<String> kindsOf(Symbol symbol) {
    return names(Stream.concat(symbol.domain().stream(), Stream.of(symbol.range())).toList());
  }

  private static List<String> names(List<Kind> kinds) {
    return kinds.stream().map(kind -> kind.sort(1).name()).toList();
  }

  /** The item for a symbol of {@code whole} or of a module that it includes. */
  private @Nullable Item itemFor(Symbol symbol, Signature whole) {
    return find(items, symbol.name(), () -> kindsOf(symbol), whole);
  }

  private static @Nullable Item find(
      List<Item> among, String name, Supplier<List<String>> kinds, Signature whole) {
    for (Item item : among) {
      if (item.name().equals(name)
          && kinds(item.kinds(), whole).equals(kinds(kinds.get(), whole))) {
        return item;
      }
    }
    return null;
  }

  private static List<Kind> kinds(List<String> sorts, Signature signature) {
    return sorts.stream().map(sort -> new SortName(sort, true).in(signature).kind()).toList();
  }

  /** What this renaming of {@code whole} does to one of its parts. Parameters keep their names. */
  Renaming restrictedTo(Module part, Module whole) {
    Renaming result = new Renaming();
    Set<Symbol> symbols = new TreeSet<>(Comparator.comparingInt(Symbol::index));
    for (Module module : part.closure()) {
      if (module.isParameter()) {
        continue;
      }
      module.sorts().stream()
          .filter(sorts::containsKey)
          .forEach(sort -> result.sorts.put(sort, sorts.get(sort)));
      for (Operator operator : items.isEmpty() ? List.<Operator>of() : module.operators()) {
        symbols.addAll(
            operator.isPolymorph()
                ? part.signature().symbols(operator.name())
                : List.of(requireNonNull(operator.symbol(part.signature()))));
      }
      for (Strategy.Rank rank : module.strategies().ranks()) {
        Item item = find(strategies, rank.name(), () -> names(rank.kinds()), whole.signature());
        if (item != null) {
          result.strategies.add(
              new Item(item.name(), names(rank.kinds()), item.newName(), item.syntax()));
        }
      }
      for (Statement statement :
          labels.isEmpty() ? List.<Statement>of() : module.outlinedStatements()) {
        String label = statement.annotations().label();
        if (label != null && labels.containsKey(label)) {
          result.labels.put(label, labels.get(label));
        }
      }
    }
    for (Symbol symbol : symbols) {
      Item item = itemFor(symbol, whole.signature());
      if (item != null) {
        result.items.add(new Item(item.name(), kindsOf(symbol), item.newName(), item.syntax()));
      }
    }
    return result;
  }

  /** The same renaming, for the module that an instantiation makes of the renamed one. */
  Renaming instantiated(Copy instance, UnaryOperator<String> newSort) {
    Renaming result = new Renaming();
    sorts.forEach((from, to) -> result.sorts.put(instance.sort(from), newSort.apply(to)));
    result.labels.putAll(labels);
    UnaryOperator<Item> moved =
        item ->
            new Item(
                item.name(),
                item.kinds().stream().map(instance::sort).toList(),
                item.newName(),
                item.syntax());
    result.items.addAll(items.stream().map(moved).toList());
    result.strategies.addAll(strategies.stream().map(moved).toList());
    return result;
  }

  boolean isEmpty() {
    return sorts.isEmpty() && labels.isEmpty() && items.isEmpty() && strategies.isEmpty();
  }

  Copy copy(Module module) {
    return new Copy(module) {
      @Override
      String sort(String name) {
        return sorts.getOrDefault(name, name);
      }

      @Override
      String operator(Symbol symbol) {
        Item item = itemFor(symbol, original.signature());
        return item == null ? symbol.name() : item.newName();
      }

      @Override
      Attributes attributes(Symbol symbol, Attributes attributes) {
        Item item = itemFor(symbol, original.signature());
        return item == null
            ? attributes
            : attributes.withSyntax(
                item.syntax().precedence(), item.syntax().gather(), item.syntax().format());
      }

      @Override
      String strategy(String name, List<Kind> kinds) {
        Item item = find(strategies, name, () -> names(kinds), original.signature());
        return item == null ? name : item.newName();
      }

      @Override
      String label(String label) {
        return labels.getOrDefault(label, label);
      }
    };
  }

  /** A renaming may make one operator of two, unless a built-in meaning would be lost. */
  void requireRolesKept(Module original, Module renamed) {
    Translation translation = copy(original).translation(renamed.signature());
    for (Symbol symbol : items.isEmpty() ? List.<Symbol>of() : original.signature().symbols()) {
      Item item = itemFor(symbol, original.signature());
      if (item != null && losesRole(symbol, translation.symbol(symbol))) {
        throw new Mistake(
            "after the renaming, `"
                + Names.unescape(item.name())
                + "` clashes with another operator `"
                + Names.unescape(item.newName())
                + "` on the same kinds");
      }
    }
  }

  /** Only a merger can lose a role: a literal's operator has several of its own. */
  private static boolean losesRole(Symbol original, Symbol renamed) {
    return renamed.ranks().size() > original.ranks().size()
        && renamed.ranks().stream()
            .map(rank -> rank.attributes().role())
            .anyMatch(role -> !role.isEmpty() && !role.equals(renamed.role()));
  }

  /** Equal for restricted renamings that do the same. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "(", ")");
    sorts.forEach((from, to) -> text.add("sort " + from + " to " + to));
    for (Item item : items) {
      int last = item.kinds().size() - 1;
      StringBuilder profile = new StringBuilder();
      item.kinds().subList(0, last).forEach(kind -> profile.append(" [").append(kind).append(']'));
      Attributes syntax = item.syntax();
      String extras =
          (syntax.precedence() == Attributes.NO_PRECEDENCE ? "" : " prec " + syntax.precedence())
              + (syntax.gather().isEmpty()
                  ? ""
                  : " gather ("
                      + String.join(" ", syntax.gather().split("", syntax.gather().length()))
                      + ")")
              + (syntax.format().isEmpty()
                  ? ""
                  : " format (" + String.join(" ", syntax.format()) + ")");
      text.add(
          "op "
              + item.name()
              + " :"
              + profile
              + " -> ["
              + item.kinds().get(last)
              + "] to "
              + item.newName()
              + (extras.isEmpty() ? "" : " [" + extras.strip() + "]"));
    }
    strategies.forEach(
        item ->
            text.add(
                "strat "
                    + item.name()
                    + (item.kinds().isEmpty() ? "" : " : " + String.join(" ", item.kinds()))
                    + " to "
                    + item.newName()));
    labels.forEach((from, to) -> text.add("label " + from + " to " + to));
    return text.toString();
  }
}
