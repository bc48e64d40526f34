package modulo.engine.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import modulo.engine.source.Limits;
import modulo.engine.source.Word;
import modulo.engine.term.Names;

/**
 * Tries Maude's reading of the rest of a sentence, where a word looks like a slip but may be a
 * name. That reading fails if it runs into the end of the text or the heading of another module.
 */
final class ReadAhead {
  private static final List<String> COLONS = List.of(":", "@");
  private static final List<String> NAMING = List.of("op", "ops", "var", "vars");

  private final List<Word> words;
  private final Lexer scout;

  /** {@code known} are the next words, after which the {@code scout} goes on. */
  ReadAhead(List<Word> known, Lexer scout) {
    words = new ArrayList<>(known);
    this.scout = scout;
  }

  /** Whether a period outside {@code open} parentheses comes, and then a keyword of a module. */
  boolean endsDeclaration(int open) {
    return reaches(
        open,
        at -> {
          String next = text(at + 1);
          return Keywords.beginsAnyDeclaration(next)
              || Keywords.closesModule(next)
              || Keywords.OLD_CLOSERS.contains(next);
        });
  }

  /** Whether a period outside {@code open} parentheses comes. */
  boolean endsCommand(int open) {
    return reaches(open, at -> true);
  }

  /** Whether a colon, or the {@code @} of a strategy, comes in this module. */
  boolean findsColon() {
    int at = 0;
    while (!text(at).isEmpty() && !COLONS.contains(text(at)) && !isHeading(at)) {
      at++;
    }
    return COLONS.contains(text(at));
  }

  /** Whether the rest of this module declares an operator or a variable with a word in its name. */
  boolean declares(String word) {
    boolean naming = false;
    for (int at = 1; !text(at).isEmpty() && !isHeading(at); at++) {
      String text = text(at);
      if (naming && Names.split(text).contains(word)) {
        return true;
      }
      naming = naming ? !text.equals(":") : text(at - 1).equals(".") && NAMING.contains(text);
    }
    return false;
  }

  private boolean reaches(int open, IntPredicate isFinal) {
    int depth = open;
    for (int at = 0; at < Limits.SENTENCE_WORDS && !text(at).isEmpty() && !isHeading(at); at++) {
      String text = text(at);
      depth += text.equals("(") ? 1 : text.equals(")") ? -1 : 0;
      if (depth <= 0 && text.endsWith(".") && isFinal.test(at)) {
        return depth == 0;
      }
    }
    return false;
  }

  /** The name of a module within a term is a quoted identifier. */
  private boolean isHeading(int at) {
    if (!Keywords.opensModule(text(at)) || text(at + 1).startsWith("'")) {
      return false;
    }
    return (text(at + 2).equals("{") && text(at + 4).equals("::"))
        || text(at + 2).equals(text(at).equals("view") ? "from" : "is");
  }

  /** The word after so many others. The empty text stands for the end. */
  String text(int at) {
    while (words.size() <= at) {
      Word next = scout.next(false);
      if (next == null) {
        return "";
      }
      words.add(next);
    }
    return words.get(at).text();
  }
}
