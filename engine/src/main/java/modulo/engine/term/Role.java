package modulo.engine.term;

import java.util.Set;

/** The {@code special} roles that the core of the engine gives a meaning. */
public final class Role {
  public static final String TRUE = "true";
  public static final String FALSE = "false";
  public static final String BRANCH = "branch";
  public static final String EQUAL = "equal";
  public static final String UNEQUAL = "unequal";
  public static final String SORT_TEST = "sort-test";
  public static final String CONNECTIVE = "connective";
  public static final String ZERO = "zero";
  public static final String SUCCESSOR = "successor";
  public static final String NEGATE = "negate";
  public static final String DIVIDE = "divide";
  public static final String FLOAT = "float";
  public static final String FINITE_FLOAT = "finite-float";
  public static final String STRING = "string";
  public static final String CHAR = "char";
  public static final String QID = "qid";
  public static final String SMT_INTEGER = "smt-integer";
  public static final String SMT_REAL = "smt-real";
  public static final String VARIABLE = "variable";
  public static final String UP_MODULE = "up-module";
  public static final String COUNTER = "counter";

  public static final String OBJECT = ":object";
  public static final String ATTRIBUTES = ":attributes";
  public static final String NO_ATTRIBUTES = ":no-attributes";

  private static final Set<String> DATA =
      Set.of(
          "",
          TRUE,
          FALSE,
          CONNECTIVE,
          ZERO,
          SUCCESSOR,
          FLOAT,
          FINITE_FLOAT,
          STRING,
          CHAR,
          QID,
          SMT_INTEGER,
          SMT_REAL,
          VARIABLE);

  private static final Set<String> LITERALS =
      Set.of(
          FLOAT,
          FINITE_FLOAT,
          STRING,
          CHAR,
          QID,
          SMT_INTEGER,
          SMT_REAL,
          QidShape.SORT,
          QidShape.KIND,
          QidShape.CONSTANT,
          QidShape.VARIABLE);

  private Role() {}

  /**
   * Whether the terms of a symbol with this role are floats, strings, identifiers or SMT numerals.
   */
  public static boolean isLiteral(String role) {
    return LITERALS.contains(role);
  }

  /**
   * Whether built-in code may rewrite terms with this role. A role that begins with a colon only
   * lets built-in code find a constructor.
   */
  public static boolean computes(String role) {
    return !DATA.contains(role) && !role.startsWith(":");
  }
}
