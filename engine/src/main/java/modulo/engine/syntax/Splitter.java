package modulo.engine.syntax;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import modulo.engine.source.Code;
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
  private final CommandReader commands;
  private final Consumer<Diagnostic> problems;

  public Splitter(Lexer lexer, Shape.Table table, Consumer<Diagnostic> problems) {
    this.problems = Code.SYNTAX.asDefault(problems);
    reader = new SentenceReader(lexer, this.problems);
    commands = new CommandReader(reader, table);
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
          return commands.read(first);
        }
      } catch (Mistake mistake) {
        boolean declares = Keywords.beginsDeclaration(first.text());
        boolean closes = Keywords.closesModule(first.text());
        if (!stray || !(declares || closes)) {
          problems.accept(mistake.diagnostic());
        }
        stray =
            declares
                || (!closes
                    && !first.is("exit")
                    && !Keywords.beginsItem(first.text())
                    && !commands.begins(first));
      }
    }
    return null;
  }

  /** Whether an unknown word begins a line that reads as the heading of a module. */
  private boolean isMisspeltOpener(Word word) {
    return !Keywords.beginsSentence(word.text())
        && !commands.begins(word)
        && Character.isLetter(word.text().charAt(0))
        && word.startsLine()
        && word.source().line(word.line()).matches("\\s*\\S+\\s+\\S.*\\sis\\s*");
  }

  private ModuleText misspeltModule(Word first) {
    String meant = Spelling.nearest(first.text(), Keywords.CLOSERS.keySet());
    Diagnostic problem =
        Diagnostic.error(first, "no module begins with `" + first + "`").coded(Code.UNKNOWN_NAME);
    problems.accept(
        meant == null
            ? problem.withHelp("the keywords are `fmod`, `mod` and the like")
            : problem.suggesting(first, meant));
    return module(first.withText(meant == null ? "mod" : meant));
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
        headed
            ? null
            : new Mistake(last, "expected `is` after the name of the module")
                .replacing(last.end(), " is");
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
    String closer = requireNonNull(Keywords.CLOSERS.get(keyword.text()));
    reader.enter(keyword);
    while (true) {
      Word first = reader.peek();
      if (first == null || Keywords.beginsItem(first.text())) {
        Diagnostic problem =
            Diagnostic.error(
                first == null ? keyword : first,
                "the module `" + name + "` is never closed",
                "end it with `" + closer + "`");
        problems.accept(
            first == null
                ? problem
                : problem
                    .relating(keyword.span(), "the module begins here")
                    .replacing(first.start(), closer + "\n"));
        return;
      }
      reader.take(false);
      if (SentenceReader.isMisspeltCloser(first)) {
        problems.accept(
            Diagnostic.error(first, "no module ends with `" + first + "`")
                .coded(Code.UNKNOWN_NAME)
                .suggesting(first, closer));
        return;
      }
      if (Keywords.closesModule(first.text())) {
        if (!first.text().equals(closer) && keyword.width() == keyword.text().length()) {
          problems.accept(
              Diagnostic.warning(
                      first, "`" + keyword + "` is closed by `" + closer + "`, not `" + first + "`")
                  .relating(keyword.span(), "the module begins here")
                  .replacing(first, closer));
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
      throw new Mistake(first, "this period ends nothing").replacing(first, "");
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
