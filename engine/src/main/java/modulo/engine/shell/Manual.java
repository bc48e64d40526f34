package modulo.engine.shell;

import com.google.common.base.Strings;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import modulo.engine.source.Mistake;
import modulo.engine.source.Word;
import modulo.engine.spi.Help;
import org.jspecify.annotations.Nullable;

/** What {@code help} prints, from the entries that the plug-ins gave. */
final class Manual {
  private static final int NAME_WIDTH = 12;

  private final Table table;
  private final List<Table.Topic> topics = new ArrayList<>();

  Manual(Table table) {
    this.table = table;
    for (Table.Topic topic : table.topics()) {
      if (indexOf(topic.help().follows(), table.topics()) < 0) {
        addWithFollowers(topic);
      }
    }
  }

  private static int indexOf(@Nullable String name, List<Table.Topic> among) {
    return Iterables.indexOf(among, topic -> name != null && topic.names().contains(name));
  }

  private void addWithFollowers(Table.Topic leader) {
    topics.add(leader);
    for (Table.Topic topic : table.topics()) {
      if (indexOf(topic.help().follows(), List.of(leader)) == 0) {
        addWithFollowers(topic);
      }
    }
  }

  /** The list of commands, or the text about the one that a line begins with. */
  String text(Word asked) {
    String name = asked.text().replaceFirst("\\s.*|\\.$", "");
    return name.isEmpty() ? overview() : about(asked.withText(name));
  }

  private String overview() {
    StringBuilder text = new StringBuilder();
    for (Table.Topic topic : topics) {
      if (!topic.help().summary().isEmpty()) {
        text.append("  ").append(Strings.padEnd(topic.names().get(0) + " ", NAME_WIDTH, ' '));
        text.append(topic.help().summary()).append('\n');
      }
    }
    return text + "Most commands end with a blank and a period. `help COMMAND` says more.\n";
  }

  private String about(Word name) {
    int index = indexOf(name.text(), topics);
    if (index < 0) {
      throw Mistake.unknown(name, "no command is named `" + name + "`", table.firstWords());
    }
    String members =
        topics.stream()
            .filter(topic -> topic.names().get(0).startsWith(name + " "))
            .map(topic -> topic.help().text())
            .collect(Collectors.joining());
    String text = topics.get(index).help().text();
    return text.contains(Help.MEMBERS) ? text.replace(Help.MEMBERS, members) : text + members;
  }
}
