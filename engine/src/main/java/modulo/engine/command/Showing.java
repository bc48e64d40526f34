package modulo.engine.command;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import modulo.engine.module.Module;
import modulo.engine.source.Mistake;
import modulo.engine.source.Word;
import modulo.engine.syntax.Command;
import modulo.engine.syntax.Declaration;
import modulo.engine.syntax.Header;
import modulo.engine.syntax.ModuleExpression;
import modulo.engine.syntax.ModuleText;
import modulo.engine.theory.Statement;
import org.jspecify.annotations.Nullable;

/** The {@code show} commands that list modules and views. */
final class Showing {
  /** What can be shown of a module. */
  static final Map<String, Function<Listing, List<String>>> PARTS =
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

  private Showing() {}

  /** The key in {@link #PARTS} of a word, which may be in the singular. */
  static String partName(Word word) {
    return PARTS.containsKey(word.text()) ? word.text() : word.text() + "s";
  }

  static @Nullable Word name(Command command) {
    List<Word> words = command.words();
    if (words.size() > 2) {
      throw new Mistake(words.get(2), "`show " + words.get(0) + "` takes one name, or none");
    }
    return words.size() == 2 ? words.get(1) : null;
  }

  private static void print(Workspace workspace, List<String> lines) {
    workspace.print(lines.stream().map(line -> line + "\n").collect(Collectors.joining()));
  }

  static void part(Workspace workspace, Command command) {
    Module module = workspace.module(name(command), command.keyword());
    print(
        workspace,
        requireNonNull(PARTS.get(partName(command.words().get(0))))
            .apply(new Listing(module, workspace.settings.printer(module.syntax()))));
  }

  static void modules(Workspace workspace, Command command) {
    Set<String> lines = new LinkedHashSet<>();
    workspace.catalog.listing(false).forEach((name, keyword) -> lines.add(keyword + " " + name));
    workspace
        .catalog
        .algebra()
        .made()
        .forEach(module -> lines.add(module.type().keyword() + " " + module));
    print(workspace, List.copyOf(lines));
  }

  static void views(Workspace workspace, Command command) {
    print(
        workspace,
        workspace.catalog.listing(true).keySet().stream().map(name -> "view " + name).toList());
  }

  static void view(Workspace workspace, Command command) {
    Word name =
        Objects.requireNonNullElse(
            name(command), command.keyword().withText(workspace.catalog.lastView()));
    if (name.is("")) {
      throw new Mistake(command.keyword(), "no view has been entered; name one");
    }
    ModuleText text = workspace.catalog.viewText(name);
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
    print(workspace, lines);
  }
}
