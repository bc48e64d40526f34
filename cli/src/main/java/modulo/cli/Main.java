package modulo.cli;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import modulo.cli.workbench.Workbench;
import modulo.engine.command.BasicCommands;
import modulo.engine.library.Library;
import modulo.engine.shell.Shell;
import modulo.engine.source.Diagnostic;
import modulo.engine.source.Mistake;
import modulo.engine.source.Spelling;

/** The entry point. */
public final class Main {
  private Main() {}

  public static void main(String[] words) {
    Console console =
        new Console(
            System.in,
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err));
    System.exit(run(List.of(words), console, Screen.detect(), Interrupts::install));
  }

  /** Returns the exit status. {@code signals} is told of the session, and whether it prompts. */
  static int run(
      List<String> words, Console console, Screen screen, BiConsumer<Shell, Boolean> signals) {
    try {
      attempt(words, console, screen, signals);
    } catch (UncheckedIOException failure) {
      console.broken(failure);
    }
    return console.hasFailed() ? 1 : 0;
  }

  private static void attempt(
      List<String> words, Console console, Screen screen, BiConsumer<Shell, Boolean> signals) {
    try {
      if (Arguments.asksToServe(words)) {
        Workbench.serve(words.subList(1, words.size()), console::print);
      } else {
        obey(words, console, screen, signals);
      }
    } catch (Mistake mistake) {
      console.diagnostic(mistake.diagnostic());
    } catch (UncheckedIOException failure) {
      throw failure;
    } catch (RuntimeException | LinkageError fault) {
      console.diagnostic(
          Diagnostic.error(
              null, "internal error: " + fault, "this is a fault in Modulo, not in your theory"));
    }
  }

  private static void obey(
      List<String> words, Console console, Screen screen, BiConsumer<Shell, Boolean> signals) {
    if (Arguments.asksForJson(words)) {
      console.useJson();
    }
    Arguments arguments = Arguments.parse(words);
    if (arguments.has(Arguments.Flag.HELP)) {
      console.print(Arguments.HELP);
    } else if (arguments.has(Arguments.Flag.VERSION)) {
      console.print(title() + "\n");
    } else {
      Shell shell =
          new Shell(
              new Shell.Options(
                  !arguments.has(Arguments.Flag.NO_PRELUDE),
                  arguments.tuning(),
                  Path.of("").toAbsolutePath(),
                  searchPath(),
                  arguments.randomSeed()),
              console,
              new BasicCommands());
      if (!arguments.batch() && !arguments.files().isEmpty()) {
        refuseMistakenCommand(arguments.files().get(0), shell.library());
      }
      converse(
          shell,
          arguments,
          console,
          arguments.has(Arguments.Flag.JSON) ? Screen.NONE : screen,
          signals);
    }
  }

  /** A slip for {@code check} must not pass for a missing file, and let the other files run. */
  private static void refuseMistakenCommand(String word, Library library) {
    if (word.indexOf('.') >= 0) {
      return;
    }
    String[] meant = Spelling.suggest(word, List.of("run", "check", "serve", "help"));
    if (meant.length == 0 && !word.equals("serve")) {
      return;
    }
    try {
      library.find(word, null);
    } catch (Mistake missing) {
      throw word.equals("serve")
          ? new Mistake(null, "`serve` must be the first word", Workbench.USAGE)
          : new Mistake(null, "no command or file is named `" + word + "`", meant);
    }
  }

  private static void converse(
      Shell shell,
      Arguments arguments,
      Console console,
      Screen screen,
      BiConsumer<Shell, Boolean> signals) {
    boolean colour = screen.allowsColour() && !arguments.has(Arguments.Flag.NO_COLOUR);
    console.setColour(colour, colour && Screen.showsErrors());
    boolean prompts =
        !arguments.batch()
            && !arguments.has(Arguments.Flag.JSON)
            && !arguments.has(Arguments.Flag.NO_PROMPT)
            && (screen.terminal() || arguments.has(Arguments.Flag.INTERACTIVE));
    if (prompts && !arguments.has(Arguments.Flag.NO_BANNER)) {
      console.print(title() + ". Try `red 1 + 1 .`, `load ccs` or `help`; leave with `quit`.\n");
    }
    shell.setTimeLimit(arguments.timeout());
    if (arguments.stackMegabytes() > 0) {
      shell.setStackSize(arguments.stackMegabytes() << 20);
    }
    signals.accept(shell, prompts);
    if (screen.capable()) {
      ProgressLine.start(shell, console);
    }
    if (arguments.has(Arguments.Flag.CHECK)) {
      arguments.files().forEach(shell::check);
    } else if (!arguments.files().isEmpty()) {
      shell.load(arguments.files());
    }
    if (!arguments.files().isEmpty()) {
      console.setStatus("");
    }
    if (!arguments.batch()) {
      if (prompts
          && screen.capable()
          && !arguments.has(Arguments.Flag.NO_EDITING)
          && !shell.hasQuit()) {
        Prompt.converse(shell, console, screen, colour);
      } else {
        shell.run(console.input(prompts));
      }
      console.finish();
    }
    shell.close();
  }

  private static String title() {
    return "Modulo "
        + Objects.requireNonNullElse(
            Main.class.getPackage().getImplementationVersion(), "(unpackaged)");
  }

  private static List<Path> searchPath() {
    List<Path> folders = new ArrayList<>();
    for (String folder :
        Objects.requireNonNullElse(System.getenv("MAUDE_LIB"), "").split(File.pathSeparator, -1)) {
      if (!folder.isEmpty()) {
        folders.add(Path.of(folder));
      }
    }
    return folders;
  }
}
