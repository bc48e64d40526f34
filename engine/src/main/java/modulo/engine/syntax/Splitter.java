package modulo.engine.syntax;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import modulo.engine.source.Diagnostic;
import modulo.engine.source.Lookalikes;
import modulo.engine.source.Mistake;
import modulo.engine.source.Spelling;
import modulo.engine.source.Word;
import modulo.engine.syntax.SentenceReader.Ending;
import modulo.engine.term.Names;
import org.jspecify.annotations.Nullable;

/** Reads a source as modules and commands. After a mistake it goes on with the next sentence. */
public final class Splitter {
  private final SentenceReader reader;
  private final Consumer<Diagnostic> problems;

  public Splitter(Lexer lexer, Consumer<Diagnostic> problems) {
    this.reader = new SentenceReader(lexer, problems);
    this.problems = problems;
  }

  /** The next module or command, or null at the end. */
  public @Nullable Item next() {
    // Declarations in a row outside any module have one cause, so only the first is reported.
    boolean stray = false;
    for (Word first = reader.take(true); first != null; first = reader.take(true)) {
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
        stray = declares || (!closes && !first.is("exit") && !Keywords.beginsItem(first.text()));
      }
    }
    return null;
  }

  /** Whether an unknown word begins a line that reads as the heading of a module. */
  private static boolean isMisspeltOpener(Word word) {
    return !Keywords.beginsSentence(word.text())
        && !Keywords.beginsItem(word.text())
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

  /** Refuses a line that is surely no command, so that it does not swallow the next one. */
  private void requireCommand(Word first) {
    if (Keywords.beginsItem(first.text()) || Keywords.beginsDeclaration(first.text())) {
      return;
    }
    Mistake mistake =
        Mistake.first(() -> Lookalikes.typography(first), () -> Lookalikes.comment(first))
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
      reader.restOfLine(first);
      throw mistake;
    }
  }

  private Command command(Word first) {
    String keyword = first.text();
    if (Keywords.BARE_COMMANDS.contains(keyword) || Keywords.FILE_COMMANDS.contains(keyword)) {
      List<Word> name =
          Keywords.FILE_COMMANDS.contains(keyword) ? List.of(reader.restOfLine(first)) : List.of();
      return new Command(first, null, null, null, name, first);
    }
    if (Keywords.closesModule(keyword)) {
      throw new Mistake(first, "`" + keyword + "` closes no module");
    }
    if (first.is("(")) {
      throw skipParenthesised(first);
    }
    requireCommand(first);
    boolean holdsTerms = Keywords.TERM_COMMANDS.contains(keyword);
    List<Word> words = new ArrayList<>(List.of(first));
    reader.read(
        words,
        holdsTerms || !Keywords.isPlainCommand(keyword) ? Ending.LAST_ON_LINE : Ending.ANYWHERE);
    if (holdsTerms) {
      reader.muteComment();
    }
    if (Keywords.beginsDeclaration(keyword)) {
      throw new Mistake(
          first,
          "`" + keyword + "` stands outside any module",
          "put it between `fmod NAME is` and `endfm`");
    }
    Unsupported lacking =
        Unsupported.ofCommand(keyword, words.size() > 1 ? words.get(1).text() : "");
    if (lacking != null) {
      throw lacking.mistake(first, "this command");
    }
    if (first.is("down")) {
      return down(words);
    }
    int last = words.size() - 1;
    return holdsTerms
        ? new Sentence(words).command(Keywords.boundsOf(keyword))
        : new Command(first, null, null, null, words.subList(1, last), words.get(last));
  }

  /** Passes over the input to Full Maude, or to another loop, that a parenthesis opens. */
  private Mistake skipParenthesised(Word opening) {
    int depth = 1;
    while (depth > 0) {
      Word word = reader.take(false);
      if (word == null) {
        return new Mistake(opening, "this `(` is never closed");
      }
      depth += word.is("(") ? 1 : word.is(")") ? -1 : 0;
    }
    return Unsupported.FULL_MAUDE.mistake(opening, "input in parentheses");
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

  private ModuleText module(Word keyword) {
    List<Word> heading = new ArrayList<>(List.of(keyword));
    Word next = reader.peek();
    while (next != null
        && !(next.is("is") && heading.size() > 1)
        && !(next.startsLine() && SentenceReader.resumes(next))) {
      heading.add(requireNonNull(reader.take(false)));
      next = reader.peek();
    }
    Word last = heading.get(heading.size() - 1);
    boolean headed = next != null && next.is("is");
    heading.add(headed ? requireNonNull(reader.take(false)) : last);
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
    reader.leave();
    if (header == null) {
      throw requireNonNull(failure);
    }
    return new ModuleText(header, declarations, dropped);
  }

  private void readBody(
      Word keyword, Word name, List<Declaration> declarations, Set<String> dropped) {
    String closer = Keywords.CLOSERS.get(keyword.text());
    reader.enter(keyword);
    while (true) {
      Word first = reader.peek();
      if (first == null || Keywords.beginsItem(first.text())) {
        problems.accept(
            Diagnostic.error(
                first == null ? keyword : first,
                "the module `" + name + "` is never closed",
                "end it with `" + closer + "`"));
        return;
      }
      reader.take(false);
      if (SentenceReader.isMisspeltCloser(first)) {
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
    reader.read(words, Ending.BEFORE_MAPPING);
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
      reader.restOfLine(first);
    } else if (known || !reader.endsLine(first)) {
      reader.read(
          words,
          statement ? Ending.BEFORE_KEYWORD : operator ? Ending.AFTER_ARROW : Ending.ANYWHERE);
    }
    if (!known) {
      throw SentenceFailure.unknownKeyword(first);
    }
    return new Sentence(words).declaration();
  }
}
