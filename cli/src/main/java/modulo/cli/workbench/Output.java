package modulo.cli.workbench;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The end of the transcript. It is bounded, so that no command can swamp the server or the page.
 */
final class Output {
  static final int ENTRY_CHARACTERS = 20_000;
  private static final int KEPT_CHARACTERS = 200_000;
  private static final int KEPT_ENTRIES = 1000;

  /** A piece of text. Its kind is a class of the page's style sheet. */
  record Entry(String kind, String text, @Nullable Problem problem) {}

  /**
   * The entries from some number on, less those {@code skipped}; {@code next} is to be asked next.
   */
  record Tail(List<Entry> entries, long skipped, long next) {}

  private final Deque<Entry> entries = new ArrayDeque<>();
  private long count;
  private int characters;

  /** The text, or its start and how much is left out. */
  static String clip(String text) {
    if (text.length() <= ENTRY_CHARACTERS) {
      return text;
    }
    int end = text.offsetByCodePoints(ENTRY_CHARACTERS + 1, -1);
    return text.substring(0, end)
        + String.format(
            Locale.ROOT, " … (%,d more characters are not shown)\n", text.length() - end);
  }

  synchronized void add(String kind, String text, @Nullable Problem problem) {
    entries.add(new Entry(kind, clip(text), problem));
    count++;
    characters += entries.getLast().text().length();
    while (characters > KEPT_CHARACTERS || entries.size() > KEPT_ENTRIES) {
      characters -= entries.remove().text().length();
    }
  }

  synchronized Tail from(long number) {
    long seen = Math.max(0, number) - (count - entries.size());
    return new Tail(entries.stream().skip(Math.max(0, seen)).toList(), Math.max(0, -seen), count);
  }
}
