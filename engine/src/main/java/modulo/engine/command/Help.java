package modulo.engine.command;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import modulo.engine.source.Mistake;
import modulo.engine.source.Word;
import modulo.engine.syntax.Command;

/**
 * The command {@code help}. In {@code help.txt} a topic begins with a line {@code # NAME
 * OTHER-NAME… : summary}.
 */
final class Help {
  private static final int NAME_WIDTH = 12;

  private record Topic(List<String> names, String summary, String text) {}

  private Help() {}

  private static List<Topic> topics() {
    try (InputStream stream = requireNonNull(Help.class.getResourceAsStream("help.txt"))) {
      List<Topic> topics = new ArrayList<>();
      for (String part :
          new String(stream.readAllBytes(), StandardCharsets.UTF_8).split("(?m)^# ", -1)) {
        String[] pieces = part.split(" : |\\R", 3);
        if (pieces.length == 3) {
          topics.add(new Topic(List.of(pieces[0].split(" ")), pieces[1], pieces[2].strip()));
        }
      }
      return topics;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Every word that begins a command or a module. */
  static List<String> keywords() {
    return topics().stream().flatMap(topic -> topic.names().stream()).toList();
  }

  static void help(Workspace workspace, Command command) {
    workspace.print(text(command));
  }

  static String text(Command command) {
    Word asked = command.words().get(0);
    String name = asked.text().replaceFirst("\\s.*|\\.$", "");
    return name.isEmpty() ? overview() : about(asked, name);
  }

  private static String overview() {
    StringBuilder text = new StringBuilder();
    for (Topic topic : topics()) {
      String name = topic.names().get(0);
      text.append("  ").append(name).append(" ".repeat(Math.max(1, NAME_WIDTH - name.length())));
      text.append(topic.summary()).append('\n');
    }
    return text + "Most commands end with a blank and a period. `help COMMAND` says more.\n";
  }

  private static String about(Word asked, String name) {
    for (Topic topic : topics()) {
      if (topic.names().contains(name)) {
        return topic.text() + "\n";
      }
    }
    throw Mistake.unknown(asked.withText(name), "no command is named `" + name + "`", keywords());
  }
}
