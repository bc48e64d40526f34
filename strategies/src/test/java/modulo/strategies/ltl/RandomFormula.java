package modulo.strategies.ltl;

import java.util.List;
import java.util.Random;

/** A formula over {@code p0}, {@code p1} and {@code p2}, and its meaning by the definitions. */
record RandomFormula(String operator, List<RandomFormula> operands) {
  private static final List<String> ATOMS =
      List.of("p0", "p1", "p2", "p0", "p1", "p2", "p0", "p1", "True", "False");
  private static final List<String> UNARY = List.of("~", "O", "<>", "[]");
  private static final List<String> BINARY =
      List.of("/\\", "\\/", "U", "R", "/\\", "\\/", "U", "R", "W", "->", "<->", "|->");

  static RandomFormula of(Random random, int depth) {
    if (depth == 0 || random.nextInt(10) == 0) {
      return new RandomFormula(ATOMS.get(random.nextInt(ATOMS.size())), List.of());
    }
    RandomFormula first = of(random, depth - 1);
    return random.nextInt(5) < 2
        ? new RandomFormula(UNARY.get(random.nextInt(UNARY.size())), List.of(first))
        : new RandomFormula(
            BINARY.get(random.nextInt(BINARY.size())), List.of(first, of(random, depth - 1)));
  }

  String text() {
    return switch (operands.size()) {
      case 0 -> operator;
      case 1 -> "(" + operator + " " + operands.get(0).text() + ")";
      default -> "(" + operands.get(0).text() + " " + operator + " " + operands.get(1).text() + ")";
    };
  }

  /** Whether it holds on a word of sets of propositions, whose end returns to {@code loop}. */
  boolean holds(int[] word, int loop) {
    return truth(word, loop)[0];
  }

  private boolean[] truth(int[] word, int loop) {
    int size = word.length;
    boolean[] a = operands.isEmpty() ? new boolean[size] : operands.get(0).truth(word, loop);
    boolean[] b = operands.size() < 2 ? a : operands.get(1).truth(word, loop);
    if (operator.equals("|->")) {
      b = new RandomFormula("<>", operands.subList(1, 2)).truth(word, loop);
    }
    boolean greatest = List.of("[]", "R", "W", "|->").contains(operator);
    boolean[] truth = new boolean[size];
    // Two passes from the end reach the fixed point, since the second has seen the whole cycle.
    truth[loop] = greatest;
    for (int step = 2 * size - 1; step >= 0; step--) {
      int i = step % size;
      int next = i + 1 < size ? i + 1 : loop;
      truth[i] =
          switch (operator) {
            case "True" -> true;
            case "False" -> false;
            case "~" -> !a[i];
            case "O" -> a[next];
            case "<>" -> a[i] || truth[next];
            case "[]" -> a[i] && truth[next];
            case "/\\" -> a[i] && b[i];
            case "\\/" -> a[i] || b[i];
            case "->" -> !a[i] || b[i];
            case "<->" -> a[i] == b[i];
            case "U", "W" -> b[i] || (a[i] && truth[next]);
            case "R" -> b[i] && (a[i] || truth[next]);
            case "|->" -> (!a[i] || b[i]) && truth[next];
            default -> (word[i] >> (operator.charAt(1) - '0') & 1) == 1;
          };
    }
    return truth;
  }
}
