package modulo.engine.source;

import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the known name that a misspelt one was meant to be. */
public final class Spelling {
  private static final int LONGEST = 80;

  private Spelling() {}

  /**
   * A line of help that names the nearest candidate, or no line if none is near. For a word that
   * has a place, {@link Diagnostic#suggesting} also gives the fix.
   */
  public static String[] suggest(String wrong, Iterable<String> candidates) {
    String best = nearest(wrong, candidates);
    return best == null ? new String[0] : new String[] {question(best)};
  }

  static String question(String meant) {
    return "did you mean `" + meant + "`?";
  }

  public static @Nullable String nearest(String wrong, Iterable<String> candidates) {
    String best = null;
    int least = 0;
    int limit = wrong.length() > LONGEST ? 0 : (wrong.length() + 1) / 3 + 1;
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - wrong.length()) < limit && !candidate.equals(wrong)) {
        int distance = distance(wrong.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
        if (distance < limit
            && (best == null || distance < least || precedes(candidate, best, wrong))) {
          best = candidate;
          least = distance;
          limit = distance + 1;
        }
      }
    }
    return best;
  }

  /** Of two names that are equally near, prefers the one that begins more like the wrong one. */
  private static boolean precedes(String name, String other, String wrong) {
    int longer = commonPrefix(name, wrong) - commonPrefix(other, wrong);
    return longer != 0 ? longer > 0 : name.compareTo(other) < 0;
  }

  private static int commonPrefix(String a, String b) {
    return Arrays.mismatch(a.toCharArray(), b.toCharArray());
  }

  /** Edit distance in which swapping two neighbours is one edit (optimal string alignment). */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
