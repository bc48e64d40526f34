package modulo.theories.sccp;

import java.util.List;
import java.util.Map;
import java.util.Set;
import modulo.engine.source.Code;
import modulo.engine.source.GrammarFailure;
import modulo.engine.source.Lookalikes;
import modulo.engine.source.Mistake;
import modulo.engine.source.Source;
import modulo.theories.sccp.generated.ParseException;
import modulo.theories.sccp.generated.SccpParser;
import modulo.theories.sccp.generated.SccpParserConstants;
import modulo.theories.sccp.generated.Token;

/** Parses a program, and puts its mistakes of syntax in the user's words. */
final class ProgramReader {
  private static final Set<String> PROCESS_STARTS =
      Set.of("`tell`", "`ask`", "`[`", "`x`", "`r`", "`v`", "`(`");
  private static final Set<String> RELATIONS = Set.of("`<`", "`<=`", "`>`", "`>=`", "`=`", "`=/=`");

  private static final Map<Integer, String> DESCRIPTIONS =
      Map.of(
          SccpParserConstants.EOF,
          "nothing after `end`",
          SccpParserConstants.NAME,
          "a variable",
          SccpParserConstants.NUMBER,
          "a number");

  private final SccpParser parser;
  private final List<Mistake> mistakes;

  ProgramReader(Source source, List<Mistake> mistakes) {
    parser = new SccpParser(source);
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
    GrammarFailure report =
        new GrammarFailure(failure.expectedTokenSequences, failure.tokenImage, DESCRIPTIONS);
    if (report.choices().contains("`.`") && found.beginLine > last.beginLine) {
      return new Mistake(parser.word(last), "expected `.` after this")
          .coded(Code.SYNTAX)
          .replacing(parser.word(last).end(), " .");
    }
    List<String> keywords = report.spellings("\\w\\w+");
    report.group(Set.of("`root`", "a number"), "a store");
    report.group(PROCESS_STARTS, "a process");
    report.group(RELATIONS, "a comparison");
    if (found.kind == SccpParserConstants.EOF) {
      return report.endsAfter(parser.word(last.image == null ? found : last));
    }
    Mistake mistake = report.found(parser.word(found), keywords);
    return !mistake.isMisspelling()
            && report.choices().contains("a variable")
            && found.image.matches("[a-zA-Z].*")
        ? new Mistake(
            mistake
                .diagnostic()
                .withHelp("a variable is a capital letter, followed by capitals and digits"))
        : mistake;
  }
}
