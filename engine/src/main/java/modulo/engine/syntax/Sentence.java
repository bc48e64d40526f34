package modulo.engine.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import modulo.engine.source.GrammarFailure;
import modulo.engine.source.Limits;
import modulo.engine.source.Mistake;
import modulo.engine.source.Word;
import modulo.engine.syntax.generated.ParseException;
import modulo.engine.syntax.generated.SentenceParser;
import modulo.engine.syntax.generated.SentenceParserConstants;
import modulo.engine.syntax.generated.Token;
import modulo.engine.syntax.generated.TokenManager;
import modulo.engine.term.Attributes;
import modulo.engine.term.Attributes.Valued;
import modulo.engine.term.Names;
import modulo.engine.term.Spelt;

/**
 * The words of one sentence, as the input of the JavaCC grammar. The last word is the one that ends
 * the sentence. A JavaCC token carries the index of its word in {@code beginColumn}.
 */
public final class Sentence implements TokenManager {
  private static final Map<String, Integer> PUNCTUATION = punctuation();

  private interface Production<T> {
    T read(SentenceParser parser) throws ParseException;
  }

  private final List<Word> words;
  private int position;

  Sentence(List<Word> words) {
    this.words = words;
  }

  private static Map<String, Integer> punctuation() {
    Map<String, Integer> kinds = new HashMap<>();
    for (int kind = 0; kind < SentenceParserConstants.tokenImage.length; kind++) {
      String image = image(kind);
      if (!Character.isLetter(image.charAt(0))) {
        kinds.put(image, kind);
      }
    }
    return Map.copyOf(kinds);
  }

  private static String image(int kind) {
    String quoted = SentenceParserConstants.tokenImage[kind];
    return quoted.substring(1, quoted.length() - 1);
  }

  Header header() {
    return read(SentenceParser::header);
  }

  Declaration declaration() {
    return read(SentenceParser::declaration);
  }

  Declaration viewItem() {
    return read(SentenceParser::viewItem);
  }

  Command command(int bounds) {
    return read(parser -> parser.command(bounds), true);
  }

  private <T> T read(Production<T> production) {
    String keyword = words.get(0).text();
    return read(production, Keywords.STATEMENTS.contains(keyword) || keyword.endsWith("sd"));
  }

  private <T> T read(Production<T> production, boolean terms) {
    Limits.requireNesting(words, terms ? Limits.TERM_NESTING : Limits.NESTING);
    try {
      return production.read(new SentenceParser(this));
    } catch (ParseException e) {
      throw explain(e);
    }
  }

  private Mistake explain(ParseException failure) {
    int at = failure.currentToken.next.beginColumn;
    for (int i = 1; i <= at && i < end(); i++) {
      if ((words.get(i).startsLine() || i == at)
          && Keywords.beginsDeclaration(words.get(i).text())) {
        return Mistake.missingPeriod(words.get(i - 1));
      }
    }
    GrammarFailure report =
        new GrammarFailure(
            failure.expectedTokenSequences,
            failure.tokenImage,
            Map.of(
                SentenceParserConstants.WORD,
                image(SentenceParserConstants.WORD),
                SentenceParserConstants.END,
                "`" + word(end()) + "`"));
    report.omit(List.of("{"));
    return new SentenceFailure(words, at, report.choices())
        .explain()
        .orElseGet(() -> report.found(word(at), List.of()));
  }

  public Mistake expected(String what, int at) {
    return new Mistake(word(at), "expected " + what + ", but found `" + word(at) + "`");
  }

  @Override
  public Token getNextToken() {
    int index = position++;
    Token token =
        new Token(index > end() ? SentenceParserConstants.EOF : kind(index), word(index).text());
    token.beginColumn = Math.min(index, end() + 1);
    return token;
  }

