package modulo.engine.syntax;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import modulo.engine.source.Code;
import modulo.engine.source.Diagnostic;
import modulo.engine.source.Source;
import modulo.engine.source.Word;
import modulo.engine.term.NameOrder;
import modulo.engine.term.Names;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a source into words. Only white space and {@code ( ) [ ] { } ,} divide them. It reads no
 * line before it must, so it can serve a prompt.
 */
public final class Lexer {
  /** The text of the word that stands for the opening quote of a string that never ends. */
  static final String OPEN_QUOTE = "\"";

  private static final char FIRST_COMBINING = 0x300;

  private final Source source;
  private final NameOrder names;
  private final Consumer<Diagnostic> problems;
  private final Consumer<String> echo;
  private String line = "";

  /** The line again, since {@link String#charAt} is slow until it is compiled. */
  private char[] characters = {};

  private int at;
  private boolean ended;
  private boolean quiet;

  /** {@code echo} gets the comments that begin {@code ***>} or {@code --->}. */
  public Lexer(
      Source source, NameOrder names, Consumer<Diagnostic> problems, Consumer<String> echo) {
    this.source = source;
    this.names = names;
    this.problems = problems;
    this.echo = echo;
  }

  /** The tokens of a text in which nothing is a comment. */
  public static List<String> tokens(String text) {
    Lexer lexer = new Lexer(Source.of("", text), new NameOrder(), problem -> {}, comment -> {});
    List<String> tokens = new ArrayList<>();
    while (lexer.nextLine(false)) {
      for (lexer.skipBlanks(); lexer.at < lexer.characters.length; lexer.skipBlanks()) {
        tokens.add(lexer.word().text());
      }
    }
    return tokens;
  }

  /** The next word, or null at the end. {@code fresh} is passed on to {@link Source.Lines}. */
  public @Nullable Word next(boolean fresh) {
    while (true) {
      skipBlanks();
      if (at == characters.length) {
        if (!nextLine(fresh)) {
          return null;
        }
      } else if (atComment()) {
        skipComment();
      } else {
        return word();
      }
    }
  }

  /** A lexer for the words that this one has yet to give. Reading them has no effect. */
  Lexer scout() {
    Source.Lines rest =
        new Source.Lines() {
          private int skipped;

          @Override
          public @Nullable String next(boolean fresh) {
            return ended ? null : source.upcoming(skipped++);
          }
        };
    Source copy = new Source(source.name(), rest);
    Lexer scout = new Lexer(copy, new NameOrder(), problem -> {}, comment -> {});
    scout.line = line;
    scout.characters = characters;
    scout.at = at;
    return scout;
  }

  /** Whether nothing but a comment is left on the current line. */
  boolean atLineEnd() {
    skipBlanks();
    return at == characters.length || atComment();
  }

  /**
   * Passes over an echoing comment on the current line in silence, as Maude does after a command.
   */
  void muteComment() {
    if (atLineEnd() && line.startsWith(">", at + 3)) {
      at = characters.length;
    }
  }

  /** Stops echoing comments, or starts again. */
  void setQuiet(boolean on) {
    quiet = on;
  }

  /** Consumes the rest of the current line, up to a comment. It may be empty. */
  Word restOfLine() {
    skipBlanks();
    int start = at;
    int end = at;
    while (!atLineEnd()) {
      while (at < characters.length && !Word.isBlank(characters[at])) {
        at++;
      }
      end = at;
    }
    return new Word(
        line.substring(start, end), source, source.lineNumber(), start + 1, end - start);
  }

  private boolean nextLine(boolean fresh) {
    String next = ended ? null : source.read(fresh);
    ended = next == null;
    line = next == null ? "" : next;
    characters = line.toCharArray();
    at = 0;
    return !ended;
  }

  private void skipBlanks() {
    while (at < characters.length && Word.isBlank(characters[at])) {
      at++;
    }
  }

  private boolean atComment() {
    return at + 2 < characters.length
        && (characters[at] == '*' || characters[at] == '-')
        && characters[at + 1] == characters[at]
        && characters[at + 2] == characters[at];
  }

  private void skipComment() {
    if (!quiet && line.startsWith(">", at + 3)) {
      echo.accept(line.substring(at));
    }
    at += 3;
    skipBlanks();
    if (!line.startsWith("(", at)) {
      at = characters.length;
      return;
    }
    Word opening = new Word("(", source, source.lineNumber(), at + 1, 1);
    int depth = 0;
    do {
      if (at == characters.length) {
        if (!nextLine(false)) {
          problems.accept(
              Diagnostic.error(
                      opening,
                      "this comment is never closed",
                      "a comment whose text begins with `(` runs to the matching `)`, over any number of lines")
                  .coded(Code.SYNTAX));
          return;
        }
      } else {
        char c = characters[at++];
        at += c == '`' && (line.startsWith("(", at) || line.startsWith(")", at)) ? 1 : 0;
        depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      }
    } while (depth > 0);
  }

  private Word word() {
    int start = at;
    int number = source.lineNumber();
    boolean combining = false;
    if (Names.isSpecial(characters[at])) {
      return new Word(line.substring(start, ++at), source, number, start + 1, 1);
    }
    while (at < characters.length) {
      char c = characters[at];
      if (Word.isBlank(c) || Names.isSpecial(c)) {
        break;
      }
      at++;
      combining |= c >= FIRST_COMBINING;
      if (c == '`' && at < characters.length && Names.isSpecial(characters[at])) {
        at++;
      } else if (c == '"') {
        int quote = at;
        if (!skipString()) {
          return new Word(OPEN_QUOTE, source, number, quote, 1);
        }
      }
    }
    String text = line.substring(start, at);
    if (combining && text.indexOf('"') < 0) {
      // An accented letter is one name whether it was saved as one character or as two.
      text = Normalizer.normalize(text, Normalizer.Form.NFC);
    }
    int colon = text.lastIndexOf(':');
    if (colon > 0 || Character.isLetter(text.charAt(0))) {
      names.rank(colon > 0 ? text.substring(0, colon) : text);
    }
    return new Word(text, source, number, start + 1, at - start);
  }

  /** Moves past the closing quote if there is one. A backslash joins the next line to this one. */
  private boolean skipString() {
    int end = at;
    while (end < characters.length && characters[end] != '"') {
      if (characters[end] == '\\' && end + 1 == characters.length) {
        String more = source.read(false);
        line = line.substring(0, end) + (more == null ? "" : more);
        characters = line.toCharArray();
      } else {
        end += characters[end] == '\\' ? 2 : 1;
      }
    }
    at = end < characters.length ? end + 1 : at;
    return end < characters.length;
  }
}
