package modulo.cli.workbench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import modulo.engine.source.Mistake;

/** The command {@code modulo serve [FOLDER] [--port N] [--no-browser]}. */
public final class Workbench {
  public static final String USAGE = "usage: modulo serve [FOLDER] [--port N] [--no-browser]";
  private static final int LAST_PORT = 65_535;

  private Workbench() {}

  /**
   * Serves the workbench until this thread is interrupted or the process ends.
   *
   * @param words those after {@code serve}
   * @param print takes text with its own line ends, the page's address among it
   * @throws Mistake if the words are wrong, or the port cannot be had
   */
  public static void serve(List<String> words, Consumer<String> print) {
    List<String> folders = new ArrayList<>();
    int port = 0;
    boolean browse = true;
    for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
      String word = rest.next();
      if (word.equals("--no-browser")) {
        browse = false;
      } else if (word.equals("--port")) {
        port = port(rest.hasNext() ? rest.next() : "");
      } else if (word.startsWith("--port=")) {
        port = port(word.substring(word.indexOf('=') + 1));
      } else if (word.startsWith("-")) {
        throw new Mistake(null, "`serve` has no option `" + word + "`", USAGE);
      } else {
        folders.add(word);
      }
    }
    Folder folder = folder(folders);
    try (Server server = new Server(folder, port)) {
      print.accept(
          "The workbench for "
              + folder.root()
              + " is at\n  "
              + server.address()
              + "\n"
              + "Keep that address to yourself. Stop with Ctrl-C.\n");
      if (browse) {
        browse(server.address(), print);
      }
      new CountDownLatch(1).await();
    } catch (InterruptedException stop) {
      Thread.currentThread().interrupt();
    }
  }

  private static int port(String word) {
    if (!word.matches("[0-9]{1,5}") || Integer.parseInt(word) > LAST_PORT) {
      throw new Mistake(null, "`--port` needs a number from 0 to " + LAST_PORT, USAGE);
    }
    return Integer.parseInt(word);
  }

  private static Folder folder(List<String> names) {
    if (names.size() > 1) {
      throw new Mistake(null, "`serve` takes one folder, but was given " + names.size(), USAGE);
    }
    String name = names.isEmpty() ? "." : names.get(0);
    try {
      if (!Files.isDirectory(Path.of(name))) {
        throw new Mistake(
            null,
            Files.exists(Path.of(name))
                ? "`" + name + "` is a file: serve its folder"
                : "there is no folder `" + name + "`",
            USAGE);
      }
      return new Folder(Path.of(name).toRealPath());
    } catch (IOException | InvalidPathException e) {
      throw new Mistake("cannot open the folder `" + name + "`");
    }
  }

  private static void browse(String address, Consumer<String> print) {
    List<String> command = new ArrayList<>(opener(System.getProperty("os.name"), System.getenv()));
    if (command.isEmpty()) {
      return;
    }
    command.add(address);
    try {
      new ProcessBuilder(command)
          .redirectErrorStream(true)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .start();
    } catch (IOException e) {
      print.accept("No browser could be started; open the address in one.\n");
    }
  }

  /** The command that opens an address on the user's desktop; empty if there is no desktop. */
  static List<String> opener(String system, Map<String, String> environment) {
    if (environment.containsKey("SSH_CONNECTION")) {
      return List.of();
    }
    if (system.startsWith("Windows")) {
      return List.of("rundll32", "url.dll,FileProtocolHandler");
    }
    if (system.startsWith("Mac")) {
      return List.of("open");
    }
    String display =
        environment.getOrDefault("DISPLAY", "") + environment.getOrDefault("WAYLAND_DISPLAY", "");
    return display.isEmpty() ? List.of() : List.of("xdg-open");
  }
}
