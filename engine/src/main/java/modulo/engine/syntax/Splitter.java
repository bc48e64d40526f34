package modulo.engine.syntax;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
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
        if (Keywords.opensModule(first.text())) {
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

  private ModuleText module(Word written) {
    Word keyword = written.is(Keywords.OLD_OPENER) ? written.withText("fmod") : written;
    Header header = wellFormedHeader(keyword);
    List<Declaration> declarations = new ArrayList<>();
    Set<String> dropped = new HashSet<>();
    List<Word> heading = new ArrayList<>(List.of(keyword));
    Mistake failure = header == null ? faultyHeader(heading) : null;
    if (header != null) {
      reader.declare(header);
    }
    readBody(written, header == null ? heading.get(1) : header.name(), declarations, dropped);
    reader.leave();
    if (header == null) {
      throw requireNonNull(failure);
    }
    return new ModuleText(header, declarations, dropped);
  }

  /**
   * Takes the words up to the first {@code is} that ends a heading; if none does, it takes none.
   */
  private @Nullable Header wellFormedHeader(Word keyword) {
    List<Word> heading = new ArrayList<>(List.of(keyword));
    int depth = 0;
    for (Word word = reader.take(false); word != null; word = reader.take(false)) {
      boolean mustBeName =
          List.of("from", "to", "+").contains(heading.get(heading.size() - 1).text());
      heading.add(word);
      depth += word.is("(") || word.is("{") ? 1 : word.is(")") || word.is("}") ? -1 : 0;
      if (word.is("is") && depth == 0 && heading.size() > 2) {
        try {
          return new Sentence(heading).header();
        } catch (Mistake mistake) {
          if (!mustBeName) {
            break;
          }
        }
      } else if (word.is(".")
          && heading.size() > 2
          && !mustBeName
          && (depth <= 0
              || Keywords.closesModule(requireNonNullElse(reader.peek(), word).text()))) {
        break;
      }
    }
    reader.unread(heading, 1);
    return null;
  }

  /** Adds the words of a heading that has a mistake, and returns that. */
  private Mistake faultyHeader(List<Word> heading) {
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
    try {
      if (headed) {
        new Sentence(heading).header();
      }
    } catch (Mistake mistake) {
      return mistake;
    }
    return new Mistake(last, "expected `is` after the name of the module")
        .replacing(last.end(), " is");
  }

  private void readBody(
      Word keyword, Word name, List<Declaration> declarations, Set<String> dropped) {
    boolean old = keyword.is(Keywords.OLD_OPENER);
    String closer = old ? "endo" : requireNonNull(Keywords.CLOSERS.get(keyword.text()));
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
      boolean oldCloser = Keywords.OLD_CLOSERS.contains(first.text());
      if (!oldCloser && SentenceReader.isMisspeltCloser(first)) {
        problems.accept(
            Diagnostic.error(first, "no module ends with `" + first + "`")
                .coded(Code.UNKNOWN_NAME)
                .suggesting(first, closer));
        return;
      }
      if (oldCloser || Keywords.closesModule(first.text())) {
        if (!(old ? oldCloser : first.is(closer)) && keyword.width() == keyword.text().length()) {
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
    String keyword = words.get(0).text();
    return sentence(
        words,
        keyword.startsWith("var") ? Ending.AFTER_COLON : Ending.BEFORE_MAPPING,
        Sentence::viewItem);
  }

  /** Reads a sentence. If it lacks its period, both it and the next are kept. */
  private Declaration sentence(
      List<Word> words, Ending ending, Function<Sentence, Declaration> parser) {
    try {
      reader.read(words, ending);
    } catch (Mistake mistake) {
      Word last = words.get(words.size() - 1);
      if (!mistake.diagnostic().equals(Mistake.missingPeriod(last).diagnostic())) {
        throw mistake;
      }
      return firstOf(words, words.size(), parser).orElseThrow(() -> mistake);
    }
    try {
      Declaration declaration = parser.apply(new Sentence(words));
      reader.accept();
      return declaration;
    } catch (Mistake mistake) {
      for (int at = 2; at < words.size() - 1; at++) {
        if (Keywords.beginsAnyDeclaration(words.get(at).text())) {
          Optional<Declaration> first = firstOf(words, at, parser);
          if (first.isPresent()) {
            return first.get();
          }
        }
      }
      for (int at = 2; at < words.size() - 1; at++) {
        if (Keywords.beginsDeclaration(words.get(at).text()) && words.get(at).startsLine()) {
          reader.unread(words, at);
        }
      }
      throw mistake;
    }
  }

  /** The declaration that the first words make with a period. If they do, the rest are unread. */
  private Optional<Declaration> firstOf(
      List<Word> words, int count, Function<Sentence, Declaration> parser) {
    Word last = words.get(count - 1);
    List<Word> ended = new ArrayList<>(words.subList(0, count));
    ended.add(last.end().withText("."));
    try {
      Declaration declaration = parser.apply(new Sentence(ended));
      problems.accept(Mistake.missingPeriod(last).diagnostic());
      reader.unread(words, count);
      return Optional.of(declaration);
    } catch (Mistake mistake) {
      return Optional.empty();
    }
  }

  private Declaration declaration(List<Word> words) {
    Word first = words.get(0);
    if (first.is(".")) {
      throw new Mistake(first, "this period ends nothing").replacing(first, "");
    }
    if (Keywords.beginsAnyDeclaration(first.text())) {
      return sentence(words, ending(first.text()), Sentence::declaration);
    }
    if (Lookalikes.comment(first) != null || first.text().matches("[—–].*")) {
      reader.restOfLine(first);
    } else if (!reader.endsLine(first)) {
      reader.read(words, Ending.BEFORE_KEYWORD);
    }
    throw SentenceFailure.unknownKeyword(first);
  }

  private static Ending ending(String keyword) {
    return switch (keyword) {
      case "op", "ops", "msg", "msgs" -> Ending.AFTER_ARROW;
      case "var", "vars", "strat", "strats" -> Ending.AFTER_COLON;
      case "sd", "csd" -> Ending.BEFORE_KEYWORD;
      default -> Keywords.STATEMENTS.contains(keyword) ? Ending.BEFORE_KEYWORD : Ending.ANYWHERE;
    };
  }
}
