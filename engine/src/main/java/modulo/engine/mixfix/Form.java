package modulo.engine.mixfix;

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
  public final String beforeCondition;

  Form(List<String> signs, String beforeCondition) {
    this.signs = String.join(" ", signs);
    this.beforeCondition = beforeCondition;
  }

  /** The word that begins a statement of this form; empty for the other forms. */
  public String keyword() {
    return switch (this) {
      case EQUATION -> "eq";
      case CONDITIONAL_EQUATION -> "ceq";
      case RULE -> "rl";
      case CONDITIONAL_RULE -> "crl";
      case MEMBERSHIP -> "mb";
      case CONDITIONAL_MEMBERSHIP -> "cmb";
      case DEFINITION -> "sd";
      case CONDITIONAL_DEFINITION -> "csd";
      default -> "";
    };
  }

  public boolean isStatement() {
    return !keyword().isEmpty();
  }

  public List<String> signs() {
    return signs.isEmpty() ? List.of() : List.of(signs.split(" ", -1));
  }
}
