package modulo.engine.command;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import modulo.engine.module.Module;
import modulo.engine.source.Mistake;
import modulo.engine.source.Word;
import modulo.engine.spi.Choices;
import modulo.engine.spi.Help;
import modulo.engine.spi.Scope;
import modulo.engine.spi.Settings;
import modulo.engine.spi.Verb;
import modulo.engine.syntax.Command;
import modulo.engine.syntax.Sentence;
import modulo.engine.syntax.Shape;

/** The commands that change how later ones behave. They take effect as they are read. */
final class Switches {
  private static final Map<String, String> IMPORT_MODES =
      Map.of("include", "including", "protect", "protecting", "extend", "extending");

  static final Verb SELECT =
      new Verb(
          List.of("select"),
          Shape.WORDS,
          new Help(
              "make a module the current one",
              """
      select MODULE .
      Later commands run in this module. Entering a module, or `in MODULE :`, also selects it.
      """),
          Switches::select);

  static final Verb SET =
      new Verb(
          List.of("set"),
          Shape.WORDS.asFamily(),
          new Help(
              "change a setting",
              """
      set NAME on .   set NAME off .
        trace                   print each step; see `help trace`
        trace condition, substitution, whole, mbs, eqs, rls, sds, rewrite, body, builtin, select
        profile                 count the uses of each statement, for `show profile .`
        print mixfix, flat, with parentheses, with aliases, number, rat, format, graph, conceal, attribute
        show command, stats, timing
        clear memo              empty the memo tables before each command
        clear rules             start the turns of rules, and counters, afresh in each rew and frew
        include M, protect M, extend M      import M into every later module
      """),
          Switches::set,
          Switches::afterSet);

  /** Each first word of a switch is a name, so that setting one needs no search for plug-ins. */
  static final Verb SWITCH =
      new Verb(switchNames(), Shape.WORDS, Help.unlisted(""), Switches::set, Switches::afterSet);

  static final Verb TRACE =
      new Verb(
          List.of("trace"),
          Shape.WORDS,
          new Help(
              "choose what is traced",
              """
      trace select NAME... .      trace deselect NAME... .
      After `set trace on .` and `set trace select on .`, only these operators and labels are traced.
      trace exclude MODULE... .   trace include MODULE... .
      Leaves modules out of the trace, or takes them in again.
      """),
          Switches::trace);

  static final Verb BREAK =
      new Verb(
          List.of("break"),
          Shape.WORDS,
          Help.unlisted(
              """
      break select NAME... .      break deselect NAME... .
      These have no effect, since there is no debugger to stop in.
      """),
          Switches::breakPoints);

  static final Verb PRINT =
      new Verb(
          List.of("print"),
          Shape.WORDS,
          new Help(
              "hide the arguments of operators",
              """
      print conceal OPERATOR... .   print reveal OPERATOR... .
      After `set print conceal on .`, the arguments of these operators are printed as (...).
      """),
          Switches::print);

  static final Verb DO =
      new Verb(
          List.of("do"),
          Shape.WORDS,
          new Help(
              "empty the memo tables",
              """
      do clear memo [MODULE] .
      Forgets the results that `memo` operators have kept.
      """),
          Switches::clearMemo);

  private Switches() {}

  private static List<String> switchNames() {
    Set<String> names =
        new HashSet<>(List.of("set oo", "set omod", "set include", "set protect", "set extend"));
    for (String setting : Settings.names()) {
      int blank = setting.indexOf(' ');
      names.add("set " + (blank < 0 ? setting : setting.substring(0, blank)));
    }
    return List.copyOf(names);
  }

  private static Verb.Action select(Command command, Scope scope) {
    if (command.words().size() != 1) {
      throw new Mistake(command.keyword(), "`select` takes the name of one module");
    }
    scope.module(command.word(0), command.keyword());
    return Verb.Action.NONE;
  }

  private static Verb.Action set(Command command, Scope scope) {
    List<Word> words = command.afterKeyword();
    Word last = words.isEmpty() ? command.keyword() : words.get(words.size() - 1);
    if (words.size() < 2 || !(last.is("on") || last.is("off"))) {
      throw new Mistake(last, "`set` takes the name of a setting, and then `on` or `off`");
    }
    boolean objects = words.get(0).is("oo") || words.get(0).is("omod");
    String mode = IMPORT_MODES.get(words.get(objects ? 1 : 0).text());
    if (mode != null && words.size() == (objects ? 4 : 3)) {
      scope
          .catalog()
          .setAutomaticImport(
              objects, words.get(words.size() - 2).text(), last.is("on") ? mode : null);
    } else {
      scope.settings().set(words.subList(0, words.size() - 1), last.is("on"), scope::report);
    }
    return Verb.Action.NONE;
  }

  private static Choices afterSet(List<String> before, Scope scope) {
    if (IMPORT_MODES.containsKey(before.get(before.size() - 1))) {
      return Choices.modules(scope);
    }
    List<String> next = new ArrayList<>();
    for (String setting : Settings.names()) {
      for (String value : List.of(" on", " off")) {
        List<String> words = List.of(("set " + setting + value).split(" "));
        if (words.size() > before.size() && words.subList(0, before.size()).equals(before)) {
          next.add(words.get(before.size()));
        }
      }
    }
    return Choices.of(next);
  }

  private static Verb.Action print(Command command, Scope scope) {
    return edit(scope.settings().concealed, command, "conceal", "reveal");
  }

  private static Verb.Action trace(Command command, Scope scope) {
    return command.word(0).text().endsWith("clude")
        ? edit(scope.settings().excluded, command, "exclude", "include")
        : edit(scope.settings().selected, command, "select", "deselect");
  }

  private static Verb.Action breakPoints(Command command, Scope scope) {
    return edit(new HashSet<>(), command, "select", "deselect");
  }

  private static Verb.Action edit(Set<String> names, Command command, String add, String remove) {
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
    return Verb.Action.NONE;
  }

  private static Verb.Action clearMemo(Command command, Scope scope) {
    int count = command.words().size();
    if (count > 3 || !command.word(0).is("clear") || !command.word(1).is("memo")) {
      throw new Mistake(command.keyword(), "expected `do clear memo`");
    }
    Module module = scope.module(count == 3 ? command.word(2) : null, command.keyword());
    return context -> context.program(module).clearMemo();
  }
}
