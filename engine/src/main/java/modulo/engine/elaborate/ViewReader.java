package modulo.engine.elaborate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import modulo.engine.mixfix.Syntax;
import modulo.engine.mixfix.repair.Repairs;
import modulo.engine.module.Module;
import modulo.engine.module.ObjectCompletion;
import modulo.engine.module.Operator;
import modulo.engine.module.SortName;
import modulo.engine.module.algebra.Renaming;
import modulo.engine.module.algebra.View;
import modulo.engine.source.Diagnostic;
import modulo.engine.source.Mistake;
import modulo.engine.source.Word;
import modulo.engine.syntax.Declaration;
import modulo.engine.syntax.Header;
import modulo.engine.syntax.Mapping;
import modulo.engine.syntax.ModuleExpression;
import modulo.engine.syntax.ModuleText;
import modulo.engine.term.Kind;
import modulo.engine.term.Names;
import modulo.engine.term.Rank;
import modulo.engine.term.Signature;
import modulo.engine.term.Sort;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.term.Variable;
import org.jspecify.annotations.Nullable;

/** Turns the text of a view into a {@link View}. Its first mistake spoils the whole view. */
final class ViewReader {
  private final ModuleText text;
  private final Consumer<Diagnostic> problems;
  private final Catalog catalog;
  private final View view;
  private final Signature source;
  private final Signature target;
  private final Set<String> theorySorts = new LinkedHashSet<>();
  private final Map<Symbol, Operator> theoryOperators = new LinkedHashMap<>();
  private final List<Operator> theoryPolymorphs = new ArrayList<>();

  /** The mappings of what the theory does not declare. */
  private final List<Mistake> idle = new ArrayList<>();

  ViewReader(ModuleText text, Catalog catalog, Consumer<Diagnostic> problems) {
    this.text = text;
    this.catalog = catalog;
    this.problems = problems;
    Header header = text.header();
    List<Module.Parameter> parameters = new ArrayList<>();
    for (Header.Parameter parameter : header.parameters()) {
      parameters.add(
          new Module.Parameter(
              parameter.name().text(), theory(parameter.theory(), catalog), parameter.theory()));
    }
    Module from = theory(requireNonNull(header.from()), catalog);
    Module to = catalog.evaluate(requireNonNull(header.to()), parameters);
    if (!to.parameters().isEmpty()) {
      throw new Mistake(
          header.to().place(),
          "`"
              + to
              + "` needs an argument for its parameter `"
              + to.parameters().get(0).name()
              + "`");
    }
    view = new View(header.name().text(), parameters, from, to, null);
    source = from.signature();
    target = to.signature();
    for (Module part : from.closure()) {
      if (part.isTheory()) {
        theorySorts.addAll(part.sorts());
        part.operators().stream().filter(Operator::isPolymorph).forEach(theoryPolymorphs::add);
        part.operators().stream()
            .filter(operator -> !operator.isPolymorph())
            .forEach(
                operator ->
                    theoryOperators.putIfAbsent(requireNonNull(operator.symbol(source)), operator));
      }
    }
  }

  private static Module theory(ModuleExpression expression, Catalog catalog) {
    Module module = catalog.evaluate(expression, List.of());
    if (!module.isTheory()) {
      throw new Mistake(expression.place(), "`" + module + "` is no theory");
    }
    return module;
  }

  /**
   * A mapping that maps nothing is passed over, unless the view then fails: it is the likely cause.
   */
  View read() {
    try {
      readMappings();
    } catch (Mistake mistake) {
      throw idle.isEmpty() ? mistake : idle.get(0);
    }
    for (Mistake each : idle) {
      problems.accept(each.diagnostic().asWarning().withHelp("this mapping has no effect"));
    }
    return view;
  }

