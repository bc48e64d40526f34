package modulo.engine.source;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Puts the failure of a JavaCC parser in the user's words. */
public final class GrammarFailure {
  private final Set<String> choices = new LinkedHashSet<>();

  /**
   * The first two arguments are fields of a {@code ParseException}, of which each grammar has its
   * own class.
   *
   * @param descriptions what to call each kind of token that has no one spelling; a kind that is
   *     described by the empty string goes unmentioned
   */
  public GrammarFailure(
      int[][] expectedTokenSequences, String[] tokenImage, Map<Integer, String> descriptions) {
    for (int[] sequence : expectedTokenSequences) {
      String image = tokenImage[sequence[0]];
      String spelling = image.substring(1, image.length() - 1).replace("\\\\", "\\");
      choices.add(descriptions.getOrDefault(sequence[0], "`" + spelling + "`"));
    }
    choices.remove("");
  }

  /** What could have stood at the failure: descriptions, and spellings in backquotes. */
  public Set<String> choices() {
    return Collections.unmodifiableSet(choices);
  }

  /** The spellings among the choices that match a regular expression. */
  public List<String> spellings(String regex) {
    return choices.stream()
        .filter(choice -> choice.startsWith("`"))
        .map(choice -> choice.substring(1, choice.length() - 1))
        .filter(spelling -> spelling.matches(regex))
        .toList();
  }

  /** If all of {@code members} are among the choices, calls them by one name. */
  public void group(Set<String> members, String name) {
    if (choices.containsAll(members)) {
      choices.removeAll(members);
      choices.add(name);
    }
  }

  /** Leaves spellings unmentioned. */
  public void omit(List<String> spellings) {
    spellings.forEach(spelling -> choices.remove("`" + spelling + "`"));
  }

  /** The mistake of a word that cannot stand there, and may be a slip for one of the keywords. */
  public Mistake found(Word word, List<String> keywords) {
    return new Mistake(word, expected() + ", but found `" + word + "`")
        .coded(Code.SYNTAX)
        .suggesting(word, Spelling.nearest(word.text(), keywords));
  }

  /** The mistake of a file that ends too soon, after the word {@code last}. */
  public Mistake endsAfter(Word last) {
    return new Mistake(last, expected() + ", but the file ends").coded(Code.SYNTAX);
  }

  private String expected() {
    return "expected " + String.join(" or ", choices);
  }
}
