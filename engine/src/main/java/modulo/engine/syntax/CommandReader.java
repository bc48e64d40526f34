package modulo.engine.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import modulo.engine.source.Code;
import modulo.engine.source.Lookalikes;
import modulo.engine.source.Mistake;
import modulo.engine.source.Spelling;
import modulo.engine.source.Word;
import modulo.engine.syntax.SentenceReader.Ending;
import org.jspecify.annotations.Nullable;

/** Reads one command, as its {@link Shape} directs. */
final class CommandReader {
  private static final String DOWN = "down";

  private final SentenceReader reader;
  private final Shape.Table table;

  CommandReader(SentenceReader reader, Shape.Table table) {
    this.reader = reader;
    this.table = table;
  }

  /** Whether a word begins a command here, where a sentence starts outside any module. */
  boolean begins(Word first) {
    return first.is(DOWN) || table.shape(first.text()) != null;
  }

  /** A command of no known name is read to its period, and left for the caller to refuse. */
  Command read(Word first) {
    String keyword = first.text();
    Shape shape = first.is(DOWN) ? Shape.TERMS : table.shape(keyword);
    Shape.Body body = shape == null ? null : shape.body();
    if (body == Shape.Body.NONE || body == Shape.Body.LINE) {
      List<Word> rest = body == Shape.Body.LINE ? List.of(reader.restOfLine(first)) : List.of();
      return new Command(first, null, null, null, rest, first);
    }
    if (shape == null) {
      refuseLine(first);
    }
    List<Word> words = new ArrayList<>(List.of(first));
    reader.read(words, body == Shape.Body.WORDS ? Ending.ANYWHERE : Ending.LAST_ON_LINE);
    if (body == Shape.Body.TERMS) {
      reader.muteComment();
    }
    if (Keywords.beginsDeclaration(keyword)) {
      throw new Mistake(
          first,
          "`" + keyword + "` stands outside any module",
          "put it between `fmod NAME is` and `endfm`");
    }
    return first.is(DOWN) ? down(words) : command(words, shape);
  }

  private Command command(List<Word> words, @Nullable Shape head) {
    Word first = words.get(0);
    String second = words.get(Math.min(1, words.size() - 1)).text();
    Shape member = head != null && head.family() ? table.shape(first + " " + second) : null;
    Unsupported lacking = member == null ? Unsupported.ofCommand(first.text(), second) : null;
    if (lacking != null && (head == null || head.family())) {
      throw lacking.mistake(first, "this command");
    }
    Word name = member == null ? first : words.get(1).withText(first + " " + second);
    Shape shape = member == null ? head : member;
    List<Word> rest = words.subList(member == null ? 1 : 2, words.size());
    int last = rest.size() - 1;
    if (shape == null || shape.body() != Shape.Body.TERMS) {
      return new Command(first, null, null, null, rest.subList(0, last), rest.get(last))
          .named(name, Set.of());
    }
    Set<String> options = options(rest, shape.options());
    List<Word> sentence = new ArrayList<>(List.of(first));
    sentence.addAll(rest.subList(options.isEmpty() ? 0 : 2 * options.size() + 1, rest.size()));
    return new Sentence(sentence).command(shape.bounds()).named(name, options);
  }

  /** The options in braces at the start. A term may begin with a brace too, and then has none. */
  private static Set<String> options(List<Word> words, Set<String> allowed) {
    Set<String> chosen = new HashSet<>();
    for (int at = 1; at + 2 < words.size(); at += 2) {
      String option = words.get(at).text();
      if (!words.get(at - 1).is(at == 1 ? "{" : ",")
          || !allowed.contains(option)
          || !chosen.add(option)) {
        break;
      }
      if (words.get(at + 1).is("}")) {
        return chosen;
      }
    }
    return Set.of();
  }

  private Command down(List<Word> words) {
    Shape inner =
        words.size() > 4 && words.get(2).is(":") ? table.shape(words.get(3).text()) : null;
    if (inner == null || inner.body() != Shape.Body.TERMS) {
      throw new Mistake(
          words.get(0),
          "expected the name of a module, a colon and a command, as in `down NAT : red up(NAT, 1) .`");
    }
    return command(words.subList(3, words.size()), inner).under(words.get(1));
  }

  /** Refuses what is surely no command, so that it does not swallow the next line. */
  private void refuseLine(Word first) {
    if (Keywords.closesModule(first.text())) {
      throw new Mistake(first, "`" + first + "` closes no module");
    }
    if (first.is("(")) {
      throw skipParenthesised(first);
    }
    if (Keywords.beginsDeclaration(first.text())) {
      return;
    }
    Mistake mistake =
        Mistake.first(() -> Lookalikes.typography(first), () -> Lookalikes.comment(first))
            .orElse(null);
    List<String> unended = List.of("load", "sload", "quit");
    String meant = first.is("exit") ? "quit" : Spelling.nearest(first.text(), unended);
    if (mistake == null && meant != null) {
      mistake =
          new Mistake(first, "no command is named `" + first + "`")
              .coded(Code.UNKNOWN_NAME)
              .suggesting(first, meant);
    }
    if (mistake != null) {
      reader.restOfLine(first);
      throw mistake;
    }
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
}
