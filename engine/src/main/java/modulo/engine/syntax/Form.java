package modulo.engine.syntax;

import java.util.List;

/**
 * What a run of words is to be read as. Those with signs, and a term with a strategy, give a {@link
 * Phrase}.
 */
public enum Form {
  TERM(List.of(), ""),
  EQUATION(List.of("="), ""),
  CONDITIONAL_EQUATION(List.of("="), "if"),
  RULE(List.of("=>"), ""),
  CONDITIONAL_RULE(List.of("=>"), "if"),
  MEMBERSHIP(List.of(":"), ""),
  CONDITIONAL_MEMBERSHIP(List.of(":"), "if"),
  MATCH(List.of("<=?"), "such that"),
  SEARCH(List.of("=>1", "=>+", "=>*", "=>!"), "such that"),
  STRATEGY(List.of(), ""),
  REWRITE_USING(List.of(), ""),
  DEFINITION(List.of(), ""),
  CONDITIONAL_DEFINITION(List.of(), "if");

  private final String signs;
  final String beforeCondition;

  Form(List<String> signs, String beforeCondition) {
    this.signs = String.join(" ", signs);
    this.beforeCondition = beforeCondition;
  }

  List<String> signs() {
    return signs.isEmpty() ? List.of() : List.of(signs.split(" ", -1));
  }
}
