package modulo.engine.shell;

import java.util.List;
import modulo.engine.source.Mistake;
import modulo.engine.spi.Choices;
import modulo.engine.spi.Help;
import modulo.engine.spi.Plugin;
import modulo.engine.spi.Registry;
import modulo.engine.spi.Scope;
import modulo.engine.spi.Verb;
import modulo.engine.syntax.Command;
import modulo.engine.syntax.Shape;

/** The commands that direct the shell itself: what it reads, from where, and when it stops. */
final class OwnVerbs implements Plugin {
  private static final Help MODULES =
      new Help(
          "enter a module, a theory or a view",
          """
      fmod NAME is ... endfm    sorts, operators, equations and memberships
      mod NAME is ... endm      those, and rules
      smod ... endsm adds strategies, and omod ... endom adds classes and messages.
      fth, th, sth and oth are theories, which `view NAME from THEORY to MODULE is ... endv` instantiates.
        fmod DOUBLE is protecting NAT . op double : Nat -> Nat . eq double(N:Nat) = 2 * N:Nat . endfm
      """);
  private static final Help LOAD =
      new Help(
          "run a file",
          """
      load FILE
      Tries FILE, FILE.theory and FILE.maude beside the loading file, in the working folder, in the bundled
      library and along MAUDE_LIB. `sload` skips a file that is loaded and unchanged, and `in` names each
      module as it is entered.
        load ccs
      """);
  private static final Help FOLDERS =
      new Help(
          "change or show the folder that `load` looks in",
          """
      cd FOLDER
      `pushd FOLDER` does the same, and `popd` goes back. In a file, the change lasts to the end of the
      file. `pwd` prints the folder, and `ls [FOLDER or PATTERN]` the names in it.
      """);
  private static final Help RELOAD =
      new Help(
          "run the last loaded files again",
          """
      reload
      Reads and runs the file of the last `load` that you typed, or else the files of the command line.
      """);
  private static final Help HELP =
      new Help(
          "list the commands, or explain one",
          """
      help [COMMAND]
      At the prompt, Tab completes a name, Up recalls an entry, Ctrl-R searches the history, and Alt-Enter
      opens a new line. Ctrl-C stops a command or drops an entry, and Ctrl-D leaves.
      """);
  private static final Help EOF =
      new Help(
          "end the current file",
          """
      eof
      The rest of the file is not read.
      """);
  private static final Help QUIT =
      new Help(
          "end the session",
          """
      quit
      Short form: q.
      """);

  private final Interpreter interpreter;
  private final Folders folders;
  private final Table table;

  OwnVerbs(Interpreter interpreter, Folders folders, Table table) {
    this.interpreter = interpreter;
    this.folders = folders;
    this.table = table;
  }

  @Override
  public void install(Registry registry) {
    registry.topic(
        List.of("fmod", "mod", "smod", "omod", "fth", "th", "sth", "oth", "view"), MODULES);
    registry.verb(
        new Verb(
            List.of("load", "sload", "in"), Shape.LINE, LOAD, this::load, OwnVerbs::afterLoad));
    Help likeCd = Help.unlisted(FOLDERS.text());
    registry.verb(new Verb(List.of("cd", "pushd"), Shape.LINE, FOLDERS, this::changeFolder));
    registry.verb(new Verb(List.of("popd"), Shape.BARE, likeCd, this::changeFolder));
    registry.verb(new Verb(List.of("pwd"), Shape.BARE, likeCd, this::showFolder));
    registry.verb(new Verb(List.of("ls", "ll"), Shape.LINE, likeCd, this::list));
    registry.verb(new Verb(List.of("reload"), Shape.BARE, RELOAD, this::reload));
    registry.verb(new Verb(List.of("help"), Shape.LINE, HELP, this::help, this::afterHelp));
    registry.verb(new Verb(List.of("eof"), Shape.BARE, EOF, this::endFile));
    registry.verb(new Verb(List.of("quit", "q"), Shape.BARE, QUIT, this::quit));
  }

  /** The rest of the command's line, less its quotes, escapes and final period. */
  private static String fileName(Command command) {
    String name = command.word(0).text().replaceFirst("\\s+\\.$", "").replace("\\ ", " ");
    if (name.length() > 1 && name.startsWith("\"") && name.endsWith("\"")) {
      return name.substring(1, name.length() - 1);
    }
    return name;
  }

  private Verb.Action load(Command command, Scope scope) {
    String name = fileName(command);
    if (name.isEmpty()) {
      throw new Mistake("expected the name of a file after `" + command.keyword() + "`");
    }
    interpreter.include(
        command.word(0).withText(name), command.keyword().is("sload"), command.keyword().is("in"));
    return Verb.Action.NONE;
  }

  private static Choices afterLoad(List<String> before, Scope scope) {
    return Choices.FILES;
  }

  private Verb.Action changeFolder(Command command, Scope scope) {
    switch (command.keyword().text()) {
      case "cd" -> folders.change(fileName(command));
      case "pushd" -> folders.push(fileName(command));
      default -> folders.pop();
    }
    return Verb.Action.NONE;
  }

  private Verb.Action showFolder(Command command, Scope scope) {
    return context -> context.print(folders.shown());
  }

  private Verb.Action list(Command command, Scope scope) {
    return context -> context.print(folders.list(fileName(command)));
  }

  private Verb.Action reload(Command command, Scope scope) {
    interpreter.reload();
    return Verb.Action.NONE;
  }

  private Verb.Action help(Command command, Scope scope) {
    String text = new Manual(table).text(command.word(0));
    return context -> context.print(text);
  }

  private Choices afterHelp(List<String> before, Scope scope) {
    return Choices.of(table.firstWords());
  }

  private Verb.Action endFile(Command command, Scope scope) {
    interpreter.endSource();
    return Verb.Action.NONE;
  }

  private Verb.Action quit(Command command, Scope scope) {
    interpreter.setQuit(true);
    return Verb.Action.NONE;
  }
}