  private void readMappings() {
    for (Declaration item : text.declarations()) {
      if (item instanceof Mapping.Name mapping && mapping.mapsSort()) {
        mapSort(mapping);
      }
    }
    requireSorts();
    Map<String, Sort> before = new HashMap<>();
    Map<String, Sort> after = new HashMap<>();
    for (Declaration item : text.declarations()) {
      if (item instanceof Declaration.Variables variables) {
        Sort sort = Renaming.type(variables.type(), source);
        variables.names().forEach(name -> before.put(name.text(), sort));
        variables.names().forEach(name -> after.put(name.text(), image(sort)));
      }
    }
    StrategyViewReader strategies = new StrategyViewReader(view, this::image, problems);
    Syntax left = new Syntax(source, before, new Repairs());
    Syntax right = catalog.allowQuoting(new Syntax(target, after, new Repairs()));
    for (Declaration item : text.declarations()) {
      if (item instanceof Mapping.ToTerm mapping && mapping.keyword().is("strat")) {
        strategies.mapToExpression(mapping, left, right);
      } else if (item instanceof Mapping.Name mapping && mapping.keyword().is("strat")) {
        strategies.mapNames(mapping);
      } else if (item instanceof Mapping.ToTerm mapping) {
        mapToTerm(mapping, left, right);
      } else if (item instanceof Mapping.Name mapping && mapping.mapsOperator()) {
        mapOperators(mapping);
      }
    }
    theoryOperators.forEach(this::mapByDefault);
    strategies.mapTheRest(text.header().name());
  }

  private void mapSort(Mapping.Name mapping) {
    if (!theorySorts.contains(mapping.from().text())) {
      idle.add(
          Mistake.unknown(
              mapping.from(),
              "the theory `" + view.from() + "` declares no sort `" + mapping.from() + "`",
              theorySorts));
      return;
    }
    if (target.sort(mapping.to().text()) == null) {
      throw Mistake.unknown(
          mapping.to(),
          "`" + view.to() + "` has no sort `" + mapping.to() + "`",
          target.sortNames());
    }
    view.sorts.put(mapping.from().text(), mapping.to().text());
  }

  private void requireSorts() {
    Word place = text.header().name();
    for (String sort : theorySorts) {
      if (target.sort(view.sort(sort)) == null) {
        throw new Mistake(
            place,
            "the view `"
                + view
                + "` leaves the sort `"
                + sort
                + "` unmapped, and `"
                + view.to()
                + "` has no sort of that name",
            "add `sort " + sort + " to ... .`");
      }
    }
    for (Module part : view.from().closure()) {
      for (Module.Subsort pair : part.isTheory() ? part.subsorts() : List.<Module.Subsort>of()) {
        Sort lower = target.sort(view.sort(pair.lower()));
        Sort upper = target.sort(view.sort(pair.upper()));
        if (lower == null || upper == null || lower.kind() != upper.kind()) {
          throw new Mistake(
              place,
              "`"
                  + pair.lower()
                  + " < "
                  + pair.upper()
                  + "` holds in the theory, but `"
                  + view.sort(pair.lower())
                  + "` and `"
                  + view.sort(pair.upper())
                  + "` are unrelated in `"
                  + view.to()
                  + "`");
        }
      }
    }
  }

  private Sort image(Sort sort) {
    SortName name = SortName.of(sort);
    if (target.sort(view.sort(name.name())) == null) {
      throw new Mistake(
          text.header().name(),
          "`" + view.to() + "` lacks the sort `" + name.name() + "`, which the theory imports");
    }
    return new SortName(view.sort(name.name()), name.kind()).in(target);
  }

  private @Nullable Symbol counterpart(Symbol symbol, String name) {
    List<Kind> domain = symbol.domain().stream().map(kind -> image(kind.top()).kind()).toList();
    return target.symbol(name, domain, image(symbol.range().top()).kind());
  }

  private String describe(Symbol symbol, String name) {
    Rank rank = symbol.ranks().get(0);
    StringBuilder profile = new StringBuilder(Names.unescape(name)).append(" :");
    rank.domain().forEach(sort -> profile.append(' ').append(image(sort)));
    return profile.append(" -> ").append(image(rank.range())).toString();
  }

