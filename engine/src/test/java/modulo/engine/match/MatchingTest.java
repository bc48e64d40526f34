package modulo.engine.match;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import modulo.engine.Fixtures;
import modulo.engine.module.Module;
import modulo.engine.reduce.Clause;
import modulo.engine.reduce.Environment;
import modulo.engine.reduce.Tier;
import modulo.engine.term.Substitution;
import modulo.engine.term.Symbol;
import modulo.engine.term.Term;
import modulo.engine.term.Tower;
import modulo.engine.term.Variable;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Holds the matcher against trying every assignment of pieces of the subject to the variables. */
class MatchingTest {
  private static final List<String> AXIOMS =
      List.of(
          "ctor",
          "comm",
          "idem",
          "comm idem",
          "id: e",
          "left id: e",
          "right id: e",
          "comm id: e",
          "comm idem id: e",
          "idem id: e",
          "assoc",
          "assoc id: e",
          "assoc left id: e",
          "assoc right id: e",
          "assoc comm",
          "assoc comm id: e");

  private final Map<String, Module> modules = new HashMap<>();

  private Module module(String outer, String inner) {
    return modules.computeIfAbsent(
        outer + "/" + inner,
        key ->
            Fixtures.module(
                """
        fmod M is
          sorts Atom Pure S .
          subsorts Atom < Pure < S .
          ops a b : -> Atom .
          op e : -> Pure .
          op up : S -> S [iter] .
          op f : S S -> S [%s] .
          op f : Pure Pure -> Pure [ditto] .
          op g : S S -> S [%s] .
        endfm
        """
                    .formatted(outer, inner)));
  }

  private static String text(Random random, int leaves, List<String> atoms, boolean nested) {
    if (random.nextInt(8) == 0) {
      return "up(" + text(random, leaves, atoms, nested) + ")";
    }
    if (leaves == 1) {
      return Fixtures.pick(random, atoms);
    }
    int left = 1 + random.nextInt(leaves - 1);
    return (nested && random.nextInt(3) == 0 ? "g(" : "f(")
        + text(random, left, atoms, nested)
        + ", "
        + text(random, leaves - left, atoms, nested)
        + ")";
  }

  @Property(tries = 120, seed = "3")
  void eachFamilyOfAxiomsFindsEveryMatcherOnce(@ForAll long seed) {
    Random random = new Random(seed);
    for (String axioms : AXIOMS) {
      compare(module(axioms, "ctor"), random, false);
    }
  }

  @Property(tries = 1500, seed = "4")
  void nestedFamiliesFindEveryMatcherOnce(@ForAll long seed) {
    Random random = new Random(seed);
    compare(module(Fixtures.pick(random, AXIOMS), Fixtures.pick(random, AXIOMS)), random, true);
  }

  @Property(tries = 400, seed = "5")
  void extensionFindsTheMatchersOfEveryPortion(@ForAll long seed) {
    Random random = new Random(seed);
    Module module =
        module(
            Fixtures.pick(
                random, List.of("assoc", "assoc id: e", "assoc comm", "assoc comm id: e")),
            "ctor");
    List<String> atoms = List.of("a", "b", "X:S", "Y:Pure", "Z:Atom");
    Term pattern =
        Fixtures.term(
            module,
            "f("
                + text(random, 1, atoms, false)
                + ", "
                + text(random, 1 + random.nextInt(2), atoms, false)
                + ")");
    Term subject = Fixtures.term(module, "f(a, " + text(random, 3, List.of("a", "b"), false) + ")");
    Set<Map<Variable, Term>> expected = new HashSet<>();
    for (Term portion : groups(subject)) {
      expected.addAll(bruteForce(module, pattern, portion));
    }
    assertEquals(
        expected,
        new HashSet<>(matchers(module, pattern, subject, subject.symbol())),
        pattern + " in " + subject);
  }

