package modulo.engine.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import modulo.engine.source.Diagnostic;
import modulo.engine.source.Limits;
import modulo.engine.source.Mistake;
import modulo.engine.source.Spelling;
import modulo.engine.source.Word;
import modulo.engine.term.Names;
import org.jspecify.annotations.Nullable;

/**
 * Hands out the words of a source, singly or by the sentence. It decides where each sentence ends,
 * since a period may also be part of a term, and gives back the words that it read past a mistake.
 * A word is taken for the sign of a slip only where Maude's reading fails: see {@link ReadAhead}.
 */
final class SentenceReader {
  /** Where a period can end a sentence. */
  enum Ending {
    ANYWHERE,
    /** Anywhere after the arrow of an operator. Before its colon, a period is part of a name. */
    AFTER_ARROW,
    /** Anywhere after the colon that follows the names of variables or strategies. */
    AFTER_COLON,
    BEFORE_KEYWORD,
    BEFORE_MAPPING,
    LAST_ON_LINE
  }

  private final Lexer lexer;
  private final Consumer<Diagnostic> problems;
  private final Deque<Word> ahead = new ArrayDeque<>();

  /** The keywords that only the type of the current module has. */
  private Set<String> ownKeywords = Set.of();

  /** The words of the names that have been declared. */
  private final Set<String> declared = new HashSet<>();

  /** Whether Maude's reading has been found to end the sentence in hand. */
  private boolean sound;

  /** The names of modules, views and parameters that end with a period. */
  private final Set<String> dottedModules = new HashSet<>();

  private boolean inModule;

  /** The words of the names in the last sentence, which may yet prove faulty. */
  private final Set<String> proposed = new HashSet<>();

  SentenceReader(Lexer lexer, Consumer<Diagnostic> problems) {
    this.lexer = lexer;
    this.problems = problems;
  }

  /** Notes the word that opens the module whose sentences come next. */
  void enter(Word keyword) {
    lexer.setQuiet(true);
    inModule = true;
    ownKeywords =
        keyword.is(Keywords.OLD_OPENER)
            ? Keywords.OLD_CLOSERS
            : keyword.text().startsWith("s")
                ? Set.of("strat", "strats", "sd", "csd")
                : keyword.text().startsWith("o")
                    ? Set.of("class", "subclass", "subclasses", "msg", "msgs")
                    : Set.of();
  }

  /** Notes that the last sentence is well formed, so that its names count. */
  void accept() {
    declared.addAll(proposed);
  }

  /** Notes the names that a heading gives. */
  void declare(Header header) {
    List<Word> names = new ArrayList<>(List.of(header.name()));
    for (Header.Parameter parameter : header.parameters()) {
      names.add(parameter.name());
    }
    for (Word name : names) {
      if (name.text().endsWith(".")) {
        dottedModules.add(name.text());
      }
    }
  }

