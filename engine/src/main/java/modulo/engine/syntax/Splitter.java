package modulo.engine.syntax;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import modulo.engine.term.Names;
import org.jspecify.annotations.Nullable;

/**
 * Reads a source as modules and commands. It decides where each sentence ends, since a period may
 * also be part of a term, and after a mistake it goes on with the next sentence.
 */
public final class Splitter {
  /** Where a period can end a sentence. */
  private enum Ending {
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

  public Splitter(Lexer lexer, Consumer<Diagnostic> problems) {
    this.lexer = lexer;
    this.problems = problems;
  }

  /** The next module or command, or null at the end. */
  public @Nullable Item next() {
    // Declarations in a row outside any module have one cause, so only the first is reported.
    boolean stray = false;
    for (Word first = take(true); first != null; first = take(true)) {
      try {
        if (Keywords.CLOSERS.containsKey(first.text())) {
          return module(first);
        }
        if (isMisspeltOpener(first)) {
          return misspeltModule(first);
        }
        if (!first.is(".")) {
          return command(first);
        }
      } catch (Mistake mistake) {
        boolean declares = Keywords.beginsDeclaration(first.text());
        boolean closes = Keywords.closesModule(first.text());
        if (!stray || !(declares || closes)) {
          problems.accept(mistake.diagnostic());
        }
        stray = !closes;
      }
    }
    return null;
  }

  /** Whether an unknown word begins a line that reads as the heading of a module. */
  private static boolean isMisspeltOpener(Word word) {
    return !Keywords.beginsSentence(word.text())
        && !beginsItem(word)
        && Character.isLetter(word.text().charAt(0))
        && word.startsLine()
        && word.source().line(word.line()).matches("\\s*\\S+\\s+\\S.*\\sis\\s*");
  }

  private ModuleText misspeltModule(Word first) {
    String meant = Spelling.nearest(first.text(), Keywords.CLOSERS.keySet());
    problems.accept(
        Diagnostic.error(
            first,
            "no module begins with `" + first + "`",
            meant == null
                ? "the keywords are `fmod`, `mod` and the like"
                : "did you mean `" + meant + "`?"));
    return module(first.withText(meant == null ? "mod" : meant));
  }

  /** Whether a word that is alone on its line is a slip for one that closes a module. */
  private static boolean isMisspeltCloser(Word word) {
    String text = word.text();
    return word.column() == 1
        && text.regionMatches(true, 0, "en", 0, 2)
        && word.source().line(word.line()).strip().equals(text)
        && !Keywords.closesModule(text)
        && Spelling.nearest(text, Keywords.CLOSERS.values()) != null;
  }

  /** Refuses a line that is surely no command, so that it does not swallow the next one. */
  private void requireCommand(Word first) {
    if (beginsItem(first) || Keywords.beginsDeclaration(first.text())) {
      return;
    }
    Mistake mistake =
        ParseFailure.first(() -> Lookalikes.typography(first), () -> Lookalikes.comment(first))
            .orElse(null);
    List<String> unended = List.of("load", "sload", "quit");
    if (mistake == null && (first.is("exit") || Spelling.nearest(first.text(), unended) != null)) {
      mistake =
          new Mistake(
              first,
              "no command is named `" + first + "`",
              Spelling.suggest(first.is("exit") ? "Quit" : first.text(), unended));
    }
    if (mistake != null) {
      fileName(first);
      throw mistake;
    }
  }

  private @Nullable Word take(boolean fresh) {
    return ahead.isEmpty() ? lexer.next(fresh) : ahead.removeFirst();
  }

  private @Nullable Word peek() {
    if (ahead.isEmpty()) {
      Word next = lexer.next(false);
      if (next != null) {
        ahead.add(next);
      }
    }
    return ahead.peekFirst();
  }

  private boolean endsLine(Word taken) {
    return ahead.isEmpty() ? lexer.atLineEnd() : ahead.getFirst().line() != taken.line();
  }

  private Command command(Word first) {
    String keyword = first.text();
    if (Keywords.BARE_COMMANDS.contains(keyword) || Keywords.FILE_COMMANDS.contains(keyword)) {
      List<Word> name =
          Keywords.FILE_COMMANDS.contains(keyword) ? List.of(fileName(first)) : List.of();
      return new Command(first, null, null, null, name, first);
    }
    if (Keywords.closesModule(keyword)) {
      throw new Mistake(first, "`" + keyword + "` closes no module");
    }
    requireCommand(first);
    boolean holdsTerms = Keywords.TERM_COMMANDS.contains(keyword);
    List<Word> words = new ArrayList<>(List.of(first));
    readSentence(
        words, holdsTerms || !isPlainCommand(keyword) ? Ending.LAST_ON_LINE : Ending.ANYWHERE);
    if (holdsTerms && ahead.isEmpty()) {
      lexer.muteComment();
    }
    if (Keywords.beginsDeclaration(keyword)) {
      throw new Mistake(
          first,
          "`" + keyword + "` stands outside any module",
          "put it between `fmod NAME is` and `endfm`");
    }
    if (first.is("down")) {
      return down(words);
    }
    int last = words.size() - 1;
    return holdsTerms
        ? new Sentence(words).command(Keywords.boundsOf(keyword))
        : new Command(first, null, null, null, words.subList(1, last), words.get(last));
  }

  private static Command down(List<Word> words) {
    String inner = words.size() > 4 && words.get(2).is(":") ? words.get(3).text() : "down";
    if (inner.equals("down") || !Keywords.TERM_COMMANDS.contains(inner)) {
      throw new Mistake(
          words.get(0),
          "expected the name of a module, a colon and a command, as in `down NAT : red up(NAT, 1) .`");
    }
    return new Sentence(words.subList(3, words.size()))
        .command(Keywords.boundsOf(inner))
        .under(words.get(1));
  }

