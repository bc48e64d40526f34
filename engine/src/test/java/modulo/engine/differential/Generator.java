package modulo.engine.differential;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import modulo.engine.Fixtures;

/**
 * Makes theories that terminate and are confluent by construction, so that no answer depends on the
 * order of matches.
 *
 * <p>A constructor has at most one equation, which shrinks or sorts runs of constants. A
 * predicate's equations have any patterns and conditions, but all give {@code true}, and call only
 * earlier predicates. Memberships look only at proper subterms. Searches are bounded in depth.
 */
public final class Generator {
  private static final List<String> AXIOMS =
      List.of(
          "",
          "comm",
          "idem",
          "id: e",
          "left id: e",
          "right id: e",
          "comm idem",
          "comm id: e",
          "idem id: e",
          "idem left id: e",
          "idem right id: e",
          "comm idem id: e",
          "assoc",
          "assoc id: e",
          "assoc left id: e",
          "assoc right id: e",
          "assoc comm",
          "assoc comm id: e");

  private static final List<String> CONSTANTS = List.of("a", "b", "c");
  private static final List<String> VARIABLES = List.of("E", "F", "M", "N", "O", "X", "Y", "Z");
  private static final int PREDICATES = 3;

  private record Operator(String name, String axioms) {
    boolean has(String axiom) {
      return axioms.contains(axiom);
    }
  }

  private final Random random;
  private final List<String> declarations = new ArrayList<>();
  private final List<String> statements = new ArrayList<>();
  private final List<Operator> operators = new ArrayList<>();

  /** The variables of the patterns since this was last cleared. */
  private final Set<String> bound = new LinkedHashSet<>();

  private final List<String> tested = new ArrayList<>();
  private final List<String> redexes = new ArrayList<>();

  private Generator(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
  }

  public static Case generate(long seed) {
    Generator generator = new Generator(seed);
    generator.signature();
    generator.equations();
    generator.memberships();
    generator.rules();
    return new Case(generator.declarations, generator.statements, generator.commands());
  }

  private void signature() {
    Collections.addAll(
        declarations,
        "protecting NAT",
        "sorts Element Marked Solid Thing",
        "subsorts Element Marked < Solid < Thing",
        "ops a b c : -> Element",
        "op e : -> Thing",
        "op g : Thing -> Thing",
        "op g : Element -> Solid",
        "op h : Thing -> Thing [iter]",
        "op pair : Thing Thing -> Solid",
        "op rank : Element -> Nat",
        "op weight : Thing -> Nat",
        "ops p0 p1 p2 : Thing -> Bool",
        "vars E F : Element",
        "var M : Marked",
        "vars N O : Solid",
        "vars X Y Z : Thing");
    for (String name : List.of("f", "k")) {
      Operator operator = new Operator(name, Fixtures.pick(random, AXIOMS));
      operators.add(operator);
      String attributes = operator.axioms.isEmpty() ? "" : " [" + operator.axioms + "]";
      declarations.add("op " + name + " : Thing Thing -> Thing" + attributes);
      if (random.nextBoolean()) {
        declarations.add("op " + name + " : Solid Solid -> Solid" + attributes);
      }
    }
  }

  private void equations() {
    for (int i = 0; i < CONSTANTS.size(); i++) {
      statements.add("eq rank(%s) = %d".formatted(CONSTANTS.get(i), i));
    }
    statements.add("eq weight(E) = s rank(E)");
    statements.add("eq weight(pair(X, Y)) = 2 * weight(X) + weight(Y)");
    statements.add("eq weight(g(X)) = if p0(X) then weight(X) else 5 fi");
    statements.add("eq weight(X) = 0 [owise]");
    if (random.nextInt(3) == 0) {
      statements.add("eq h(h(h(X))) = X");
    }
    for (Operator operator : operators) {
      int choice = random.nextInt(5);
      if (choice == 0 && !operator.has("idem")) {
        statements.add("eq %s(E, E) = E".formatted(operator.name));
      } else if (choice == 1 && !operator.has("comm") && !operator.has("idem")) {
        statements.add("ceq %s(E, F) = %1$s(F, E) if rank(E) > rank(F)".formatted(operator.name));
      }
    }
    for (int predicate = 0; predicate < PREDICATES; predicate++) {
      for (int i = 1 + random.nextInt(2); i > 0; i--) {
        bound.clear();
        String left = "p%d(%s)".formatted(predicate, pattern(2));
        tested.add(left);
        statements.add(conditional("eq", left + " = true", predicate));
      }
      statements.add("eq p%d(X) = false [owise]".formatted(predicate));
    }
  }

  private void memberships() {
    if (random.nextBoolean()) {
      statements.add("cmb g(X) : Marked if " + (random.nextBoolean() ? "p0(X)" : "X : Solid"));
    }
    if (random.nextBoolean()) {
      statements.add("mb pair(%s, %s) : Marked".formatted(pattern(1), pattern(0)));
    }
  }

