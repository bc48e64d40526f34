package modulo.engine.naming;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import modulo.engine.source.Spelling;
import org.jspecify.annotations.Nullable;

/** When one name is taken for a misspelling of another. */
final class Likeness {
  private static final CharMatcher DIGIT = CharMatcher.inRange('0', '9');

  private Likeness() {}

  /** A name of one letter is near to every other, and so is no suggestion. */
  static @Nullable String nearest(String name, Set<String> known) {
    return Spelling.nearest(
        name,
        Sets.filter(known, each -> unquoted(each).length() != 1 || each.equalsIgnoreCase(name)));
  }

  /** Names that differ only in their digits are numbered, and not misspelt. */
  static boolean isNear(String other, String name) {
    return unquoted(name).length() >= 3
        && !DIGIT.removeFrom(other).equals(DIGIT.removeFrom(name))
        && Spelling.nearest(name, List.of(other)) != null;
  }

  /**
   * Whether two letters are swapped, or one small letter inside a longer name is added, lost or
   * changed. Names that are meant to differ mostly do so at an end: {@code send} and {@code sent}.
   */
  static boolean isSlip(String other, String name) {
    String a = unquoted(other);
    String b = unquoted(name);
    int at = Arrays.mismatch(a.toCharArray(), b.toCharArray());
    if (at < 0 || at >= Math.min(a.length(), b.length()) || b.length() < 4) {
      return false;
    }
    String x = a.substring(at);
    String y = b.substring(at);
    if (!Character.isLowerCase(x.charAt(0)) || !Character.isLowerCase(y.charAt(0))) {
      return false;
    }
    if (y.length() > 1 && x.equals("" + y.charAt(1) + y.charAt(0) + y.substring(2))) {
      return true;
    }
    return at > 0
        && b.length() >= 5
        && (x.substring(1).equals(y)
            || y.substring(1).equals(x)
            || (y.length() > 1
                && Character.isLowerCase(y.charAt(1))
                && x.substring(1).equals(y.substring(1))));
  }

  /** The name, and the name less each small letter. A slip shares one of these with its source. */
  static List<String> stems(String name) {
    List<String> stems = new ArrayList<>(List.of(name));
    for (int i = 0; i < name.length(); i++) {
      if (Character.isLowerCase(name.charAt(i))) {
        stems.add(name.substring(0, i) + name.substring(i + 1));
      }
    }
    return stems;
  }

  private static String unquoted(String name) {
    return name.startsWith("'") ? name.substring(1) : name;
  }
}
