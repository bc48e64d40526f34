package modulo.engine.spi;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import modulo.engine.module.Module;
import modulo.engine.source.Mistake;
import modulo.engine.syntax.Keywords;
import modulo.engine.term.Names;
import modulo.engine.term.Symbol;

/** What can be typed next: one of some words, in order, or else the path of a file. */
public record Choices(List<String> words, boolean files) {
  public static final Choices FILES = new Choices(List.of(), true);

  private static final Set<String> BEFORE_MODULE =
      Set.of("in", "select", "down", "from", "include", "exclude", "protect", "extend");

  public static Choices of(Collection<String> words) {
    return new Choices(List.copyOf(new TreeSet<>(words)), false);
  }

  /** Modules after a word such as {@code in}, and otherwise operators. */
  public static Choices inTerms(List<String> before, Scope scope) {
    String last = before.get(before.size() - 1);
    return BEFORE_MODULE.contains(last) || Keywords.IMPORTS.contains(last)
        ? modules(scope)
        : operators(scope);
  }

  /** The names of modules and views. */
  public static Choices modules(Scope scope) {
    List<String> names = new ArrayList<>(scope.catalog().listing(false).keySet());
    names.addAll(scope.catalog().listing(true).keySet());
    return of(names);
  }

  /** The tokens of the current module's operators, and its sorts and variables. */
  public static Choices operators(Scope scope) {
    List<String> names = new ArrayList<>();
    try {
      Module module = scope.module(null, scope.place());
      for (Symbol symbol : module.signature().symbols()) {
        names.addAll(Names.split(symbol.name()));
      }
      module.closure().forEach(part -> names.addAll(part.sorts()));
      names.addAll(module.syntax().variables().keySet());
    } catch (Mistake noModule) {
      return of(List.of());
    }
    names.removeIf(name -> name.equals("_") || name.matches("<[A-Za-z]+>"));
    return of(names);
  }
}
