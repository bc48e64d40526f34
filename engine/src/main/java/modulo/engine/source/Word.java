package modulo.engine.source;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;

/**
 * A token, with its place in the text that it was read from. That may be a translation: whatever
 * shows a place to the user takes it from {@link #span} or {@link #shown}.
 *
 * @param column counted from 1
 * @param width how many characters it takes on its line
 */
public record Word(String text, Source source, int line, int column, int width) {
  public boolean is(String other) {
    return text.equals(other);
  }

  /** The place in the user's own text. */
  public Span span() {
    return source.origin(new Span(source, line, column, line, column + width));
  }

  /** This word, at its place in the user's own text. */
  public Word shown() {
    if (!source.isTranslation()) {
      return this;
    }
    Span span = span();
    int end =
        span.endLine() == span.line()
            ? span.endColumn()
            : span.source().line(span.line()).length() + 1;
    return new Word(
        text, span.source(), span.line(), span.column(), Math.max(1, end - span.column()));
  }

  /** Whether the user's own text has just this word at this place. */
  public boolean isAsWritten() {
    String whole = source.line(line);
    return !source.isTranslation()
        && !whole.isEmpty()
        && column >= 1
        && column - 1 + width <= whole.length()
        && Normalizer.normalize(
                whole.substring(column - 1, column - 1 + width), Normalizer.Form.NFC)
            .equals(Normalizer.normalize(text, Normalizer.Form.NFC));
  }

  /** The empty word just before this one. */
  public Word start() {
    return new Word("", source, line, column, 0);
  }

  /** The empty word just after this one. */
  public Word end() {
    return new Word("", source, line, column + width, 0);
  }

  /** A word with other text at this place. */
  public Word withText(String other) {
    return new Word(other, source, line, column, width);
  }

  /** A word that stands for everything from this one to {@code last}. */
  public Word through(Word last, String joined) {
    return new Word(
        joined,
        source,
        line,
        column,
        last.line == line ? last.column + last.width - column : width);
  }

  /** Whether {@code next} follows with no blank between. */
  public boolean touches(Word next) {
    return next.line == line && next.column == column + width;
  }

  public boolean startsLine() {
    String whole = source.line(line);
    int at = Math.min(column - 1, whole.length());
    while (at > 0 && isBlank(whole.charAt(at - 1))) {
      at--;
    }
    return at == 0;
  }

  /** The first of the words that is the variable of that name, or else the fallback. */
  public static Word find(List<Word> words, String variable, Word fallback) {
    for (Word word : words) {
      if (word.is(variable) || word.text.startsWith(variable + ":")) {
        return word;
      }
    }
    return fallback;
  }

  /** The words as one line, with a blank wherever they had one. */
  public static String spaced(List<Word> words) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < words.size(); i++) {
      text.append(i == 0 || words.get(i - 1).touches(words.get(i)) ? "" : " ")
          .append(words.get(i).text);
    }
    return text.toString();
  }

  public static List<String> texts(List<Word> words) {
    List<String> texts = new ArrayList<>();
    for (Word word : words) {
      texts.add(word.text);
    }
    return texts;
  }

  @Override
  public String toString() {
    return text;
  }

  /** Whether a character is white space, which divides words. */
  public static boolean isBlank(char c) {
    return c <= ' ' || (c >= 0x7F && (c == 0x7F || c == 0xFEFF || Character.isSpaceChar(c)));
  }
}