  private void mapOperators(Mapping.Name mapping) {
    List<Symbol> symbols = Renaming.operators(mapping, source);
    symbols.retainAll(theoryOperators.keySet());
    if (!mapPolymorphs(mapping) && symbols.isEmpty()) {
      idle.add(
          Mistake.unknown(
              mapping.from(),
              "the theory `"
                  + view.from()
                  + "` declares no such operator `"
                  + Names.unescape(mapping.from().text())
                  + "`",
              theoryOperators.keySet().stream().map(Symbol::name).toList()));
    }
    for (Symbol symbol : symbols) {
      String name = mapping.operator(mapping.to());
      Symbol image = counterpart(symbol, name);
      if (image == null) {
        throw new Mistake(
            mapping.to(), "`" + view.to() + "` has no operator `" + describe(symbol, name) + "`");
      }
      view.operators.putIfAbsent(symbol, View.Image.of(image, target));
    }
  }

  /** A polymorph is mapped by its name alone, to one of the same shape. Returns whether one was. */
  private boolean mapPolymorphs(Mapping.Name mapping) {
    boolean mapped = false;
    for (Operator polymorph : theoryPolymorphs) {
      if (mapping.profile() == null && polymorph.name().equals(mapping.operator(mapping.from()))) {
        String name = mapping.operator(mapping.to());
        if (target.symbols(name).stream().noneMatch(symbol -> canStandFor(symbol, polymorph))) {
          throw new Mistake(
              mapping.to(),
              "`"
                  + view.to()
                  + "` has no polymorphic operator `"
                  + Names.unescape(name)
                  + "` with the arguments and the result of `"
                  + Names.unescape(polymorph.name())
                  + "`");
        }
        view.polymorphs.putIfAbsent(polymorph.name(), name);
        mapped = true;
      }
    }
    return mapped;
  }

  private boolean canStandFor(Symbol symbol, Operator polymorph) {
    Set<Integer> places = Set.copyOf(polymorph.attributes().polymorphic());
    boolean fits =
        symbol.arity() == polymorph.domain().size()
            && places.equals(Set.copyOf(symbol.attributes().polymorphic()));
    for (int place = 0; fits && place <= symbol.arity(); place++) {
      SortName sort = place == 0 ? polymorph.range() : polymorph.domain().get(place - 1);
      fits =
          places.contains(place)
              || image(sort.in(source)).kind()
                  == (place == 0 ? symbol.range() : symbol.domain().get(place - 1));
    }
    return fits;
  }

  private void mapToTerm(Mapping.ToTerm mapping, Syntax left, Syntax right) {
    Term call = left.term(mapping.from(), mapping.sign(), problems);
    List<String> variables = new ArrayList<>();
    for (Term argument : call.arguments()) {
      if (argument instanceof Variable variable && !variables.contains(variable.name())) {
        variables.add(variable.name());
      }
    }
    if (!theoryOperators.containsKey(call.symbol())
        || variables.size() != call.symbol().arity()
        || call.size() != variables.size()) {
      throw new Mistake(
          mapping.from().get(0),
          "expected an operator of the theory `"
              + view.from()
              + "`, applied to distinct variables");
    }
    Term term =
        right.term(
            image(call.symbol().range().top()).kind(), mapping.to(), mapping.end(), problems);
    for (Variable variable : term.variables()) {
      int place = variables.indexOf(variable.name());
      if (place < 0
          || variable.declaredSort().kind()
              != image(call.symbol().domain().get(place).top()).kind()) {
        throw new Mistake(
            Word.find(mapping.to(), variable.name(), mapping.sign()),
            "`" + variable + "` stands for no argument of the operator");
      }
    }
    view.operators.put(call.symbol(), new View.Image(variables, term));
    view.termMappings.add(new View.TermMapping(call, term));
  }

  private void mapByDefault(Symbol symbol, Operator operator) {
    if (view.operators.containsKey(symbol)) {
      return;
    }
    Symbol image =
        ObjectCompletion.namesClass(symbol)
            ? counterpart(symbol, Names.escape(view.sort(operator.range().name())))
            : null;
    image = image != null ? image : counterpart(symbol, symbol.name());
    if (image == null) {
      String name = Names.unescape(symbol.name());
      throw new Mistake(
          text.header().name(),
          "the view `"
              + view
              + "` leaves the operator `"
              + name
              + "` unmapped, and `"
              + view.to()
              + "` has no `"
              + describe(symbol, name)
              + "`",
          "add `op " + name + " to ... .`");
    }
    view.operators.put(symbol, View.Image.of(image, target));
  }
}
