package modulo.engine.term;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import modulo.engine.Fixtures;
import modulo.engine.module.Module;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SubstitutionTest {
  private static final Module TERMS =
      Fixtures.module(
          """
          fmod TERMS is
            sorts Small T .
            subsort Small < T .
            ops a e : -> Small .
            op f : T T -> T .
            op c : T T -> T [comm] .
            op row : T T -> T [assoc id: e] .
            op bag : T T -> T [assoc comm id: e] .
          endfm
          """);
  private static final Signature SIGNATURE = TERMS.signature();
  private static final Sort T = requireNonNull(SIGNATURE.sort("T"));
  private static final List<Variable> VARIABLES =
      List.of(
          SIGNATURE.variable("X", T),
          SIGNATURE.variable("Y", requireNonNull(SIGNATURE.sort("Small"))),
          SIGNATURE.variable("#1", T),
          SIGNATURE.variable("#5", T),
          SIGNATURE.freshVariable(1, T),
          SIGNATURE.freshVariable(3, T));

  @Property(tries = 200, seed = "16")
  void aCompositionActsAsOneAndThenTheOther(@ForAll long seed) {
    Random random = new Random(seed);
    Substitution first = substitution(random);
    Substitution second = substitution(random);
    Substitution third = substitution(random);
    Term term = term(random, 3);
    assertEquals(second.apply(first.apply(term)), first.compose(second).apply(term));
    assertEquals(first.compose(second).compose(third), first.compose(second.compose(third)));
    Set<Variable> order = new LinkedHashSet<>(first.keySet());
    order.addAll(second.keySet());
    assertEquals(List.copyOf(order), List.copyOf(first.compose(second).keySet()));
  }

  @Property(tries = 200, seed = "16")
  void onlyTheVariablesOfATermMatterToIt(@ForAll long seed) {
    Random random = new Random(seed);
    Substitution all = substitution(random);
    Term term = term(random, 2);
    Substitution own = all.restrict(term.variables()::contains);
    assertEquals(all.apply(term), own.apply(term));
    assertEquals(term, all.restrict(variable -> !own.containsKey(variable)).apply(term));
    assertEquals(
        all.keySet().stream().filter(term.variables()::contains).toList(),
        List.copyOf(own.keySet()));
  }

  @Property(tries = 200, seed = "16")
  void aTermRenamedApartSharesNoNameAndCanBeRenamedBack(@ForAll long seed) {
    Random random = new Random(seed);
    Term term = term(random, 3);
    Term other = term(random, 3);
    Substitution renaming =
        Substitution.renamingApart(
            term.variables(), FreshVariables.avoiding(SIGNATURE, List.of(other)));
    Term renamed = renaming.apply(term);
    assertTrue(Collections.disjoint(names(renamed), names(other)));
    assertEquals(term.sort(), renamed.sort());
    Substitution.Builder back = new Substitution.Builder();
    renaming.forEach((variable, fresh) -> back.bind((Variable) fresh, variable));
    assertEquals(term, back.build().apply(renamed));
  }

  @Test
  void aBuiltSubstitutionCannotChange() {
    Variable variable = VARIABLES.get(0);
    Substitution.Builder builder = new Substitution.Builder().bind(variable, variable);
    Substitution built = builder.build();
    assertThrows(UnsupportedOperationException.class, () -> builder.bind(variable, variable));
    assertThrows(UnsupportedOperationException.class, () -> built.remove(variable));
    assertNotEquals(built, built.with(variable, VARIABLES.get(1)));
    assertEquals(Substitution.of(variable, variable), built);
  }

  private static List<String> names(Term term) {
    return term.variables().stream().map(Variable::name).toList();
  }

  private static Substitution substitution(Random random) {
    Substitution.Builder builder = new Substitution.Builder();
    for (int i = random.nextInt(6); i > 0; i--) {
      builder.bind(Fixtures.pick(random, VARIABLES), term(random, 2));
    }
    return builder.build();
  }

  private static Term term(Random random, int depth) {
    if (depth > 0 && random.nextInt(4) > 0) {
      return symbol(random, "f", "c", "row", "bag")
          .apply(term(random, depth - 1), term(random, depth - 1));
    }
    return random.nextInt(3) == 0
        ? symbol(random, "a", "e").constant()
        : Fixtures.pick(random, VARIABLES);
  }

  private static Symbol symbol(Random random, String... names) {
    return SIGNATURE.symbols(Fixtures.pick(random, List.of(names))).get(0);
  }
}
