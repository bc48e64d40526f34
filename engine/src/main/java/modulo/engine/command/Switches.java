package modulo.engine.command;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import modulo.engine.source.Mistake;
import modulo.engine.source.Word;
import modulo.engine.syntax.Command;
import modulo.engine.syntax.Sentence;

/** The commands that change how later ones behave. */
final class Switches {
  private static final Map<String, String> IMPORT_MODES =
      Map.of("include", "including", "protect", "protecting", "extend", "extending");

  private Switches() {}

  static void select(Workspace workspace, Command command) {
    if (command.words().size() != 1) {
      throw new Mistake(command.keyword(), "`select` takes the name of one module");
    }
    workspace.select(command.words().get(0));
  }

  static void set(Workspace workspace, Command command) {
    List<Word> words = command.words();
    if (!words.isEmpty() && words.get(0).is("smt")) {
      Solving.setLimit(workspace, command);
      return;
    }
    Word last = words.isEmpty() ? command.keyword() : words.get(words.size() - 1);
    if (words.size() < 2 || !(last.is("on") || last.is("off"))) {
      throw new Mistake(last, "`set` takes the name of a setting, and then `on` or `off`");
    }
    boolean objects = words.get(0).is("oo") || words.get(0).is("omod");
    String mode = IMPORT_MODES.get(words.get(objects ? 1 : 0).text());
    if (mode != null && words.size() == (objects ? 4 : 3)) {
      workspace.catalog.setAutomaticImport(
          objects, words.get(words.size() - 2).text(), last.is("on") ? mode : null);
    } else {
      workspace.settings.set(words.subList(0, words.size() - 1), last.is("on"));
    }
  }

  static void print(Workspace workspace, Command command) {
    edit(workspace.settings.concealed, command, "conceal", "reveal");
  }

  static void trace(Workspace workspace, Command command) {
    if (!command.words().isEmpty() && command.words().get(0).text().endsWith("clude")) {
      edit(workspace.settings.excluded, command, "exclude", "include");
    } else {
      edit(workspace.settings.selected, command, "select", "deselect");
    }
  }

  /** There is no debugger to stop in, so the names are not kept. */
  static void breakPoints(Workspace workspace, Command command) {
    edit(new HashSet<>(), command, "select", "deselect");
  }

  private static void edit(Set<String> names, Command command, String add, String remove) {
    List<Word> words = command.words();
    if (words.size() < 2 || !(words.get(0).is(add) || words.get(0).is(remove))) {
      throw new Mistake(
          command.keyword(), "expected `" + add + "` or `" + remove + "`, and then names");
    }
    List<String> given = Word.texts(Sentence.operatorNames(words.subList(1, words.size())));
    if (words.get(0).is(add)) {
      names.addAll(given);
    } else {
      given.forEach(names::remove);
    }
  }

  /** {@code do clear memo}. */
  static void clearMemo(Workspace workspace, Command command) {
    List<Word> words = command.words();
    if (words.size() < 2
        || words.size() > 3
        || !words.get(0).is("clear")
        || !words.get(1).is("memo")) {
      throw new Mistake(command.keyword(), "expected `do clear memo`");
    }
    workspace
        .program(workspace.module(words.size() == 3 ? words.get(2) : null, command.keyword()))
        .clearMemo();
  }
}
