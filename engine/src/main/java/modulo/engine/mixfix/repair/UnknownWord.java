package modulo.engine.mixfix.repair;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import modulo.engine.mixfix.Classifier;
import modulo.engine.mixfix.TermGrammar;
import modulo.engine.source.Lookalikes;
import modulo.engine.source.Mistake;
import modulo.engine.source.Spelling;
import modulo.engine.source.Word;
import modulo.engine.term.Signature;
import modulo.engine.term.Sort;
import org.jspecify.annotations.Nullable;

/** Explains a word of a term that means nothing in the module. */
final class UnknownWord {
  private static final int LONGEST = 60;
  private static final int MOST_SPLITS = 16;

  private final Probe probe;
  private final int index;
  private final Word word;
  private final String text;

  UnknownWord(Probe probe, int index) {
    this.probe = probe;
    this.index = index;
    word = probe.word(index);
    text = word.text();
  }

  Mistake explain() {
    return Mistake.first(
            () -> Lookalikes.typography(word, plain -> merit(List.of(plain))),
            this::literal,
            this::cramped,
            this::sort,
            this::foreign)
        .orElseGet(this::name);
  }

  private int merit(List<String> replacement) {
    return probe.progress(index, index + 1, probe.words(replacement));
  }

  private boolean isKnown(String piece) {
    return !probe.words(List.of(piece)).get(0).terminals().isEmpty()
        || (piece.equals("-") && text.matches("\\w+-\\d+"));
  }

  private @Nullable Mistake literal() {
    String module =
        switch (Classifier.literalClass(text.equals("0") ? "1" : text)) {
          case TermGrammar.NATURAL -> "NAT";
          case TermGrammar.NEGATIVE -> "INT";
          case TermGrammar.FRACTION -> "RAT";
          case TermGrammar.FLOAT -> "FLOAT";
          case TermGrammar.STRING -> "STRING";
          case TermGrammar.QID -> "QID";
          default -> null;
        };
    return module == null
        ? null
        : new Mistake(
                word, "this module has no literals such as `" + text + "`", "import " + module)
            .unknownName();
  }

  /** Known words with no blanks between them, as in {@code 1+2}. */
  private @Nullable Mistake cramped() {
    List<List<String>> splits = new ArrayList<>();
    if (text.length() <= LONGEST) {
      split(0, new ArrayList<>(), splits, new BitSet());
    }
    if (splits.isEmpty()) {
      return null;
    }
    List<String> best = Collections.max(splits, Comparator.comparingInt(this::merit));
    return index <= probe.stop && merit(best) <= 0 && nearest() != null
        ? null
        : new Mistake(
                word,
                "`" + text + "` is read as one word, since it has no blanks",
                "write `" + String.join(" ", best) + "`")
            .replacing(word, String.join(" ", best));
  }

  /** No cut falls between two letters or digits. {@code dead} holds the cuts that lead nowhere. */
  private void split(int from, List<String> pieces, List<List<String>> splits, BitSet dead) {
    if (from == text.length()) {
      splits.add(List.copyOf(pieces));
      return;
    }
    int before = splits.size();
    for (int to = text.length(); to > from && splits.size() < MOST_SPLITS; to--) {
      boolean cut =
          to == text.length()
              || !Character.isLetterOrDigit(text.charAt(to - 1))
              || !Character.isLetterOrDigit(text.charAt(to));
      if (cut && !dead.get(to) && isKnown(text.substring(from, to))) {
        pieces.add(text.substring(from, to));
        split(to, pieces, splits, dead);
        pieces.remove(pieces.size() - 1);
      }
    }
    dead.set(from, splits.size() == before);
  }

  private @Nullable Mistake sort() {
    Signature signature = probe.syntax.signature();
    String before = index == 0 ? "" : probe.word(index - 1).text();
    int sortAt = text.endsWith(":") ? index + 1 : probe.word(index + 1).is(":") ? index + 2 : -1;
    if (sortAt > 0 && signature.sort(probe.word(sortAt).text()) != null) {
      String joined = text.replace(":", "") + ":" + probe.word(sortAt);
      if (merit(List.of(joined)) >= 0
          && probe.progress(index, sortAt + 1, probe.words(List.of(joined))) > 0) {
        return new Mistake(
                word, "a variable and its sort are written with no blank", "write `" + joined + "`")
            .replacing(word, probe.word(sortAt), joined);
      }
    }
    int cut = text.startsWith(".") && before.equals(")") ? 1 : text.lastIndexOf(':') + 1;
    boolean afterColon =
        (before.equals(":") || before.equals("::"))
            && signature.sortNames().stream()
                .limit(LONGEST)
                .anyMatch(sort -> merit(List.of(sort)) > 0);
    if ((cut == 0 && !afterColon) || cut == text.length() || text.startsWith(":")) {
      return null;
    }
    String sort = text.substring(cut);
    return Mistake.unknown(
        new Word(sort, word.source(), word.line(), word.column() + cut, sort.length()),
        "no sort is named `" + sort + "`",
        signature.sortNames());
  }

  /** A sign or a comment of another language. */
  private @Nullable Mistake foreign() {
    String meant =
        Lookalikes.meantBy(text).stream()
            .filter(sign -> merit(List.of(sign)) > 0)
            .findFirst()
            .orElse(null);
    if (meant != null) {
      return new Mistake(word, "no operator is named `" + text + "`")
          .suggesting(word, meant)
          .unknownName();
    }
    return word.startsLine() ? Lookalikes.comment(word) : null;
  }

  private @Nullable String nearest() {
    List<String> names = new ArrayList<>(probe.syntax.variables().keySet());
    names.addAll(probe.syntax.grammar().grammar.terminals());
    names.removeIf(name -> name.startsWith(" "));
    return Spelling.nearest(text, names);
  }

  private Mistake name() {
    String nearest = nearest();
    boolean named = Character.isLetter(text.charAt(0));
    boolean called = probe.word(index + 1).is("(") && word.touches(probe.word(index + 1));
    String message = "no operator or variable is named `" + text + "`";
    boolean plausible =
        nearest != null
            && ((named && (text.length() > 2 || text.equalsIgnoreCase(nearest)))
                || merit(List.of(nearest)) > 0);
    if (plausible) {
      return new Mistake(word, message).suggesting(word, nearest).unknownName();
    }
    if (!named || called) {
      return new Mistake(
              word,
              "no operator is named `" + text + "`",
              "declare it with `op`, or import the module that has it")
          .unknownName();
    }
    List<Sort> wanted = new KindMismatch(probe).wanted(index, index + 1);
    boolean known = wanted.size() == 1 && !wanted.get(0).isKind();
    String sort = known ? wanted.get(0).name() : "SORT";
    Mistake mistake =
        new Mistake(
                word,
                message,
                "if it is a variable, declare `var %s : %s .` in this module, or write `%s:%s`"
                    .formatted(text, sort, text, sort))
            .unknownName();
    return known ? mistake.replacing(word, text + ":" + sort) : mistake;
  }
}
