package modulo.engine.syntax;

import java.util.List;
import modulo.engine.source.Word;

/**
 * Maude reads a statement or a command in parts, which signs divide. A period can end only the last
 * part, and not as its first word; elsewhere it belongs to a term.
 */
final class Parts {
  /** Stands for any arrow of a search. */
  private static final String ARROW = "=>*";

  private Parts() {}

  /** Whether the last of the words stands where Maude lets no period end the sentence. */
  static boolean isTooEarly(List<Word> words) {
    int start = afterPreamble(words);
    int last = words.size() - 1;
    for (String sign : signs(words)) {
      int at = start + 1;
      int depth = start < last && words.get(start).is("(") ? 1 : 0;
      for (; at < last && (depth > 0 || !isSign(words.get(at), sign)); at++) {
        depth += words.get(at).is("(") ? 1 : words.get(at).is(")") ? -1 : 0;
      }
      start = at + 1;
    }
    return last < start || (last == start && words.get(last).is("."));
  }

  private static boolean isSign(Word word, String sign) {
    return sign.equals(ARROW)
        ? List.of("=>1", "=>+", "=>*", "=>!", "=>#").contains(word.text())
        : word.is(sign);
  }

  /** The signs that must come. */
  private static List<String> signs(List<Word> words) {
    return switch (words.get(0).text()) {
      case "eq" -> List.of("=");
      case "ceq", "cq" -> List.of("=", "if");
      case "rl" -> List.of("=>");
      case "crl" -> List.of("=>", "if");
      case "mb" -> List.of(":");
      case "cmb" -> List.of(":", "if");
      case "sd" -> List.of(":=");
      case "csd" -> List.of(":=", "if");
      case "search" -> List.of(ARROW);
      case "match", "xmatch" -> List.of("<=?");
      case "srew", "srewrite", "dsrew", "dsrewrite" -> List.of("using");
      case "op" -> List.of("to");
      default -> List.of();
    };
  }

  /** The index after the keyword, and after the bounds and the module of a command. */
  private static int afterPreamble(List<Word> words) {
    if (Keywords.beginsAnyDeclaration(words.get(0).text())) {
      return 1;
    }
    int at = 1;
    if (words.size() > 4
        && words.get(1).is("[")
        && words.get(3).is("]")
        && Sentence.isNumber(words.get(2).text())) {
      at = words.get(0).text().matches("red|reduce|parse") ? 1 : 4;
    }
    return words.size() > at + 3 && words.get(at).is("in") && words.get(at + 2).is(":")
        ? at + 3
        : at;
  }
}
