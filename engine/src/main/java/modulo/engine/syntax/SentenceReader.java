package modulo.engine.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import modulo.engine.source.Diagnostic;
import modulo.engine.source.Limits;
import modulo.engine.source.Lookalikes;
import modulo.engine.source.Mistake;
import modulo.engine.source.Spelling;
import modulo.engine.source.Word;
import org.jspecify.annotations.Nullable;

/**
 * Hands out the words of a source, singly or by the sentence. It decides where each sentence ends,
 * since a period may also be part of a term, and gives back the words that it read past a mistake.
 */
final class SentenceReader {
  /** Where a period can end a sentence. */
  enum Ending {
    ANYWHERE,
    /** Anywhere after the arrow of an operator, and otherwise before a keyword. */
    AFTER_ARROW,
    BEFORE_KEYWORD,
    BEFORE_MAPPING,
    LAST_ON_LINE
  }

  private final Lexer lexer;
  private final Consumer<Diagnostic> problems;
  private final Deque<Word> ahead = new ArrayDeque<>();

  /** The keywords that only the type of the current module has. */
  private Set<String> ownKeywords = Set.of();

  SentenceReader(Lexer lexer, Consumer<Diagnostic> problems) {
    this.lexer = lexer;
    this.problems = problems;
  }

  /** Notes the word that opens the module whose sentences come next. */
  void enter(Word keyword) {
    lexer.setQuiet(true);
    ownKeywords =
        keyword.text().startsWith("s")
            ? Set.of("strat", "strats", "sd", "csd")
            : keyword.text().startsWith("o")
                ? Set.of("class", "subclass", "subclasses", "msg", "msgs")
                : Set.of();
  }

  /** Notes the end of a module. Only outside one are comments echoed. */
  void leave() {
    lexer.setQuiet(false);
  }

  @Nullable Word take(boolean fresh) {
    return ahead.isEmpty() ? lexer.next(fresh) : ahead.removeFirst();
  }

  @Nullable Word peek() {
    if (ahead.isEmpty()) {
      Word next = lexer.next(false);
      if (next != null) {
        ahead.add(next);
      }
    }
    return ahead.peekFirst();
  }

  boolean endsLine(Word taken) {
    return ahead.isEmpty() ? lexer.atLineEnd() : ahead.getFirst().line() != taken.line();
  }

  /** Keeps a comment that follows the last word taken, on its line, from being echoed. */
  void muteComment() {
    if (ahead.isEmpty()) {
      lexer.muteComment();
    }
  }

  /** Takes the rest of a keyword's line as one word. */
  Word restOfLine(Word keyword) {
    if (ahead.isEmpty()) {
      return lexer.restOfLine();
    }
    String rest =
        keyword.source().line(keyword.line()).substring(keyword.column() + keyword.width() - 1);
    Word place = ahead.getFirst();
    ahead.removeIf(word -> word.line() == keyword.line());
    if (ahead.isEmpty() && place.line() == keyword.line()) {
      lexer.restOfLine();
    }
    return place.withText(rest.strip());
  }

  /** Whether a word that is alone on its line is a slip for one that closes a module. */
  static boolean isMisspeltCloser(Word word) {
    String text = word.text();
    return word.column() == 1
        && text.regionMatches(true, 0, "en", 0, 2)
        && word.source().line(word.line()).strip().equals(text)
        && !Keywords.closesModule(text)
        && Spelling.nearest(text, Keywords.CLOSERS.values()) != null;
  }

  /** Whether a sentence of a module may end before this word. */
  static boolean resumes(Word word) {
    String text = word.text();
    return Keywords.beginsDeclaration(text)
        || Keywords.closesModule(text)
        || isMisspeltCloser(word)
        || (Keywords.OCCASIONAL.contains(text) && word.startsLine())
        || (word.column() == 1 && Keywords.beginsItem(word.text()));
  }