  private static void compare(Module module, Random random, boolean nested) {
    Term pattern =
        Fixtures.term(
            module,
            text(
                random,
                2 + random.nextInt(3),
                List.of("a", "X:S", "X:S", "Y:Pure", "Y:S", "Z:Atom"),
                nested));
    Term subject =
        Fixtures.term(
            module, text(random, 1 + random.nextInt(4), List.of("a", "a", "b", "e"), nested));
    if (pattern.variables().size() <= 3) {
      List<Map<Variable, Term>> found = matchers(module, pattern, subject, null);
      String problem =
          pattern
              + " <=? "
              + subject
              + " with "
              + module.operators().stream().map(op -> op.attributes().flags()).toList();
      assertEquals(bruteForce(module, pattern, subject), new HashSet<>(found), problem);
      assertEquals(new HashSet<>(found).size(), found.size(), problem);
    }
  }

  private static List<Map<Variable, Term>> matchers(
      Module module, Term pattern, Term subject, Symbol top) {
    List<Map<Variable, Term>> found = new ArrayList<>();
    Environment match =
        new Environment(
            Clause.query(pattern, List.of(), null, top, List.of()),
            Fixtures.reducer(module, Tier.INTERPRETED),
            subject,
            List.of());
    while (match.next()) {
      found.add(match.substitution());
    }
    return found;
  }

  private static Set<Map<Variable, Term>> bruteForce(Module module, Term pattern, Term subject) {
    Term unit = Fixtures.term(module, "e");
    Set<Term> candidates = new HashSet<>(List.of(unit));
    addPieces(subject, candidates);
    for (String name : List.of("f", "g")) {
      Symbol symbol = module.signature().symbols(name).get(0);
      for (Term piece :
          symbol.leftIdentity() != symbol.rightIdentity()
              ? List.copyOf(candidates)
              : List.<Term>of()) {
        candidates.addAll(List.of(symbol.apply(piece, unit), symbol.apply(unit, piece)));
      }
    }
    Set<Map<Variable, Term>> found = new HashSet<>();
    assign(
        new ArrayList<>(pattern.variables()),
        candidates,
        new HashMap<>(),
        values -> {
          if (Substitution.copyOf(values).apply(pattern).equals(subject)) {
            found.add(Map.copyOf(values));
          }
        });
    return found;
  }

  private static void addPieces(Term term, Set<Term> pieces) {
    pieces.add(term);
    if (term instanceof Tower) {
      addPieces(Tower.peel(term.symbol(), BigInteger.ONE, term), pieces);
    }
    pieces.addAll(groups(term));
    for (Term argument : term.arguments()) {
      addPieces(argument, pieces);
    }
  }

  /** The terms made of two or more arguments of an associative term. */
  private static Set<Term> groups(Term term) {
    Term[] all = term.symbol().isAssociative() ? term.arguments() : new Term[0];
    Set<Term> groups = new HashSet<>();
    for (int mask = 1; mask < 1 << all.length; mask++) {
      int chosen = mask;
      boolean adjacent = Integer.bitCount(mask + Integer.lowestOneBit(mask)) == 1;
      if (Integer.bitCount(mask) > 1 && (adjacent || term.symbol().isCommutative())) {
        groups.add(
            term.symbol()
                .apply(
                    IntStream.range(0, all.length)
                        .filter(i -> (chosen >> i & 1) == 1)
                        .mapToObj(i -> all[i])
                        .toArray(Term[]::new)));
      }
    }
    return groups;
  }

  private static void assign(
      List<Variable> open,
      Set<Term> candidates,
      Map<Variable, Term> values,
      Consumer<Map<Variable, Term>> check) {
    if (open.isEmpty()) {
      check.accept(values);
      return;
    }
    for (Term candidate : candidates) {
      if (open.get(0).declaredSort().contains(candidate.sort())) {
        values.put(open.get(0), candidate);
        assign(open.subList(1, open.size()), candidates, values, check);
      }
    }
  }
}