  private static boolean isPlainCommand(String keyword) {
    return switch (keyword) {
      case "set", "show", "select", "continue", "cont", "do", "trace", "print" -> true;
      default -> false;
    };
  }

  private Word fileName(Word keyword) {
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

  private ModuleText module(Word keyword) {
    List<Word> heading = new ArrayList<>(List.of(keyword));
    Word next = peek();
    while (next != null
        && !(next.is("is") && heading.size() > 1)
        && !(next.startsLine() && resumes(next))) {
      heading.add(requireNonNull(take(false)));
      next = peek();
    }
    Word last = heading.get(heading.size() - 1);
    boolean headed = next != null && next.is("is");
    heading.add(headed ? requireNonNull(take(false)) : last);
    List<Declaration> declarations = new ArrayList<>();
    Set<String> dropped = new HashSet<>();
    Header header = null;
    Mistake failure =
        headed ? null : new Mistake(last, "expected `is` after the name of the module");
    try {
      header = headed ? new Sentence(heading).header() : null;
    } catch (Mistake mistake) {
      failure = mistake;
    }
    readBody(keyword, heading.get(1), declarations, dropped);
    if (header == null) {
      throw requireNonNull(failure);
    }
    return new ModuleText(header, declarations, dropped);
  }

  private void readBody(
      Word keyword, Word name, List<Declaration> declarations, Set<String> dropped) {
    String closer = Keywords.CLOSERS.get(keyword.text());
    ownKeywords =
        keyword.text().startsWith("s")
            ? Set.of("strat", "strats", "sd", "csd")
            : keyword.text().startsWith("o")
                ? Set.of("class", "subclass", "subclasses", "msg", "msgs")
                : Set.of();
    while (true) {
      Word first = peek();
      if (first == null || beginsItem(first)) {
        problems.accept(
            Diagnostic.error(
                first == null ? keyword : first,
                "the module `" + name + "` is never closed",
                "end it with `" + closer + "`"));
        return;
      }
      take(false);
      if (isMisspeltCloser(first)) {
        problems.accept(
            Diagnostic.error(
                first, "no module ends with `" + first + "`", "did you mean `" + closer + "`?"));
        return;
      }
      if (Keywords.closesModule(first.text())) {
        if (!first.text().equals(closer) && keyword.width() == keyword.text().length()) {
          problems.accept(
              Diagnostic.warning(
                  first, "`" + keyword + "` is closed by `" + closer + "`, not `" + first + "`"));
        }
        return;
      }
      List<Word> words = new ArrayList<>(List.of(first));
      try {
        declarations.add(keyword.is("view") ? viewItem(words) : declaration(words));
      } catch (Mistake mistake) {
        problems.accept(mistake.diagnostic());
        if (!Keywords.STATEMENTS.contains(first.text())) {
          dropped.addAll(Word.texts(words));
          words.forEach(word -> dropped.addAll(Names.split(word.text())));
        } else if (words.size() > 2 && words.get(1).is("[")) {
          dropped.add(words.get(2).text());
        }
      }
    }
  }

  private Declaration viewItem(List<Word> words) {
    readSentence(words, Ending.BEFORE_MAPPING);
    return new Sentence(words).viewItem();
  }

  private Declaration declaration(List<Word> words) {
    Word first = words.get(0);
    if (first.is(".")) {
      throw new Mistake(first, "this period ends nothing");
    }
    boolean known =
        Keywords.beginsDeclaration(first.text()) || Keywords.OCCASIONAL.contains(first.text());
    boolean operator = first.is("op") || first.is("ops") || first.text().startsWith("msg");
    boolean statement =
        Keywords.STATEMENTS.contains(first.text()) || first.is("sd") || first.is("csd") || !known;
    if (!known && (Lookalikes.comment(first) != null || first.text().matches("[—–].*"))) {
      fileName(first);
    } else if (known || !endsLine(first)) {
      readSentence(
          words,
          statement ? Ending.BEFORE_KEYWORD : operator ? Ending.AFTER_ARROW : Ending.ANYWHERE);
    }
    if (!known) {
      throw SentenceFailure.unknownKeyword(first);
    }
    return new Sentence(words).declaration();
  }

  private static boolean beginsItem(Word word) {
    String text = word.text();
    return Keywords.CLOSERS.containsKey(text)
        || Keywords.TERM_COMMANDS.contains(text)
        || Keywords.FILE_COMMANDS.contains(text)
        || Keywords.BARE_COMMANDS.contains(text)
        || isPlainCommand(text);
  }

  /** Whether a sentence of a module may end before this word. */
  private static boolean resumes(Word word) {
    String text = word.text();
    return Keywords.beginsDeclaration(text)
        || Keywords.closesModule(text)
        || isMisspeltCloser(word)
        || (Keywords.OCCASIONAL.contains(text) && word.startsLine())
        || (word.column() == 1 && beginsItem(word));
  }

  /** Adds words up to and including the final period. */
  private void readSentence(List<Word> words, Ending ending) {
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
    return new Mistake(last, "expected a period after `" + last + "`");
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
  private static boolean leavesSentence(
      Word word, Ending ending, boolean suspect, List<Word> words) {
    if (Keywords.closesModule(word.text())) {
      return ending != Ending.LAST_ON_LINE && word.startsLine() && !opensModule(words);
    }
    return suspect && word.column() == 1 && beginsItem(word);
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
              last, "the final period needs a blank before it", "write `" + stem + " .`"));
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
