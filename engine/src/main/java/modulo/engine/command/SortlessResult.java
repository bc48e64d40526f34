package modulo.engine.command;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import modulo.engine.print.Printer;
import modulo.engine.source.Diagnostic;
import modulo.engine.source.Word;
import modulo.engine.spi.Job;
import modulo.engine.syntax.Command;
import modulo.engine.syntax.Lexer;
import modulo.engine.term.Names;
import modulo.engine.term.Rank;
import modulo.engine.term.Sort;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.term.Variable;

/** Warns of a result that has only a kind, at the innermost subterm without a sort. */
final class SortlessResult {
  private static final int QUOTED_LENGTH = 80;
  private static final int MOST_QUOTED = 4;

  private SortlessResult() {}

  /** Says nothing if a built-in operator has already told why it is stuck. */
  static void report(Job job, Term result) {
    if (!result.sort().isKind() || !result.isSorted() || job.context().hasWarned()) {
      return;
    }
    Term culprit = innermost(result);
    if (culprit instanceof Variable) {
      return;
    }
    String text =
        new Printer(job.input().module().syntax(), Printer.Option.with(), Set.of()).print(culprit);
    String quoted =
        text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + " ..." : text;
    job.context()
        .report(
            Diagnostic.warning(
                place(job.input().command(), Lexer.tokens(text), culprit.symbol()),
                "the result has only the kind "
                    + result.sort()
                    + ", because `"
                    + quoted
                    + "` has no sort",
                reason(culprit)));
  }

  private static Term innermost(Term result) {
    Term term = result;
    int at = 0;
    while (at < term.size()) {
      Term argument = term.argument(at++);
      if (argument.sort().isKind()) {
        term = argument;
        at = 0;
      }
    }
    return term;
  }

  private static String reason(Term term) {
    Symbol symbol = term.symbol();
    String name = "`" + Names.unescape(symbol.name()) + "`";
    List<Rank> total = symbol.ranks().stream().filter(rank -> !rank.range().isKind()).toList();
    if (total.isEmpty()) {
      return name
          + " is declared on kinds only, and no equation or membership gave this term a sort";
    }
    String given =
        IntStream.range(0, term.size())
            .mapToObj(i -> term.argument(i).sort().name())
            .limit(Math.max(symbol.arity(), MOST_QUOTED))
            .collect(Collectors.joining(" "));
    List<String> declared =
        total.stream()
            .map(rank -> rank.domain().stream().map(Sort::name).collect(Collectors.joining(" ")))
            .distinct()
            .toList();
    return name
        + " is given `"
        + given
        + "`, but is declared for `"
        + String.join("`, `", declared.subList(0, Math.min(declared.size(), MOST_QUOTED)))
        + (declared.size() > MOST_QUOTED ? "` and others" : "`");
  }

  /** Where the term is written; or else its operator, if only once; or else the keyword. */
  private static Word place(Command command, List<String> tokens, Symbol symbol) {
    List<Word> words = command.words();
    List<String> texts = Word.texts(words);
    int at = tokens.size() > QUOTED_LENGTH ? -1 : Collections.indexOfSubList(texts, tokens);
    if (at >= 0) {
      return words.get(at).through(words.get(at + tokens.size() - 1), texts.get(at));
    }
    String sign =
        Names.split(symbol.name()).stream()
            .filter(token -> !token.equals("_"))
            .findFirst()
            .orElse("");
    return Collections.frequency(texts, sign) == 1
        ? words.get(texts.indexOf(sign))
        : command.keyword();
  }
}
