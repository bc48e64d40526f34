package modulo.engine.command;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import modulo.engine.elaborate.Catalog;
import modulo.engine.module.Module;
import modulo.engine.source.Mistake;
import modulo.engine.source.Word;
import modulo.engine.spi.Choices;
import modulo.engine.spi.Context;
import modulo.engine.spi.Help;
import modulo.engine.spi.Scope;
import modulo.engine.spi.Verb;
import modulo.engine.syntax.Command;
import modulo.engine.syntax.Declaration;
import modulo.engine.syntax.Header;
import modulo.engine.syntax.ModuleExpression;
import modulo.engine.syntax.ModuleText;
import modulo.engine.syntax.Shape;
import modulo.engine.theory.Statement;
import org.jspecify.annotations.Nullable;

/** The {@code show} commands that list modules and views. */
final class Showing {
  /** What can be shown of a module. */
  private static final Map<String, Function<Listing, List<String>>> PARTS =
      Map.ofEntries(
          Map.entry("module", Listing::module),
          Map.entry("mod", Listing::module),
          Map.entry("desugared", Listing::module),
          Map.entry("all", Listing::all),
          Map.entry("sorts", Listing::sorts),
          Map.entry("ops", Listing::operators),
          Map.entry("vars", Listing::variables),
          Map.entry("mbs", listing -> listing.statements(Statement.Membership.class)),
          Map.entry("eqs", listing -> listing.statements(Statement.Equation.class)),
          Map.entry("rls", listing -> listing.statements(Statement.Rule.class)),
          Map.entry("rules", listing -> listing.statements(Statement.Rule.class)),
          Map.entry("strats", Listing::strategies),
          Map.entry("sds", Listing::definitions),
          Map.entry("components", Listing::components),
          Map.entry("kinds", Listing::components),
          Map.entry("summary", Listing::summary));

  /** The head of the family. It takes the names of parts in the singular too. */
  static final Verb SHOW =
      new Verb(
          List.of("show"),
          Shape.WORDS.asFamily(),
          new Help("print modules, paths, proofs, models and profiles", ""),
          Showing::part,
          Showing::modules);

  static final Verb PART =
      new Verb(
          partNames(),
          Shape.WORDS,
          Help.unlisted(
              """
      show module|all|sorts|ops|vars|mbs|eqs|rls|strats|sds|components|summary [MODULE] .
                                that part of a module, or of the current one
      """),
          Showing::part,
          Showing::modules);

  static final Verb NAMES =
      new Verb(
          List.of("show modules", "show views", "show view"),
          Shape.WORDS,
          Help.unlisted(
              """
      show modules .            the names of the modules; also `show views .` and `show view NAME .`
      """),
          Showing::names,
          Showing::modules);

  private Showing() {}

  private static List<String> partNames() {
    List<String> names = new ArrayList<>();
    for (String part : PARTS.keySet()) {
      names.add("show " + part);
    }
    return names;
  }

  static Choices modules(List<String> before, Scope scope) {
    return Choices.modules(scope);
  }

  /** The name that follows what is to be shown, if one does. */
  static @Nullable Word name(Command command) {
    List<Word> words = command.afterKeyword();
    if (words.size() > 2) {
      throw new Mistake(words.get(2), "`show " + words.get(0) + "` takes one name, or none");
    }
    return words.size() == 2 ? words.get(1) : null;
  }

  private static void print(Context context, Collection<String> lines) {
    context.print(lines.stream().map(line -> line + "\n").collect(Collectors.joining()));
  }

  private static Verb.Action part(Command command, Scope scope) {
    List<Word> words = command.afterKeyword();
    Word what = words.isEmpty() ? command.end() : words.get(0);
    Function<Listing, List<String>> part =
        PARTS.get(PARTS.containsKey(what.text()) ? what.text() : what + "s");
    if (part == null) {
      throw Mistake.unknown(what, "`show` cannot show `" + what + "`", scope.members("show"));
    }
    Module module = scope.module(name(command), command.keyword());
    return context ->
        print(
            context, part.apply(new Listing(module, context.settings().printer(module.syntax()))));
  }

  private static Verb.Action names(Command command, Scope scope) {
    Catalog catalog = scope.catalog();
    if (command.name().is("show view")) {
      List<String> lines = view(catalog, command);
      return context -> print(context, lines);
    }
    return context ->
        print(
            context,
            command.name().is("show modules")
                ? moduleNames(catalog)
                : catalog.listing(true).keySet().stream().map(name -> "view " + name).toList());
  }

  private static Set<String> moduleNames(Catalog catalog) {
    Set<String> lines = new LinkedHashSet<>();
    catalog.listing(false).forEach((name, keyword) -> lines.add(keyword + " " + name));
    catalog.algebra().made().forEach(module -> lines.add(module.type().keyword() + " " + module));
    return lines;
  }

  private static List<String> view(Catalog catalog, Command command) {
    Word name =
        Objects.requireNonNullElse(name(command), command.keyword().withText(catalog.lastView()));
    if (name.is("")) {
      throw new Mistake(command.keyword(), "no view has been entered; name one");
    }
    ModuleText text = catalog.viewText(name);
    Header header = text.header();
    String parameters =
        header.parameters().isEmpty()
            ? ""
            : "{" + ModuleExpression.join(header.parameters(), ", ") + "}";
    List<String> lines =
        new ArrayList<>(
            List.of(
                "view "
                    + name
                    + parameters
                    + " from "
                    + header.from()
                    + " to "
                    + header.to()
                    + " is"));
    for (Declaration item : text.declarations()) {
      lines.add(
          "  "
              + (item instanceof Declaration.Variables variables
                  ? (variables.names().size() == 1 ? "var " : "vars ")
                      + Word.spaced(variables.names())
                      + " : "
                      + variables.type()
                  : item)
              + " .");
    }
    lines.add("endv");
    return lines;
  }
}
