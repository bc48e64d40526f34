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

  @SuppressWarnings("SystemConsoleNull") // It is null without a terminal on Java 17, 21 and 25.
  static Screen detect() {
    boolean terminal = System.console() != null;
    return new Screen(terminal, terminal && !"dumb".equals(System.getenv("TERM")), System.getenv());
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
