package modulo.theories.hccs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import modulo.engine.source.GrammarFailure;
import modulo.engine.source.Lookalikes;
import modulo.engine.source.Mistake;
import modulo.engine.source.Source;
import modulo.engine.source.Word;
import modulo.theories.hccs.HccsTree.Specification;
import modulo.theories.hccs.generated.HccsParser;
import modulo.theories.hccs.generated.HccsParserConstants;
import modulo.theories.hccs.generated.ParseException;
import modulo.theories.hccs.generated.Token;

/** Parses a file. After a failure it goes on at the next sentence, block or definition. */
final class Parsing implements HccsParser.Recovery {
  static final Set<String> SENTENCES =
      Set.of("sort var vars op ops eq quotient inc start values require prop".split(" "));
  private static final Set<String> BLOCKS = Set.of("dth", "bth", "system");

  private final HccsParser parser;
  private final Mistakes mistakes;

  private Parsing(HccsParser parser, Mistakes mistakes) {
    this.parser = parser;
    this.mistakes = mistakes;
  }

  static Specification read(Source source, Mistakes mistakes) {
    HccsParser parser = new HccsParser(source);
    return parser.file(new Parsing(parser, mistakes));
  }

  @Override
  public List<Word> inBlock(ParseException failure, Token opening) {
    mistakes.add(explain(failure, parser));
    while (!isOutsideBlock()
        && !parser.getToken(1).image.equals("end")
        && (parser.getToken(1) == opening || !beginsSentence())) {
      parser.getNextToken();
    }
    return wordsFrom(opening);
  }

  @Override
  public List<Word> inFile(ParseException failure, Token opening) {
    mistakes.add(explain(failure, parser));
    while (parser.getToken(1) == opening || !isOutsideBlock()) {
      if (parser.getToken(1).kind == HccsParserConstants.EOF) {
        break;
      }
      parser.getNextToken();
    }
    return wordsFrom(opening);
  }

  @Override
  public boolean isOutsideBlock() {
    Token next = parser.getToken(1);
    return next.kind == HccsParserConstants.EOF
        || (BLOCKS.contains(next.image) && (beginsLine() || parser.getToken(3).image.equals("is")))
        || beginsDefinition();
  }

  private boolean beginsLine() {
    return parser.getToken(1).beginLine > parser.token.endLine;
  }

  private boolean beginsSentence() {
    return SENTENCES.contains(parser.getToken(1).image)
        && (beginsLine() || parser.token.image.equals(".") || parser.token.image.equals("]"));
  }

  /** Whether {@code (A =def} or {@code (A(a, b) =def} comes next. */
  private boolean beginsDefinition() {
    if (!parser.getToken(1).image.equals("(")) {
      return false;
    }
    int at = 3;
    if (parser.getToken(at).image.equals("(")) {
      do {
        at += 2;
      } while (parser.getToken(at).image.equals(","));
      at++;
    }
    return parser.getToken(at).image.equals("=def");
  }

  private List<Word> wordsFrom(Token opening) {
    List<Word> words = new ArrayList<>();
    for (Token each = opening; each != parser.getToken(1); each = each.next) {
      words.add(parser.word(each));
    }
    return words;
  }

  private static Mistake explain(ParseException failure, HccsParser parser) {
    Token last = failure.currentToken;
    Token found = last.next;
    Mistake pasted = Lookalikes.typography(parser.word(found));
    if (pasted != null) {
      return pasted;
    }
    GrammarFailure report =
        new GrammarFailure(
            failure.expectedTokenSequences,
            failure.tokenImage,
            Map.of(HccsParserConstants.EOF, "", HccsParserConstants.NAME, "a name"));
    List<String> keywords =
        found.kind == HccsParserConstants.NAME ? report.spellings("=?[a-z]+") : List.of();
    if (report.choices().contains("a name")) {
      // The unreserved keywords are names too.
      report.omit(report.spellings("(?!(if|tau|can)$)[a-z]+"));
    }
    return found.kind == HccsParserConstants.EOF
        ? report.endsAfter(parser.word(last.image == null ? found : last))
        : report.found(parser.word(found), keywords);
  }
}