  /** Notes the end of a module. Only outside one are comments echoed. */
  void leave() {
    lexer.setQuiet(false);
    inModule = false;
    ownKeywords = Set.of();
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

  /** Whether a sentence of a module may end before this word, if only by a slip. */
  static boolean resumes(Word word) {
    return isKeyword(word)
        || isMisspeltCloser(word)
        || (word.startsLine() && Keywords.OLD_CLOSERS.contains(word.text()))
        || (word.column() == 1 && Keywords.beginsItem(word.text()));
  }

  private static boolean isKeyword(Word word) {
    String text = word.text();
    return Keywords.beginsDeclaration(text)
        || Keywords.closesModule(text)
        || (Keywords.OCCASIONAL.contains(text) && word.startsLine());
  }

  /**
   * Whether Maude's reading goes on through a word that looks like a slip. It does not wait for
   * more input to find out, unless the word is known as a name.
   *
   * @param taken whether the word has been taken, or is still the next
   */
  private boolean readsOn(Word word, boolean taken, Deque<Word> open) {
    if (!sound && (!word.source().isLive() || declared.contains(word.text()))) {
      List<Word> known = new ArrayList<>(taken ? List.of(word) : List.of());
      known.addAll(ahead);
      ReadAhead rest = new ReadAhead(known, lexer.scout());
      int depth = (int) open.stream().filter(each -> each.is("(")).count();
      sound = inModule ? rest.endsDeclaration(depth) : rest.endsCommand(depth);
    }
    return sound;
  }

  /** Adds words up to and including the final period. */
  void read(List<Word> words, Ending ending) {
    Deque<Word> open = new ArrayDeque<>();
    Mistake unclosed = null;
    int fallback = 0;
    int quotedModules = 0;
    boolean naming = ending == Ending.AFTER_ARROW || ending == Ending.AFTER_COLON;
    boolean arrow = false;
    sound = false;
    proposed.clear();
    Word quote = words.get(0).is(Lexer.OPEN_QUOTE) ? words.get(0) : null;
    for (Word word = take(false); word != null; word = take(false)) {
      words.add(word);
      if (words.size() > Limits.SENTENCE_WORDS) {
        throw skipLongSentence(words);
      }
      quote = quote == null && unclosed == null && word.is(Lexer.OPEN_QUOTE) ? word : quote;
      naming &= !(endsNaming(words) && open.isEmpty());
      if (naming || (ending == Ending.ANYWHERE && !open.isEmpty())) {
        proposed.addAll(Names.split(word.text()));
      }
      arrow |= !naming && (word.is("->") || word.is("~>"));
      if (word.is("(")
          || (word.is("[") && arrow && ending == Ending.AFTER_ARROW && !inGroup(open))) {
        open.push(word);
      } else if (word.is(")") || (word.is("]") && !open.isEmpty() && !inGroup(open))) {
        open.poll();
      } else if (Keywords.CLOSERS.containsKey(word.text())
          && !open.isEmpty()
          && !(word.column() == 1 && unclosed != null)) {
        quotedModules++;
      } else if (Keywords.closesModule(word.text()) && quotedModules > 0) {
        quotedModules--;
      } else if (quotedModules == 0
          && leavesSentence(word, ending, unclosed != null, words)
          && !readsOn(word, true, open)) {
        fallback = unclosed != null ? fallback : words.size() - 1;
        unread(words, fallback);
        break;
      } else if (word.text().endsWith(".")
          && (open.isEmpty() || quotedModules == 0)
          && (naming ? endsNames(words, open) : ends(words, ending, arrow, open))) {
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

  private static boolean endsNaming(List<Word> words) {
    Word last = words.get(words.size() - 1);
    return words.size() > 2
        && (last.is(":") || (last.is("@") && words.get(0).text().startsWith("strat")));
  }

  private static boolean inGroup(Deque<Word> open) {
    return !open.isEmpty() && open.getFirst().is("(");
  }

  /** The mistake of words that reach the end of their module or file without a final period. */
  private static Mistake unended(List<Word> words) {
    int stray = SentenceFailure.strayAfterPeriod(words);
    return stray > 0
        ? SentenceFailure.unknownKeyword(words.get(stray))
        : Mistake.missingPeriod(words.get(words.size() - 1));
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
    if (Keywords.closesModule(word.text())
        || (Keywords.OLD_CLOSERS.contains(word.text()) && ownKeywords.contains(word.text()))) {
      return ending != Ending.LAST_ON_LINE
          && (word.startsLine() || endsLine(word))
          && (ownKeywords.contains(word.text()) || !opensModule(words));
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

  /** Gives back all but the first {@code keep} of the words. */
  void unread(List<Word> words, int keep) {
    while (words.size() > keep) {
      ahead.addFirst(words.remove(words.size() - 1));
    }
  }

  /** Whether the last of the words, which ends with a period, ends the sentence. */
  private boolean ends(List<Word> words, Ending ending, boolean arrow, Deque<Word> open) {
    Word word = words.get(words.size() - 1);
    if (isModuleName(words, ending)) {
      return false;
    }
    if (ending == Ending.LAST_ON_LINE) {
      return endsLine(word) && !goesOnInCommand(words);
    }
    boolean anywhere = ending == Ending.ANYWHERE || ending == Ending.AFTER_COLON;
    if (word.is(".")
        ? anywhere || (ending == Ending.AFTER_ARROW && arrow)
        : anywhere && endsLine(word)) {
      return true;
    }
    Word next = peek();
    if (next == null) {
      return true;
    }
    if (isKeyword(next) || ownKeywords.contains(next.text())) {
      return !(open.isEmpty() && goesOnInTerm(words, ending, next));
    }
    if (ending == Ending.BEFORE_MAPPING && Keywords.MAPPINGS.contains(next.text())) {
      boolean inTerm = Collections.indexOfSubList(Word.texts(words), List.of("to", "term")) > 0;
      return !goesOnInTerm(words, ending, next)
          && !(inTerm && (next.is("label") || next.is("attr")) && declared.contains(next.text()));
    }
    return resumes(next) && !(open.isEmpty() && readsOn(next, false, open));
  }

  private ReadAhead lookahead() {
    return new ReadAhead(List.copyOf(ahead), lexer.scout());
  }

  /** Whether a period that ends a line belongs to a term, since the command is not yet whole. */
  private boolean goesOnInCommand(List<Word> words) {
    Word period = words.get(words.size() - 1);
    if (period.source().isLive() || !isDeclared(period) || !Parts.isTooEarly(words)) {
      return false;
    }
    String next = lookahead().text(0);
    return !next.isEmpty()
        && (declared.contains(next) || next.equals("using") || !Character.isLetter(next.charAt(0)));
  }

  private boolean isDeclared(Word word) {
    return declared.contains(word.text());
  }

  private boolean isModuleName(List<Word> words, Ending ending) {
    if (!dottedModules.contains(words.get(words.size() - 1).text())) {
      return false;
    }
    String before = words.get(words.size() - 2).text();
    if (ending == Ending.LAST_ON_LINE) {
      return before.equals("in");
    }
    boolean ofModules = Keywords.IMPORTS.contains(words.get(0).text()) || words.get(0).is("select");
    return (ofModules && (words.size() == 2 || before.equals("+")))
        || (ending != Ending.BEFORE_KEYWORD && before.matches("[{,]"));
  }

  /**
   * Whether a period and a keyword belong to a term, since the statement is not yet whole. Where
   * the names of the module show that to be wrong, {@link JoinedSentences} parts it again.
   */
  private boolean goesOnInTerm(List<Word> words, Ending ending, Word next) {
    Word keyword = words.get(0);
    boolean parted = Keywords.STATEMENTS.contains(keyword.text()) && ownKeywords.isEmpty();
    boolean terms =
        Keywords.STATEMENTS.contains(keyword.text())
            || keyword.text().endsWith("sd")
            || (ending == Ending.BEFORE_MAPPING && keyword.is("op"));
    // Looking ahead may read the rest of the module, so it comes last.
    return terms
        && Parts.isTooEarly(words)
        && ((isDeclared(next) && isDeclared(words.get(words.size() - 1)))
            || (parted
                && !next.source().isLive()
                && (!next.startsLine() || isDeclared(next) || lookahead().declares(next.text()))))
        && lookahead().endsDeclaration(0);
  }

  /**
   * Whether a period before the colon ends a declaration that lacks its colon. Maude takes all up
   * to the next colon for names, so more than a keyword must show the slip.
   */
  private boolean endsNames(List<Word> words, Deque<Word> open) {
    if (!ends(words, Ending.BEFORE_KEYWORD, false, open)) {
      return false;
    }
    Word next = peek();
    Word period = words.get(words.size() - 1);
    if (next == null
        || hasSigns(words)
        || (next.source().isLive() ? next.startsLine() : !lookahead().findsColon())) {
      return true;
    }
    if (!next.startsLine() || period.line() != words.get(0).line() || words.size() < 3) {
      return false;
    }
    if (!words.get(0).text().endsWith("s") && !Word.texts(words).contains("_")) {
      return true;
    }
    problems.accept(
        Diagnostic.warning(
            period,
            "no `:` has come yet, so this period and the `" + next + "` after it are read as names",
            "if the declaration was to end here, it lacks its `:` and its sorts"));
    return false;
  }

  /** Whether the words have an arrow before their last sort, or a colon within a word. */
  private static boolean hasSigns(List<Word> words) {
    int size = words.size();
    return words.get(0).text().startsWith("var")
        ? words.stream().anyMatch(word -> word.text().matches("\\p{Lu}\\w*:\\w*|:\\p{Lu}\\w*"))
        : size > 4
            && words.get(size - 3).is("->")
            && words.get(size - 2).text().matches("\\p{Lu}.*");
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
      // The full stop of what was meant for a comment is no second mistake.
      if (SentenceFailure.strayAfterPeriod(words) < 0
          && (!inModule
              || Keywords.beginsAnyDeclaration(words.get(0).text())
              || Keywords.MAPPINGS.contains(words.get(0).text()))) {
        problems.accept(
            Diagnostic.warning(
                    last, "the final period needs a blank before it", "write `" + stem + " .`")
                .replacing(last, stem + " ."));
      }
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
