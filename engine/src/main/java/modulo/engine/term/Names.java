package modulo.engine.term;

import java.util.ArrayList;
import java.util.List;

/**
 * Converts between a name as one token, where a backquote marks a special character or a blank, and
 * the tokens that a user writes for it.
 */
public final class Names {
  private Names() {}

  /** Whether the character is a token by itself unless a backquote precedes it. */
  public static boolean isSpecial(char c) {
    return c == '(' || c == ')' || c == '[' || c == ']' || c == '{' || c == '}' || c == ',';
  }

  public static boolean isSpecial(String token) {
    return token.length() == 1 && isSpecial(token.charAt(0));
  }

  /** Puts a backquote before each special character. */
  public static String escape(String text) {
    StringBuilder result = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      result.append(isSpecial(text.charAt(i)) ? "`" : "").append(text.charAt(i));
    }
    return result.toString();
  }

  /** Removes the backquote before each special character. */
  public static String unescape(String name) {
    if (name.indexOf('`') < 0) {
      return name;
    }
    StringBuilder result = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) != '`' || i + 1 == name.length() || !isSpecial(name.charAt(i + 1))) {
        result.append(name.charAt(i));
      }
    }
    return result.toString();
  }

  /** Joins the tokens of an operator's name into one. */
  public static String join(List<String> tokens) {
    StringBuilder name = new StringBuilder();
    boolean open = false;
    for (String token : tokens) {
      char first = token.charAt(0);
      char last = token.charAt(token.length() - 1);
      if (isSpecial(token) || (open && first != '_' && first != '`')) {
        name.append('`');
      }
      name.append(token);
      open = last != '_' && !isSpecial(last);
    }
    return name.toString();
  }

  /** Splits a name into the tokens of its mixfix form, with {@code _} for each hole. */
  public static List<String> split(String name) {
    List<String> tokens = new ArrayList<>();
    int start = 0;
    boolean quoted = false;
    for (int i = 0; i <= name.length(); i++) {
      char c = i < name.length() ? name.charAt(i) : '`';
      if (quoted && i < name.length()) {
        quoted = c != '"' || name.charAt(i - 1) == '\\';
      } else if (c == '"') {
        quoted = true;
      } else if (c == '`' || c == '_' || isSpecial(c)) {
        if (i > start) {
          tokens.add(name.substring(start, i));
        }
        if (c != '`') {
          tokens.add(String.valueOf(c));
        }
        start = i + 1;
      }
    }
    return tokens;
  }
}
