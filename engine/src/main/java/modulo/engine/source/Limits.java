package modulo.engine.source;

import java.util.List;

/** The bounds on input, past which it is refused before it is parsed. */
public final class Limits {
  public static final int FILE_BYTES = 32 << 20;

  /** The words of one declaration, statement or command. */
  public static final int SENTENCE_WORDS = 2_000_000;

  /** Brackets within brackets in a statement or a command. */
  public static final int TERM_NESTING = 500_000;

  /** Brackets within brackets anywhere else, and in a file of another source language. */
  public static final int NESTING = 1_000;

  private Limits() {}

  public static Mistake tooLong(Word keyword) {
    return new Mistake(
            keyword,
            "this `" + keyword + "` has more than the limit of " + SENTENCE_WORDS + " words")
        .coded(Code.LIMIT);
  }

  public static void requireNesting(List<Word> words, int limit) {
    int depth = 0;
    for (Word word : words) {
      depth = word.text().length() == 1 ? deeper(depth, word.text().charAt(0)) : depth;
      if (depth > limit) {
        throw tooDeep(word, limit);
      }
    }
  }

  /** Refuses a whole text, in another language than that of theories, if it nests too deeply. */
  public static void requireNesting(Source source) {
    int depth = 0;
    for (int number = 1; number <= source.lineNumber(); number++) {
      String line = source.line(number);
      for (int at = 0;
          at < line.length() && !line.startsWith("---", at) && !line.startsWith("***", at);
          at++) {
        depth = deeper(depth, line.charAt(at));
        if (depth > NESTING) {
          throw tooDeep(new Word(line.substring(at, at + 1), source, number, at + 1, 1), NESTING);
        }
      }
    }
  }

  private static int deeper(int depth, char c) {
    return c == '(' || c == '[' || c == '{'
        ? depth + 1
        : c == ')' || c == ']' || c == '}' ? Math.max(0, depth - 1) : depth;
  }

  private static Mistake tooDeep(Word bracket, int limit) {
    return new Mistake(bracket, "brackets are nested deeper than the limit of " + limit + " here")
        .coded(Code.LIMIT);
  }
}
