package modulo.theories.sccp;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import modulo.engine.source.Lookalikes;
import modulo.engine.source.Mistake;
import modulo.engine.source.Source;
import modulo.engine.source.Spelling;
import modulo.theories.sccp.generated.ParseException;
import modulo.theories.sccp.generated.SccpParser;
import modulo.theories.sccp.generated.SccpParserConstants;
import modulo.theories.sccp.generated.Token;

/** Parses a program, and puts its mistakes of syntax in the user's words. */
final class ProgramReader {
  private static final Set<String> PROCESS_STARTS =
      Set.of("`tell`", "`ask`", "`[`", "`x`", "`r`", "`v`", "`(`");
  private static final Set<String> RELATIONS = Set.of("`<`", "`<=`", "`>`", "`>=`", "`=`", "`=/=`");

  private final SccpParser parser;
  private final List<Mistake> mistakes;

  ProgramReader(Source source, String text, List<Mistake> mistakes) {
    parser = new SccpParser(source, text);
    this.mistakes = mistakes;
  }

  /** The items that are well formed. A mistake before {@code begin} is thrown. */
  SccpTree.Program read() {
    try {
      return parser.program(
          failure -> {
            // Skipping a faulty item may itself have led to the end of the file.
            if (mistakes.isEmpty() || failure.currentToken.next.kind != SccpParserConstants.EOF) {
              mistakes.add(explain(failure));
            }
          });
    } catch (ParseException failure) {
      throw explain(failure);
    }
  }

  private Mistake explain(ParseException failure) {
    Token last = failure.currentToken;
    Token found = last.next;
    Mistake pasted = Lookalikes.typography(parser.word(found));
    if (pasted != null) {
      return pasted;
    }
    Set<String> choices = choices(failure);
    if (choices.contains("`.`") && found.beginLine > last.beginLine) {
      return new Mistake(parser.word(last), "expected `.` after this");
    }
    String expected = "expected " + summary(choices);
    if (found.kind == SccpParserConstants.EOF) {
      return new Mistake(
          parser.word(last.image == null ? found : last), expected + ", but the file ends");
    }
    return new Mistake(
        parser.word(found), expected + ", but found `" + found.image + "`", help(found, choices));
  }

  private static String[] help(Token found, Set<String> choices) {
    String[] keyword =
        Spelling.suggest(
            found.image,
            choices.stream()
                .filter(choice -> choice.matches("`\\w\\w+`"))
                .map(choice -> choice.replace("`", ""))
                .toList());
    return keyword.length == 0
            && choices.contains("a variable")
            && found.image.matches("[a-zA-Z].*")
        ? new String[] {"a variable is a capital letter, followed by capitals and digits"}
        : keyword;
  }

  private static Set<String> choices(ParseException failure) {
    Set<String> choices = new LinkedHashSet<>();
    for (int[] sequence : failure.expectedTokenSequences) {
      choices.add(
          switch (sequence[0]) {
            case SccpParserConstants.EOF -> "nothing after `end`";
            case SccpParserConstants.NAME -> "a variable";
            case SccpParserConstants.NUMBER -> "a number";
            default -> failure.tokenImage[sequence[0]].replace('"', '`');
          });
    }
    return choices;
  }

  private static String summary(Set<String> all) {
    Set<String> choices = new LinkedHashSet<>(all);
    group(choices, Set.of("`root`", "a number"), "a store");
    group(choices, PROCESS_STARTS, "a process");
    group(choices, RELATIONS, "a comparison");
    return String.join(" or ", choices);
  }

  private static void group(Set<String> choices, Set<String> members, String name) {
    if (choices.containsAll(members)) {
      choices.removeAll(members);
      choices.add(name);
    }
  }
}