  private void rules() {
    for (int i = 1 + random.nextInt(2); i > 0; i--) {
      bound.clear();
      String left = application(random.nextInt(3) == 0 ? 2 : 1, true);
      redexes.add(left);
      List<String> leaves = new ArrayList<>(bound);
      leaves.add(Fixtures.pick(random, CONSTANTS));
      Collections.shuffle(leaves, random);
      String right =
          leaves.size() == 1 || random.nextInt(3) == 0
              ? leaves.get(0)
              : "%s(%s, %s)"
                  .formatted(Fixtures.pick(random, operators).name, leaves.get(0), leaves.get(1));
      statements.add(conditional("rl", left + " => " + right, PREDICATES));
    }
  }

  /** A statement, perhaps with a condition on what is bound that calls so many predicates. */
  private String conditional(String keyword, String body, int predicates) {
    List<String> conjuncts = new ArrayList<>();
    while (!bound.isEmpty() && conjuncts.size() < 2 && random.nextInt(5) < 2) {
      String one = Fixtures.pick(random, List.copyOf(bound));
      String other = Fixtures.pick(random, List.copyOf(bound));
      conjuncts.add(
          switch (random.nextInt(predicates == 0 ? 4 : 5)) {
            case 0 -> one + " =/= " + (one.equals(other) ? term(0) : other);
            case 1 -> one + " : " + Fixtures.pick(random, List.of("Element", "Marked", "Solid"));
            case 2 -> pattern(1) + " := " + one;
            case 3 -> one + " = " + (one.equals(other) ? term(Math.min(predicates, 1)) : other);
            default ->
                "p%d(%s) = %s".formatted(random.nextInt(predicates), one, random.nextBoolean());
          });
    }
    return conjuncts.isEmpty()
        ? keyword + " " + body
        : "c" + keyword + " " + body + " if " + String.join(" /\\ ", conjuncts);
  }

  private List<String> commands() {
    List<String> commands = new ArrayList<>();
    for (int i = 0; i < 2; i++) {
      commands.add("red " + term(3));
      commands.add("red weight(pair(%s, g(%s)))".formatted(term(1), term(2)));
      commands.add("red " + instance(Fixtures.pick(random, tested)));
      String pattern = use(Fixtures.pick(random, operators), 2, true);
      commands.add("match %s <=? %s".formatted(pattern, instance(pattern)));
    }
    Operator top = Fixtures.pick(random, operators);
    String pattern = use(top, 1, true);
    commands.add(
        "xmatch %s <=? %s"
            .formatted(
                pattern, instance(top.has("assoc") ? top.name + "(" + pattern + ", Z)" : pattern)));
    for (String goal :
        List.of("=>* Z", Fixtures.pick(random, List.of("=>1 ", "=>+ ", "=>! ")) + pattern(1))) {
      String start = instance(Fixtures.pick(random, redexes));
      commands.add(
          "search [, 2] %s %s"
              .formatted(
                  random.nextBoolean() ? start : top.name + "(" + start + ", " + term(1) + ")",
                  goal));
    }
    return commands;
  }

  /** A ground term that the pattern is likely to match. */
  private String instance(String pattern) {
    String text = pattern;
    for (String variable : VARIABLES) {
      String value =
          switch (variable) {
            case "E", "F" -> Fixtures.pick(random, CONSTANTS);
            case "M" ->
                random.nextBoolean()
                    ? "g(" + term(0) + ")"
                    : "pair(" + term(0) + ", " + term(0) + ")";
            default -> term(random.nextInt(2));
          };
      text = text.replace(variable, value);
    }
    return text;
  }

  private String term(int depth) {
    return depth > 0 && random.nextInt(4) > 0
        ? application(depth, false)
        : random.nextInt(8) == 0 ? "e" : Fixtures.pick(random, CONSTANTS);
  }

  private String pattern(int depth) {
    if (depth > 0 && random.nextInt(3) > 0) {
      return application(depth, true);
    }
    if (random.nextInt(5) == 0) {
      return Fixtures.pick(random, CONSTANTS);
    }
    String variable = Fixtures.pick(random, VARIABLES);
    bound.add(variable);
    return variable;
  }

  private String application(int depth, boolean open) {
    return switch (random.nextInt(9)) {
      case 0 -> "g(" + argument(depth, open) + ")";
      case 1 -> (random.nextBoolean() ? "h(" : "h^2(") + argument(depth, open) + ")";
      case 2 -> "pair(" + argument(depth, open) + ", " + argument(depth, open) + ")";
      default -> use(Fixtures.pick(random, operators), depth, open);
    };
  }

  private String use(Operator operator, int depth, boolean open) {
    List<String> arguments = new ArrayList<>();
    for (int i = operator.has("assoc") && random.nextInt(open ? 3 : 2) == 0 ? 3 : 2; i > 0; i--) {
      arguments.add(argument(open && random.nextBoolean() ? 1 : depth, open));
    }
    return operator.name + "(" + String.join(", ", arguments) + ")";
  }

  private String argument(int depth, boolean open) {
    return open ? pattern(depth - 1) : term(depth - 1);
  }
}
