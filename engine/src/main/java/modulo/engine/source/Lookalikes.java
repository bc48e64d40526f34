package modulo.engine.source;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** What people write in the place of the language's own signs, or paste from a paper. */
public final class Lookalikes {
  /** Each typographic character, and then the plain texts that it may stand for. */
  private static final Map<String, List<String>> TYPOGRAPHY =
      table(
          """
          “ " ; ” " ; „ " ; « " ; » " ; ″ " ; ‘ ' ; ’ ' ; ′ ' ; ´ ' ; → -> => ; ⟶ -> => ; ↦ |-> ;
          ⇒ => ; ⟹ => ; ⇝ ~> ; ↝ ~> ; ← <- ; ⇐ <= ; ≤ <= < ; ≥ >= ; ≠ =/= ; ≡ == ; ≔ := ; ∧ /\\ and ;
          ∨ \\/ or ; ¬ not ~ ; − - ; – - -- ; — --- -- ; ‐ - ; ‑ - ; × * ; ∗ * ; · . * ; ∣ | ; ∥ || ;
          ∼ ~ ; ˜ ~ ; ⟨ < ; ⟩ > ; … ... ; ∶ : ; ： : ; ﬁ fi ; ﬂ fl ; ﬀ ff ; □ [] ; ◇ <> ; ⊨ |=
          """);

  /** Each sign that is right elsewhere, and then those that it is mistaken for. */
  private static final Map<String, List<String>> CONFUSIONS =
      table(
          """
          = == => <=? := =>* ; == = := => ; => = =>* ; -> => = =>* ; --> => ; ==> => ; := = ; :: : ;
          : :: ; ->* =>* ; ->! =>! ; and /\\ ; , /\\ ; /\\ and ; \\/ or ; && and /\\ ; & and /\\ ;
          || or ; ! not ; != =/= ; /= =/= ; <> =/= ; =< <= ; <= <=? ; % rem ; mod rem ; / quo ;
          div quo ; endif fi ; end fi ; when if ; where if s.t. ; if s.t. ; st s.t. ; s.t. if
          """);

  private static final List<String> COMMENTS = List.of("//", "/*", "--", "**", "#", "%", ";;");

  private Lookalikes() {}

  private static Map<String, List<String>> table(String rows) {
    Map<String, List<String>> table = new HashMap<>();
    for (String row : rows.strip().split("\\s;\\s", -1)) {
      List<String> words = List.of(row.split(" ", -1));
      table.put(words.get(0), words.subList(1, words.size()));
    }
    return Map.copyOf(table);
  }

  /** The signs that may have been meant by one. */
  public static List<String> meantBy(String sign) {
    return CONFUSIONS.getOrDefault(sign, List.of());
  }

  /** The mistake of a word that has a typographic or an invisible character; else null. */
  public static @Nullable Mistake typography(Word word) {
    return typography(word, plain -> 0);
  }

  /** As the other, and of several plain spellings it suggests the first of most {@code merit}. */
  public static @Nullable Mistake typography(Word word, ToIntFunction<String> merit) {
    String text = word.text();
    for (int at = 0; at < text.length() && !text.startsWith("\""); at++) {
      String sign = text.substring(at, at + 1);
      Word place = new Word(sign, word.source(), word.line(), word.column() + at, 1);
      if (Character.getType(text.charAt(at)) == Character.FORMAT) {
        return new Mistake(
                place,
                "there is an invisible character here, U+%04X".formatted((int) text.charAt(at)),
                "delete it, or type the word again")
            .coded(Code.SYNTAX)
            .replacing(place, "");
      }
      List<String> plain = TYPOGRAPHY.get(sign);
      if (plain != null) {
        String best =
            Collections.max(
                plain, Comparator.comparingInt(each -> merit.applyAsInt(text.replace(sign, each))));
        String what = "\"'".contains(best) ? "quote" : best.matches(".+>|<-") ? "arrow" : "sign";
        Mistake mistake =
            new Mistake(
                    place,
                    "`" + sign + "` is a typographic " + what + ", which has no meaning here",
                    "write the plain ASCII `" + best + "`")
                .coded(Code.SYNTAX);
        return best.equals("\"") ? requoted(mistake, place) : mistake.replacing(place, best);
      }
    }
    return null;
  }

  /** Adds the fix for an opening quote, which must also mend the one that closes it. */
  private static Mistake requoted(Mistake mistake, Word opening) {
    String line = opening.source().line(opening.line());
    for (int at = opening.column(); at < line.length(); at++) {
      String sign = line.substring(at, at + 1);
      if (sign.equals("\"") || TYPOGRAPHY.getOrDefault(sign, List.of()).contains("\"")) {
        Word closing = new Word(sign, opening.source(), opening.line(), at + 1, 1);
        return mistake.replacing(
            opening, closing, '"' + line.substring(opening.column(), at) + '"');
      }
    }
    return mistake.replacing(opening, "\"");
  }

  /** The mistake of a word that begins a comment in other languages; else null. */
  public static @Nullable Mistake comment(Word word) {
    return COMMENTS.stream().anyMatch(word.text()::startsWith)
        ? new Mistake(
                word,
                "`" + word + "` does not begin a comment",
                "a comment begins with `---` or `***`")
            .coded(Code.SYNTAX)
            .replacing(word.start(), "--- ")
        : null;
  }
}
