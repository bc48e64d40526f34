package modulo.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/**
 * What the standard streams are connected to.
 *
 * @param terminal whether standard input and output are both a terminal
 * @param capable whether that terminal understands escape codes
 */
record Screen(boolean terminal, boolean capable, Map<String, String> environment) {
  static final Screen NONE = new Screen(false, false, Map.of());

  // Bits of a POSIX file mode.
  private static final int FILE_TYPE = 0xF000;
  private static final int PIPE = 0x1000;
  private static final int SOCKET = 0xC000;

  static Screen detect() {
    boolean terminal = isTerminal();
    return new Screen(terminal, terminal && !"dumb".equals(System.getenv("TERM")), System.getenv());
  }

  /** From Java 22 on there may be a console without a terminal (JDK-8308591). */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isTerminal() {
    java.io.Console console = System.console();
    try {
      return console != null
          && (Runtime.version().feature() < 22
              || (boolean) java.io.Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException unknown) {
      return false;
    }
  }

  /** Whether standard output is a pipe or a socket, whose reader may leave at any time. */
  static boolean writesToPipe() {
    try {
      int type = (int) Files.getAttribute(Path.of("/dev/fd/1"), "unix:mode") & FILE_TYPE;
      return type == PIPE || type == SOCKET;
    } catch (IOException | UnsupportedOperationException unknown) {
      return false;
    }
  }

  String variable(String name) {
    return environment.getOrDefault(name, "");
  }

  boolean allowsColour() {
    return capable && variable("NO_COLOR").isEmpty();
  }

  /** Whether standard error goes where standard output does, as far as can be told. */
  static boolean showsErrors() {
    try {
      return Files.isSameFile(Path.of("/dev/fd/1"), Path.of("/dev/fd/2"));
    } catch (IOException unknown) {
      return false;
    }
  }

  Path historyFile() {
    if (!variable("MODULO_HISTORY").isEmpty()) {
      return Path.of(variable("MODULO_HISTORY"));
    }
    String home = variable("HOME").isEmpty() ? System.getProperty("user.home") : variable("HOME");
    String state = variable("XDG_STATE_HOME");
    return (state.isEmpty() ? Path.of(home, ".local", "state") : Path.of(state))
        .resolve("modulo/history");
  }
}