  private int kind(int index) {
    String text = words.get(index).text();
    if (index == end()) {
      return SentenceParserConstants.END;
    }
    if (index > 0) {
      return isIdleSign(index)
          ? SentenceParserConstants.WORD
          : PUNCTUATION.getOrDefault(text, SentenceParserConstants.WORD);
    }
    return switch (text) {
      case "sort", "sorts" -> SentenceParserConstants.SORT;
      case "subsort", "subsorts" -> SentenceParserConstants.SUBSORT;
      case "op" -> SentenceParserConstants.OP;
      case "ops" -> SentenceParserConstants.OPS;
      case "class" -> SentenceParserConstants.CLASS;
      case "subclass", "subclasses" -> SentenceParserConstants.SUBCLASS;
      case "strat", "strats" -> SentenceParserConstants.STRAT;
      case "msg" -> SentenceParserConstants.MSG;
      case "msgs" -> SentenceParserConstants.MSGS;
      case "var", "vars" -> SentenceParserConstants.VAR;
      default ->
          Keywords.IMPORTS.contains(text)
              ? SentenceParserConstants.IMPORT
              : SentenceParserConstants.STATEMENT;
    };
  }

  /** Whether a sign has no part in this kind of sentence, so that it can only be a name. */
  private boolean isIdleSign(int index) {
    String keyword = words.get(0).text();
    return switch (words.get(index).text()) {
      case "+", "*" ->
          !(Keywords.IMPORTS.contains(keyword) || Keywords.opensModule(keyword))
              || isInProfile(index);
      case "|" -> !keyword.equals("class");
      case "@" -> Keywords.SIGNATURE.contains(keyword);
      default -> false;
    };
  }

  /** Whether an index lies between the colon and the {@code to} of an item of a renaming. */
  private boolean isInProfile(int index) {
    int at = index;
    while (at > 1 && !List.of(":", "to", "(", ")").contains(words.get(at).text())) {
      at--;
    }
    if (!words.get(at).is(":")) {
      return false;
    }
    for (int depth = 0; at > 1 && !(depth == 0 && words.get(at).is("(")); at--) {
      depth += words.get(at).is(")") ? 1 : words.get(at).is("(") ? -1 : 0;
    }
    return words.get(at).is("(") && words.get(at - 1).is("*");
  }

  /** Whether a word of the sentence has a meaning in the grammar, and is no bracket or comma. */
  public boolean isSign(int index) {
    return index < end()
        && PUNCTUATION.containsKey(word(index).text())
        && !Names.isSpecial(word(index).text());
  }

  public Word word(int index) {
    return words.get(Math.min(index, end()));
  }

  /** The index of the word that ends the sentence. */
  public int end() {
    return words.size() - 1;
  }

  /** The index of the next {@code text} outside parentheses, or else of the end. */
  public int next(String text, int from) {
    int at = from - 1;
    while (at < end() && !(at >= from && words.get(at).is(text))) {
      at = words.get(at).is("(") ? afterGroup(at) : at + 1;
    }
    return Math.min(at, end());
  }

  /** The index after the bracket that closes the one at {@code open}. */
  private int afterGroup(int open) {
    String opener = words.get(open).text();
    String closer = opener.equals("(") ? ")" : "]";
    int depth = 0;
    int at = open;
    do {
      depth += words.get(at).is(opener) ? 1 : words.get(at).is(closer) ? -1 : 0;
      at++;
    } while (depth > 0 && at < end());
    return at;
  }

  /** The index after the words that belong to an attribute, which begin at {@code from}. */
  public int attributeEnd(Word name, int from) {
    Spelt valued = Attributes.KEYWORDS.get(name.text());
    boolean sided = valued == Valued.LEFT || valued == Valued.RIGHT;
    if (sided || valued == Valued.IDENTITY) {
      int at = sided ? from + 1 : from;
      int first = at;
      while (at < end()
          && !words.get(at).is("]")
          && (at == first || !Attributes.KEYWORDS.containsKey(words.get(at).text()))) {
        at = words.get(at).is("(") || words.get(at).is("[") ? afterGroup(at) : at + 1;
      }
      return Math.min(at, end());
    }
    if (word(from).is("(")) {
      return afterGroup(from);
    }
    boolean single = valued == Valued.PRECEDENCE || valued == Valued.METADATA;
    return single && from < end() && !word(from).is("]") ? from + 1 : from;
  }

