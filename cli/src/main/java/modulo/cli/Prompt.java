package modulo.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOError;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.logging.Level;
import java.util.logging.Logger;
import modulo.engine.shell.Shell;
import modulo.engine.source.Diagnostic;
import modulo.engine.source.Source;
import modulo.engine.syntax.Shape;
import org.jline.keymap.KeyMap;
import org.jline.reader.EOFError;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;
import org.jline.reader.UserInterruptException;
import org.jline.reader.Widget;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/**
 * The prompt of a terminal. An entry is a whole command or module, of any number of lines, and is
 * edited and recalled as one. Nothing loads JLine until this class is used.
 */
final class Prompt implements Parser {
  private static final String TEXT = "Modulo> ";
  private static final int HISTORY_ENTRIES = 5000;

  /** For a terminal that reports no size, on which JLine would draw nothing. */
  private static final int USUAL_COLUMNS = 80;

  private static final int USUAL_ROWS = 24;

  /** JLine logs with stack traces what it recovers from, such as a terminal of an unknown type. */
  private static final Logger JLINE = Logger.getLogger("org.jline");

  private final Shape.Table commands;

  private Prompt(Shape.Table commands) {
    this.commands = commands;
  }

  /** Runs what the user types, until {@code quit} or Ctrl-D. */
  static void converse(Shell shell, Console console, Screen screen, boolean colour) {
    JLINE.setLevel(Level.OFF);
    try (Terminal terminal =
        TerminalBuilder.builder()
            .system(true)
            .dumb(true)
            .nativeSignals(false)
            .encoding(StandardCharsets.UTF_8)
            .build()) {
      if (terminal.getWidth() == 0) {
        terminal.setSize(new Size(USUAL_COLUMNS, USUAL_ROWS));
      }
      // JLine takes the signal while it reads, and then hands it back to the terminal's handler.
      terminal.handle(Terminal.Signal.INT, new Interrupts(shell, true)::press);
      LineReader reader = reader(terminal, shell, colour);
      keepHistory(reader, screen.historyFile(), console);
      int line = 1;
      while (!shell.hasQuit()) {
        console.setStatus("");
        String entry = read(reader, colour ? Colours.prompt(TEXT) : TEXT);
        shell.run(Source.of(Console.INPUT, entry, line));
        line += (int) entry.lines().count();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String read(LineReader reader, String prompt) {
    try {
      return reader.readLine(prompt);
    } catch (UserInterruptException dropped) {
      return "";
    } catch (EndOfFileException | IOError ended) {
      return "quit";
    }
  }

  private static LineReader reader(Terminal terminal, Shell shell, boolean colour) {
    LineReader reader =
        LineReaderBuilder.builder()
            .terminal(terminal)
            .appName("modulo")
            .parser(new Prompt(shell.shapes()))
            .completer(new Completion(shell))
            .variable(LineReader.SECONDARY_PROMPT_PATTERN, "      > ")
            .variable(LineReader.HISTORY_SIZE, HISTORY_ENTRIES)
            .variable(LineReader.ERRORS, 0)
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .option(LineReader.Option.HISTORY_IGNORE_SPACE, false)
            .option(LineReader.Option.HISTORY_REDUCE_BLANKS, false)
            .option(LineReader.Option.INSERT_TAB, true)
            .build();
    if (!colour) {
      reader.setVariable(LineReader.COMPLETION_STYLE_STARTING, "bold");
      reader.setVariable(LineReader.COMPLETION_STYLE_LIST_STARTING, "bold");
      reader.setVariable(LineReader.COMPLETION_STYLE_LIST_BACKGROUND, "bg:default");
    }
    Widget openLine =
        () -> {
          reader.getBuffer().write('\n');
          return true;
        };
    requireNonNull(reader.getKeyMaps().get(LineReader.MAIN)).bind(openLine, KeyMap.alt('\r'));
    return reader;
  }

  private static void keepHistory(LineReader reader, Path file, Console console) {
    try {
      Files.createDirectories(file.toAbsolutePath().getParent());
      Files.write(file, new byte[0], StandardOpenOption.CREATE, StandardOpenOption.APPEND);
      reader.setVariable(LineReader.HISTORY_FILE, file);
    } catch (IOException e) {
      console.diagnostic(
          Diagnostic.warning(
              null,
              "the history will not be kept, since `" + file + "` cannot be written",
              "name another file in MODULO_HISTORY"));
    }
  }

  @Override
  public ParsedLine parse(String entry, int cursor, ParseContext context) {
    if (context == ParseContext.ACCEPT_LINE && Entry.isUnfinished(entry, commands)) {
      throw new EOFError(-1, -1, "unfinished");
    }
    return Typed.at(entry, Math.min(cursor, entry.length()), commands);
  }

  @Override
  public boolean isEscapeChar(char character) {
    return false;
  }
}
