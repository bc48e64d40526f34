package modulo.engine.command;

import java.util.ArrayList;
import java.util.List;
import modulo.engine.module.Module;
import modulo.engine.source.Mistake;
import modulo.engine.term.Names;
import modulo.engine.term.Symbol;

/**
 * The names that a user may be about to type. Each list is sorted.
 *
 * @param commands the words that begin a command or a module
 * @param modules the names of modules and views
 * @param operators the tokens of the current module's operators, and its sorts and variables
 * @param shown the second words of the commands that show something
 * @param drawn the kinds of picture
 * @param settings the names that can follow {@code set}, some of several words
 */
public record Vocabulary(
    List<String> commands,
    List<String> modules,
    List<String> operators,
    List<String> shown,
    List<String> drawn,
    List<String> settings) {

  public static Vocabulary of(Workspace workspace) {
    List<String> modules = new ArrayList<>(workspace.catalog.listing(false).keySet());
    modules.addAll(workspace.catalog.listing(true).keySet());
    return new Vocabulary(
        sorted(Help.keywords()),
        sorted(modules),
        sorted(operators(workspace)),
        sorted(Commands.shown()),
        sorted(Drawing.kinds(workspace)),
        sorted(Settings.names()));
  }

  private static List<String> operators(Workspace workspace) {
    List<String> names = new ArrayList<>();
    try {
      Module module = workspace.currentModule();
      if (module != null) {
        for (Symbol symbol : module.signature().symbols()) {
          names.addAll(Names.split(symbol.name()));
        }
        module.closure().forEach(part -> names.addAll(part.sorts()));
        names.addAll(module.syntax().variables().keySet());
      }
    } catch (Mistake broken) {
      return List.of();
    }
    names.removeIf(name -> name.equals("_") || name.matches("<[A-Za-z]+>"));
    return names;
  }

  private static List<String> sorted(List<String> names) {
    return names.stream().distinct().sorted().toList();
  }
}
