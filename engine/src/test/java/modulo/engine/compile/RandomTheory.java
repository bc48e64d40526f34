package modulo.engine.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import modulo.engine.Fixtures;

/**
 * The text of a random terminating theory, and commands for it. Operator {@code fN} calls only
 * lower ones, or itself on a part of its first argument.
 */
final class RandomTheory {
  private static final int OPERATORS = 4;
  private static final List<String> NUMBERS =
      List.of(
          "0",
          "1",
          "2",
          "7",
          "-3",
          "4611686018427387904",
          "9223372036854775807",
          "-9223372036854775808");
  private static final List<String> ARITHMETIC =
      List.of("_+_", "_-_", "_*_", "_quo_", "_rem_", "sd", "min", "max", "_xor_", "_&_", "gcd");
  private static final List<String> TESTS =
      List.of("_<_", "_<=_", "_>_", "_>=_", "_divides_", "_==_");

  private final Random random;
  private final List<String> terms = new ArrayList<>();
  private final List<String> numbers = new ArrayList<>();
  private final List<String> smaller = new ArrayList<>();
  private int level;

  RandomTheory(long seed) {
    random = new Random(seed);
  }

  String text() {
    StringBuilder text =
        new StringBuilder(
            """
        mod RANDOM-THEORY is
          protecting INT .
          sorts Leaf Marked S .
          subsorts Leaf Marked < S .
          ops a b : -> Leaf .
          op e : -> S .
          op n : Int -> Leaf .
          ops c hold : S -> S .
          op lazy : S -> S [strat (0)] .
          op d : S S -> S .
          op two : S S -> S [comm] .
          op row : S S -> S [assoc id: e] .
          op bag : S S -> S [assoc comm id: e] .
          op set : S S -> S [assoc comm] .
          ops f0 f1 f2 : S S -> S .
          op f3 : S S -> S [memo] .
          eq set(L:Leaf, L:Leaf) = L:Leaf .
        """);
    text.append(random.nextBoolean() ? "  cmb c(X:S) : Marked if X:S =/= a .\n" : "");
    for (level = 0; level < OPERATORS; level++) {
      for (int count = 1 + random.nextInt(5); count > 0; count--) {
        text.append(
            statement(
                "eq",
                "f" + level + "(%s, %s)",
                "=",
                count == 1 && random.nextBoolean() ? " [owise]" : ""));
      }
    }
    text.append(statement("rl", pick("bag", "row", "d") + "(c(%s), hold(%s))", "=>", ""))
        .append(statement("rl", "hold(two(%s, %s))", "=>", ""))
        .append("endm\n");
    forget();
    for (int i = 0; i < 12; i++) {
      text.append("red f")
          .append(i % OPERATORS)
          .append("(")
          .append(term(3))
          .append(", ")
          .append(term(2))
          .append(") .\n");
    }
    for (String top : List.of("bag", "row", "d")) {
      text.append(
          "search [, 2] %s(c(%s), hold(two(%s, %s))) =>+ X:S .\n"
              .formatted(top, term(2), term(1), term(2)));
    }
    return text.toString();
  }

  private void forget() {
    terms.clear();
    numbers.clear();
    smaller.clear();
  }

  private String statement(String keyword, String shape, String sign, String attributes) {
    forget();
    String left =
        shape.formatted(
            pattern(2, level < OPERATORS, false), pattern(random.nextInt(3), false, false));
    List<String> condition = new ArrayList<>();
    while (random.nextInt(3) == 0) {
      String subject = term(1);
      condition.add(
          switch (random.nextInt(4)) {
            case 0 -> pattern(1, false, false) + " := " + subject;
            case 1 -> subject + " : " + pick("Leaf", "Marked");
            default -> test(1);
          });
    }
    return "  "
        + (condition.isEmpty() ? "" : "c")
        + keyword
        + " "
        + left
        + " "
        + sign
        + " "
        + term(3)
        + (condition.isEmpty() ? "" : " if " + String.join(" /\\ ", condition))
        + attributes
        + " .\n";
  }

  private String pattern(int depth, boolean first, boolean inside) {
    int choice = random.nextInt(depth == 0 ? 6 : 13);
    if (choice < 4) {
      String variable = pick("X:S", "Y:S", "Z:S", "W:S", "L:Leaf", "K:Marked");
      terms.add(variable);
      if (first && inside) {
        smaller.add(variable);
      }
      return variable;
    }
    if (choice == 4) {
      return pick("a", "b", "n(0)");
    }
    if (choice == 5) {
      numbers.add(pick("I:Int", "N:Nat"));
      return "n("
          + pick("", numbers.get(numbers.size() - 1).startsWith("N") ? "s " : "")
          + numbers.get(numbers.size() - 1)
          + ")";
    }
    String top = pick("c", "c", "d", "two", "row", "bag", "set");
    boolean strict = inside || !(top.equals("row") || top.equals("bag"));
    return top
        + "("
        + pattern(depth - 1, first, strict)
        + (top.equals("c") ? "" : ", " + pattern(depth - 1, first, strict))
        + ")";
  }

  private String term(int depth) {
    int choice = random.nextInt(depth == 0 ? 4 : 14);
    if (choice < 3) {
      return terms.isEmpty() || choice == 0 ? pick("a", "b", "e") : Fixtures.pick(random, terms);
    }
    if (choice == 3) {
      return "n(" + number(depth) + ")";
    }
    if (choice == 4) {
      return "if "
          + test(depth - 1)
          + " then "
          + term(depth - 1)
          + " else "
          + term(depth - 1)
          + " fi";
    }
    if (choice < 7 && !smaller.isEmpty()) {
      return "f" + level + "(" + Fixtures.pick(random, smaller) + ", " + term(0) + ")";
    }
    String top =
        choice < 8 && level > 0
            ? "f" + random.nextInt(level)
            : pick("c", "c", "lazy", "d", "two", "row", "bag", "set");
    if (top.equals("lazy")) {
      return "lazy(n(" + number(1) + "))";
    }
    return top + "(" + term(depth - 1) + (top.equals("c") ? "" : ", " + term(depth - 1)) + ")";
  }

  private String number(int depth) {
    if (depth == 0 || random.nextInt(3) == 0) {
      return Fixtures.pick(random, numbers.isEmpty() || random.nextBoolean() ? NUMBERS : numbers);
    }
    return random.nextInt(5) == 0
        ? pick("s_", "-_", "abs") + "(" + number(depth - 1) + ")"
        : Fixtures.pick(random, ARITHMETIC)
            + "("
            + number(depth - 1)
            + ", "
            + number(depth - 1)
            + ")";
  }

  private String test(int depth) {
    return switch (random.nextInt(depth == 0 ? 2 : 4)) {
      case 0 -> Fixtures.pick(random, TESTS) + "(" + number(1) + ", " + number(1) + ")";
      case 1 -> pick("_==_", "_=/=_") + "(" + term(depth) + ", " + term(0) + ")";
      case 2 -> "not_(" + test(depth - 1) + ")";
      default ->
          pick("_and_", "_or_", "_implies_") + "(" + test(depth - 1) + ", " + test(depth - 1) + ")";
    };
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
