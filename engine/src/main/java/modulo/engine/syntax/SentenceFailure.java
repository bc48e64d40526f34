package modulo.engine.syntax;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import modulo.engine.source.Lookalikes;
import modulo.engine.source.Mistake;
import modulo.engine.source.Word;
import modulo.engine.term.Attributes;
import org.jspecify.annotations.Nullable;

/** Explains the common slips in a declaration that the fixed grammar refuses. */
public final class SentenceFailure {
  private static final List<String> SIGNS = List.of("->", "~>", "::", ":", "<", "@", "|");
  private static final Set<String> WRONG_ARROWS = Set.of("=>", "-->", ">", "=", "-", "==>", "to");

  private final List<Word> words;
  private final Word keyword;
  private final Word found;
  private final Set<String> expected;

  /** {@code expected} holds what could stand at the index {@code at}, as messages quote it. */
  SentenceFailure(List<Word> words, int at, Set<String> expected) {
    this.words = words;
    this.expected = expected;
    keyword = words.get(0);
    found = words.get(Math.min(at, words.size() - 1));
  }

  public static Mistake unknownKeyword(Word word) {
    return Mistake.first(() -> Lookalikes.typography(word), () -> Lookalikes.comment(word))
        .orElseGet(
            () ->
                Mistake.misspelt(
                    word,
                    "no declaration begins with `" + word + "`",
                    Keywords.declarationWords()));
  }

  /** The index of a foreign comment or a typographic sign that follows a period, or else -1. */
  static int strayAfterPeriod(List<Word> words) {
    for (int at = 1; at < words.size(); at++) {
      Word word = words.get(at);
      if (words.get(at - 1).is(".")
          && (Lookalikes.comment(word) != null || Lookalikes.typography(word) != null)) {
        return at;
      }
    }
    return -1;
  }

  Optional<Mistake> explain() {
    return Mistake.first(this::typography, this::cramped, this::comma, this::shape);
  }

  /** The name of an operator may hold any character, so the search starts after it. */
  private List<Word> afterName() {
    return words.subList(
        keyword.text().startsWith("op") ? Math.max(1, Word.texts(words).indexOf(":")) : 1,
        words.size());
  }

  private @Nullable Mistake typography() {
    return afterName().stream()
        .map(Lookalikes::typography)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private @Nullable Mistake cramped() {
    for (String sign : SIGNS) {
      for (Word word : expected.contains("`" + sign + "`") ? afterName() : List.<Word>of()) {
        String text = word.text();
        if (text.contains(sign)
            && text.length() > sign.length()
            && !text.matches("<[=:]|-->|id:")) {
          String spaced = text.replace(sign, " " + sign + " ").strip();
          return new Mistake(
                  word, "`" + sign + "` needs a blank on each side", "write `" + spaced + "`")
              .replacing(word, spaced);
        }
      }
    }
    return null;
  }

  private @Nullable Mistake comma() {
    if (!found.is(",") || Keywords.CLOSERS.containsKey(keyword.text())) {
      return null;
    }
    return Keywords.IMPORTS.contains(keyword.text())
        ? new Mistake(found, "modules are joined by `+`, not by a comma").replacing(found, " + ")
        : new Mistake(found, "these are separated by blanks, not by commas", "leave out the comma")
            .replacing(found, " ");
  }

  private @Nullable Mistake shape() {
    boolean last = found.equals(words.get(words.size() - 1));
    if (expected.contains("`->`") && last) {
      return afterName().stream()
          .filter(word -> WRONG_ARROWS.contains(word.text()))
          .map(
              word ->
                  new Mistake(
                          word, "expected `->` before the sort of the result, not `" + word + "`")
                      .replacing(word, "->"))
          .findFirst()
          .orElse(
              new Mistake(
                      words.get(words.size() - 2),
                      "expected `->` before the sort of the result",
                      "even a constant has the arrow, as in `op zero : -> Nat .`")
                  .replacing(words.get(words.size() - 2).start(), "-> "));
    }
    if (expected.contains("`<`") && last && !Word.texts(words).contains("<")) {
      return new Mistake(
          words.get(Math.min(2, words.size() - 1)),
          "expected `<` between the smaller sort and the larger");
    }
    if (expected.contains("`]`") && last) {
      return words.stream()
          .filter(word -> word.is("["))
          .reduce((earlier, later) -> later)
          .map(word -> new Mistake(word, "this `[` is never closed"))
          .orElse(null);
    }
    if (expected.equals(Set.of("`:`")) && last && keyword.text().matches("ops?|vars?")) {
      return new Mistake(
          words.get(1),
          "expected `:` after the name",
          keyword.text().startsWith("op")
              ? "an operator is declared as in `op f : Nat Nat -> Nat .`"
              : "a variable is declared as in `var N : Nat .`");
    }
    if (expected.contains("`[`") && Attributes.KEYWORDS.containsKey(found.text())) {
      List<Word> attributes = words.subList(words.indexOf(found), words.size() - 1);
      return new Mistake(found, "attributes stand in brackets", "write `[" + found + "]`")
          .replacing(found, words.get(words.size() - 2), "[" + Word.spaced(attributes) + "]");
    }
    return null;
  }
}
