package modulo.theories;

import java.util.List;
import java.util.Random;

/** Writes random processes in the syntax of {@code load ccs}, with every part in parentheses. */
final class RandomProcesses {
  /** Few labels, so that components often meet and restrictions often bite. */
  static final List<String> LABELS = List.of("'a", "~ 'a", "'b", "~ 'b");

  static final List<String> NAMES = List.of("'X", "'Y");

  /** What a process may have besides prefix, sum, parallel composition and restriction. */
  enum Fragment {
    REPLICATION,
    RELABELLING_AND_NAMES,
    COMMON
  }

  private final Random random;
  private final Fragment fragment;

  RandomProcesses(long seed, Fragment fragment) {
    this.random = new Random(seed);
    this.fragment = fragment;
  }

  String next() {
    return process(3);
  }

  /** A definition for each name. Recursion is guarded, and no prefix is silent. */
  String context() {
    return String.join(
        " & ",
        NAMES.stream()
            .map(
                name -> "(%s =def %s . %s + %s . 0)".formatted(name, label(), pick(NAMES), label()))
            .toList());
  }

  private String process(int depth) {
    if (depth == 0) {
      return leaf();
    }
    String first = process(depth - 1);
    return switch (random.nextInt(10)) {
      case 0 -> "(%s . %s)".formatted(random.nextBoolean() ? "tau" : label(), first);
      case 1, 2 -> "(%s + %s)".formatted(first, process(depth - 1));
      case 3, 4, 5, 6 -> "(%s | %s)".formatted(first, process(depth - 1));
      case 7 -> "(%s \\ %s)".formatted(first, label());
      default ->
          switch (fragment) {
            case REPLICATION -> "(! %s)".formatted(first);
            case RELABELLING_AND_NAMES -> "(%s [%s / %s])".formatted(first, label(), label());
            case COMMON -> first;
          };
    };
  }

  private String leaf() {
    return switch (random.nextInt(8)) {
      case 0 -> "0";
      case 1, 2 ->
          fragment == Fragment.RELABELLING_AND_NAMES
              ? pick(NAMES)
              : "(%s . %s . 0)".formatted(label(), label());
      default -> "(%s . 0)".formatted(label());
    };
  }

  private String label() {
    return pick(LABELS);
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