  /**
   * Whether {@code [n]} stands at an index, before other words. Where two bounds are allowed, so
   * may {@code [n, m]} and {@code [, m]}.
   */
  public boolean hasBoundsAt(int index, int allowed) {
    int at = isNumber(word(index + 1).text()) ? index + 2 : index + 1;
    at += allowed > 1 && word(at).is(",") && isNumber(word(at + 1).text()) ? 2 : 0;
    return word(index).is("[") && at > index + 1 && word(at).is("]") && at + 1 < end();
  }

  /** Whether the text is all digits. */
  public static boolean isNumber(String text) {
    int digits = 0;
    while (digits < text.length() && text.charAt(digits) >= '0' && text.charAt(digits) <= '9') {
      digits++;
    }
    return digits > 0 && digits == text.length();
  }

  /** The words from one index up to another, as the name of a sort. */
  public Word sortName(int from, int to) {
    return words
        .get(from)
        .through(
            words.get(to - 1),
            Names.unescape(String.join("", Word.texts(words.subList(from, to)))));
  }

  /** The name of a view or a parameter, as the names of sorts have it: without backquotes. */
  public static Word inSortName(Word name) {
    return name.withText(Names.unescape(name.text()));
  }

  /** The name of an operator as one word, without parentheses that enclose all of it. */
  public static Word operatorName(List<Word> parts, Word keyword) {
    if (parts.isEmpty()) {
      throw new Mistake(keyword, "an operator needs a name");
    }
    int depth = 0;
    int firstClose = 0;
    for (; firstClose < parts.size(); firstClose++) {
      depth += parts.get(firstClose).is("(") ? 1 : parts.get(firstClose).is(")") ? -1 : 0;
      if (depth == 0) {
        break;
      }
    }
    List<Word> name =
        parts.size() > 2 && firstClose == parts.size() - 1 ? parts.subList(1, firstClose) : parts;
    return name.get(0).through(name.get(name.size() - 1), Names.join(Word.texts(name)));
  }

  /** Whether a word can be part of a list such as {@code a, b}, where each is a name by itself. */
  private static boolean isListed(Word word) {
    return word.is(",") || !(Names.isSpecial(word.text()) || word.text().contains("_"));
  }

  /** The names after {@code ops}, which blanks outside parentheses divide. */
  public static List<Word> operatorNames(List<Word> parts) {
    List<Word> names = new ArrayList<>();
    int start = 0;
    int depth = 0;
    for (int i = 0; i < parts.size(); i++) {
      depth += parts.get(i).is("(") ? 1 : parts.get(i).is(")") ? -1 : 0;
      boolean group = parts.get(start).is("(") && parts.get(i).is(")");
      if (i + 1 == parts.size()
          || (depth == 0 && (group || !parts.get(i).touches(parts.get(i + 1))))) {
        List<Word> run = parts.subList(start, i + 1);
        if (run.stream().allMatch(Sentence::isListed)) {
          run.forEach(word -> names.add(operatorName(List.of(word), word)));
        } else {
          names.add(operatorName(run, parts.get(i)));
        }
        start = i + 1;
      }
    }
    return names;
  }

  /** The index of the {@code to} in {@code to term}, or -1. */
  public int mapsToTerm(int from) {
    int at = next("to", from + 1);
    while (at < end()
        && !((word(at + 1).is("term") || word(at + 1).is("expr")) && at + 2 < end())) {
      at = next("to", at + 1);
    }
    return at < end() ? at : -1;
  }

  public void requireMappingKeyword(Word keyword) {
    if (!Keywords.MAPPINGS.contains(keyword.text())) {
      throw Mistake.misspelt(
          keyword,
          "expected `sort`, `op` or `label`, but found `" + keyword + "`",
          Keywords.MAPPINGS);
    }
  }

  /** The index after the new name of an operator, which may itself hold brackets and commas. */
  public int targetEnd(int from, boolean listed) {
    int at = from;
    while (at < end()) {
      boolean nextItem =
          word(at).is(")") || (word(at).is(",") && Keywords.MAPPINGS.contains(word(at + 1).text()));
      if ((listed && nextItem)
          || (at > from
              && word(at).is("[")
              && Attributes.KEYWORDS.containsKey(word(at + 1).text()))) {
        break;
      }
      at = word(at).is("(") ? afterGroup(at) : at + 1;
    }
    return at;
  }
}
