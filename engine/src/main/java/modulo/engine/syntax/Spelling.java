package modulo.engine.syntax;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the known name that a misspelt one was meant to be. */
public final class Spelling {
  private static final int LONGEST = 80;

  private Spelling() {}

  /** A line of help that names the nearest candidate, or no line if none is near. */
  public static String[] suggest(String wrong, Iterable<String> candidates) {
    String best = nearest(wrong, candidates);
    return best == null ? new String[0] : new String[] {"did you mean `" + best + "`?"};
  }

  static @Nullable String nearest(String wrong, Iterable<String> candidates) {
    String best = null;
    int limit = wrong.length() > LONGEST ? 0 : (wrong.length() + 1) / 3 + 1;
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - wrong.length()) < limit && !candidate.equals(wrong)) {
        int distance = distance(wrong.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
        if (distance < limit
            || (distance == limit && best != null && candidate.compareTo(best) < 0)) {
          best = candidate;
          limit = Math.max(distance, 1);
        }
      }
    }
    return best;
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
