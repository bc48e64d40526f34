package modulo.engine.term;

import org.jspecify.annotations.Nullable;

/**
 * Tells from its spelling whether an identifier can name a sort, a kind, a constant or a variable.
 */
public final class QidShape {
  public static final String SORT = ":sort-qid";
  public static final String KIND = ":kind-qid";
  public static final String CONSTANT = ":constant-qid";
  public static final String VARIABLE = ":variable-qid";

  private QidShape() {}

  /** One of the roles above, or {@link Role#QID}. */
  public static String roleOf(String name) {
    String type = typeRole(name, 0);
    int sign = separator(name);
    if (type != null || sign <= 0 || typeRole(name, sign + 1) == null) {
      return type != null ? type : Role.QID;
    }
    return name.charAt(sign) == '.' ? CONSTANT : VARIABLE;
  }

  /** The index of the period or colon before the type of a constant or a variable, or -1. */
  public static int separator(String name) {
    return Math.max(name.lastIndexOf('.'), name.lastIndexOf(':'));
  }

  private static @Nullable String typeRole(String name, int from) {
    if (endOfSort(name, from) == name.length()) {
      return SORT;
    }
    return name.startsWith("`[", from) && endOfList(name, from + 2, "`]") == name.length()
        ? KIND
        : null;
  }

  /** The index after sorts that commas divide and {@code closer} ends, or -1. */
  private static int endOfList(String name, int from, String closer) {
    int at = endOfSort(name, from);
    while (at >= 0 && name.startsWith("`,", at)) {
      at = endOfSort(name, at + 2);
    }
    return at >= 0 && name.startsWith(closer, at) ? at + 2 : -1;
  }

  /** The index after the sort name that starts at {@code from}, or -1. */
  private static int endOfSort(String name, int from) {
    int at = from;
    boolean quoted = false;
    for (; at < name.length(); at++) {
      char c = name.charAt(at);
      if (!quoted
          && (c == '.'
              || c == ':'
              || (c == '`'
                  && at + 1 < name.length()
                  && "[]{},".indexOf(name.charAt(at + 1)) >= 0))) {
        break;
      }
      quoted ^= c == '"';
      at += quoted && c == '\\' && at + 1 < name.length() ? 1 : 0;
    }
    at = at == from ? -1 : at;
    while (at >= 0 && name.startsWith("`{", at)) {
      at = endOfList(name, at + 2, "`}");
    }
    return at;
  }
}
