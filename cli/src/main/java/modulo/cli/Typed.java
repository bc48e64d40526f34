package modulo.cli;

import java.util.List;
import modulo.engine.syntax.Shape;
import org.jline.reader.CompletingParsedLine;

/**
 * The words on the cursor's line, up to the cursor. The last is the one being typed, and may be
 * empty. A file name is one word, whatever it holds.
 *
 * @param line the whole entry
 */
record Typed(String line, int cursor, List<String> words) implements CompletingParsedLine {
  static Typed at(String entry, int cursor, Shape.Table commands) {
    String text = entry.substring(entry.lastIndexOf('\n', cursor - 1) + 1, cursor).stripLeading();
    List<String> words = List.of(text.split("\\s+", 2));
    if (!Shape.LINE.equals(commands.shape(words.get(0)))) {
      words = List.of(text.split("[\\s()\\[\\]{},]+", -1));
    }
    return new Typed(entry, cursor, words);
  }

  @Override
  public String word() {
    return words.get(wordIndex());
  }

  @Override
  public int wordIndex() {
    return words.size() - 1;
  }

  @Override
  public int wordCursor() {
    return word().length();
  }

  @Override
  public CharSequence escape(CharSequence candidate, boolean complete) {
    return candidate;
  }

  @Override
  public int rawWordCursor() {
    return wordCursor();
  }

  @Override
  public int rawWordLength() {
    return wordCursor();
  }
}