  /** Adds words up to and including the final period. */
  void read(List<Word> words, Ending ending) {
    Deque<Word> open = new ArrayDeque<>();
    Mistake unclosed = null;
    int fallback = 0;
    int quotedModules = 0;
    boolean arrow = false;
    Word quote = words.get(0).is(Lexer.OPEN_QUOTE) ? words.get(0) : null;
    for (Word word = take(false); word != null; word = take(false)) {
      words.add(word);
      if (words.size() > Limits.SENTENCE_WORDS) {
        throw skipLongSentence(words);
      }
      quote = quote == null && unclosed == null && word.is(Lexer.OPEN_QUOTE) ? word : quote;
      arrow |= word.is("->") || word.is("~>");
      if (word.is("(") || (word.is("[") && arrow && ending == Ending.AFTER_ARROW)) {
        open.push(word);
      } else if (word.is(")") || (word.is("]") && !open.isEmpty() && open.getFirst().is("["))) {
        open.poll();
      } else if (Keywords.CLOSERS.containsKey(word.text())
          && !open.isEmpty()
          && !(word.column() == 1 && unclosed != null)) {
        quotedModules++;
      } else if (Keywords.closesModule(word.text()) && quotedModules > 0) {
        quotedModules--;
      } else if (quotedModules == 0 && leavesSentence(word, ending, unclosed != null, words)) {
        fallback = unclosed != null ? fallback : words.size() - 1;
        unread(words, fallback);
        break;
      } else if (word.text().endsWith(".")
          && (open.isEmpty() || quotedModules == 0)
          && ends(word, ending, arrow)) {
        if (open.isEmpty() || (quote != null && endsLine(word))) {
          finish(words, quote);
          return;
        }
        if (unclosed == null && endsLine(word)) {
          unclosed = new Mistake(open.getLast(), "this `" + open.getLast() + "` is never closed");
          fallback = words.size();
        }
      }
    }
    if (unclosed != null) {
      unread(words, fallback);
    }
    requireClosedString(quote);
    throw unclosed != null ? unclosed : unended(words);
  }

  /** The mistake of words that reach the end of their module or file without a final period. */
  private static Mistake unended(List<Word> words) {
    for (int at = 1; at < words.size(); at++) {
      Word word = words.get(at);
      if (words.get(at - 1).is(".")
          && (Lookalikes.comment(word) != null || Lookalikes.typography(word) != null)) {
        return SentenceFailure.unknownKeyword(word);
      }
    }
    Word last = words.get(words.size() - 1);
    return Mistake.missingPeriod(last);
  }

  /** Passes over the rest of a sentence, up to a period that is last on its line. */
  private Mistake skipLongSentence(List<Word> words) {
    Word word = words.get(words.size() - 1);
    while (word != null && !(word.is(".") && endsLine(word))) {
      word = take(false);
    }
    return Limits.tooLong(words.get(0));
  }

  /** Whether a word shows that the sentence before it lacks its end. */
  private boolean leavesSentence(Word word, Ending ending, boolean suspect, List<Word> words) {
    if (Keywords.closesModule(word.text())) {
      return ending != Ending.LAST_ON_LINE
          && (word.startsLine() || endsLine(word))
          && !opensModule(words);
    }
    return suspect && word.column() == 1 && Keywords.beginsItem(word.text());
  }

  /** A meta-module may stand in a statement without parentheses, if it has no periods. */
  private static boolean opensModule(List<Word> words) {
    int depth = 0;
    for (Word word : words) {
      depth +=
          Keywords.CLOSERS.containsKey(word.text())
              ? 1
              : Keywords.closesModule(word.text()) ? -1 : 0;
    }
    return depth >= 0;
  }

  private void unread(List<Word> words, int keep) {
    while (words.size() > keep) {
      ahead.addFirst(words.remove(words.size() - 1));
    }
  }

  private boolean ends(Word word, Ending ending, boolean arrow) {
    if (ending == Ending.LAST_ON_LINE) {
      return endsLine(word);
    }
    if (ending == Ending.ANYWHERE || (ending == Ending.AFTER_ARROW && arrow)) {
      if (word.is(".") || (ending == Ending.ANYWHERE && endsLine(word))) {
        return true;
      }
    }
    Word next = peek();
    return next == null
        || resumes(next)
        || ownKeywords.contains(next.text())
        || (ending == Ending.BEFORE_MAPPING && Keywords.MAPPINGS.contains(next.text()));
  }

  /** Parts the final period from a word that it touches. */
  private void finish(List<Word> words, @Nullable Word quote) {
    requireClosedString(quote);
    Word last = words.get(words.size() - 1);
    if (!last.is(".")) {
      int width = last.text().length() - 1;
      Word stem =
          new Word(
              last.text().substring(0, width), last.source(), last.line(), last.column(), width);
      words.set(words.size() - 1, stem);
      words.add(new Word(".", last.source(), last.line(), last.column() + width, 1));
      problems.accept(
          Diagnostic.warning(
                  last, "the final period needs a blank before it", "write `" + stem + " .`")
              .replacing(last, stem + " ."));
    }
  }

  private static void requireClosedString(@Nullable Word quote) {
    if (quote != null) {
      throw new Mistake(
          quote,
          "this string is never closed",
          "a string ends with `\"` on the line where it begins");
    }
  }
}
