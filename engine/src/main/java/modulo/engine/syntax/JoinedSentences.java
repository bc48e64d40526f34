package modulo.engine.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import modulo.engine.source.Code;
import modulo.engine.source.Diagnostic;
import modulo.engine.source.Mistake;
import modulo.engine.source.Word;
import modulo.engine.term.Names;

/**
 * Parts a statement or a subsort declaration from the next declaration, which it swallowed for lack
 * of a period. That takes the names of the module, since any keyword can also be a name.
 */
public final class JoinedSentences {
  private final Predicate<String> isName;
  private final Consumer<Diagnostic> problems;
  private final Set<String> dropped;

  /** {@code dropped} gets the words of a swallowed declaration that has a mistake of its own. */
  public JoinedSentences(
      Predicate<String> isName, Consumer<Diagnostic> problems, Set<String> dropped) {
    this.isName = isName;
    this.problems = Code.SYNTAX.asDefault(problems);
    this.dropped = dropped;
  }

  /** The declarations that were meant. */
  public List<Declaration> part(List<Declaration> written) {
    List<Declaration> meant = new ArrayList<>();
    for (Declaration declaration : written) {
      List<Word> words = words(declaration);
      if (nextStart(words, 0) == words.size() && !hasRemark(words)) {
        meant.add(declaration);
      } else {
        addParts(words, meant);
      }
    }
    return meant;
  }

  /** The whole sentence, if it is one that reads well with another at its end. */
  private static List<Word> words(Declaration declaration) {
    List<Word> words = new ArrayList<>();
    if (declaration instanceof Declaration.Text text
        && Keywords.STATEMENTS.contains(text.keyword().text())) {
      words.add(text.keyword());
      words.addAll(text.words());
      words.add(text.end());
    } else if (declaration instanceof Declaration.Subsorts subsorts) {
      for (List<Word> level : subsorts.levels()) {
        words.add(level.get(0).start().withText(words.isEmpty() ? "subsort" : "<"));
        words.addAll(level);
      }
      words.add(words.get(words.size() - 1).end().withText("."));
    }
    return words;
  }

  /** The index of the next keyword that can be nothing else, or else the size. */
  private int nextStart(List<Word> words, int start) {
    int depth = 0;
    for (int at = start + 2; at < words.size() - 1; at++) {
      Word before = words.get(at - 1);
      Word word = words.get(at);
      depth += before.is("(") || before.is("[") ? 1 : before.is(")") || before.is("]") ? -1 : 0;
      boolean begins =
          before.is(".")
              ? Keywords.beginsAnyDeclaration(word.text())
                  && !(isName.test(".") && isName.test(word.text()))
              : Keywords.beginsDeclaration(word.text())
                  && word.startsLine()
                  && !isName.test(word.text());
      if (depth <= 0 && begins && !words.get(at + 1).is("]") && !isLabel(words, at)) {
        return at;
      }
    }
    return words.size();
  }

  /** Brackets that are names need not be balanced, so the depth does not show a label. */
  private static boolean isLabel(List<Word> words, int at) {
    return words.get(at - 1).is("label")
        || (words.get(at - 1).is(".") && words.get(at - 2).is("label"));
  }

  private void addParts(List<Word> words, List<Declaration> meant) {
    for (int start = 0, end; start < words.size(); start = end) {
      end = nextStart(words, start);
      List<Word> part = new ArrayList<>(words.subList(start, end));
      if (!part.get(part.size() - 1).is(".") || hasRemark(part)) {
        close(part);
      }
      try {
        meant.add(new Sentence(part).declaration());
      } catch (Mistake mistake) {
        problems.accept(mistake.diagnostic());
        part.forEach(word -> dropped.addAll(Names.split(word.text())));
      }
    }
  }

  /** Whether a period that can only be final is followed by what was meant for a comment. */
  private boolean hasRemark(List<Word> words) {
    int stray = SentenceFailure.strayAfterPeriod(words);
    return stray > 2 && !isName.test(".") && !isName.test(words.get(stray).text());
  }

  /** Ends the words with a period. What was meant for a comment after one is cut off. */
  private void close(List<Word> part) {
    if (hasRemark(part)) {
      int stray = SentenceFailure.strayAfterPeriod(part);
      problems.accept(SentenceFailure.unknownKeyword(part.get(stray)).diagnostic());
      part.subList(stray, part.size()).clear();
      return;
    }
    Word last = part.get(part.size() - 1);
    problems.accept(Mistake.missingPeriod(last).diagnostic());
    part.add(last.end().withText("."));
  }
}
