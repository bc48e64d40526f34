package modulo.engine.term;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import modulo.engine.Fixtures;
import modulo.engine.module.Module;
import modulo.engine.print.Printer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TermTest {
  private final Module module =
      Fixtures.module(
          """
      fmod TERMS is
        protecting NAT .
        sorts Small Bag List Tree .
        subsorts Nat < Bag List Tree .
        subsorts Zero < Small < Bag .
        op none : -> Small .
        op bag : Bag Bag -> Bag [assoc comm id: none] .
        op bag : Small Small -> Small [ditto] .
        op nil : -> List .
        op list : List List -> List [assoc id: nil] .
        op node : Tree Tree -> Tree .
      endfm
      """);
  private final Symbol bag = module.signature().symbols("bag").get(0);
  private final Symbol list = module.signature().symbols("list").get(0);
  private final Numerals numerals = bag.range().numerals();

  private Term[] terms(List<Integer> numbers) {
    return numbers.stream().map(numerals::of).toArray(Term[]::new);
  }

  @Property(tries = 20, seed = "1")
  void aMultisetBehavesAsASortedListAtEverySize(@ForAll long seed) {
    Random random = new Random(seed);
    List<Integer> model = new ArrayList<>();
    Term term = bag.identity();
    for (int step = 0; step < 900; step++) {
      if (model.isEmpty() || random.nextInt(10) < (step < 400 ? 9 : 1)) {
        model.add(random.nextInt(300));
        term = bag.apply(term, numerals.of(model.get(model.size() - 1)));
      } else {
        Multiset view = Multiset.view(bag, term);
        term =
            view.without(view.indexOf(numerals.of(model.remove(random.nextInt(model.size())))), 1)
                .toTerm();
      }
      Collections.sort(model);
      Term fresh = bag.apply(terms(model));
      assertEquals(List.of(terms(model)), List.of(Multiset.view(bag, term).arguments()));
      assertEquals(fresh, term);
      assertSame(fresh.sort(), term.sort());
    }
  }

  @Property(tries = 20, seed = "7")
  void multisetsThatHaveGrownAndShrunkJoinInOrder(@ForAll long seed) {
    Random random = new Random(seed);
    List<Term> terms = new ArrayList<>(List.of(bag.identity()));
    for (int step = 0; step < 200; step++) {
      Term term = terms.get(Math.max(0, terms.size() - 1 - random.nextInt(3)));
      Multiset view = Multiset.view(bag, term);
      List<Term> model = new ArrayList<>(List.of(view.arguments()));
      if (view.size() > 20 && random.nextInt(160) < view.size()) {
        for (int drops = random.nextInt(view.size()); drops > 0; drops--) {
          int at = random.nextInt(view.size());
          model.remove(view.argument(at));
          view = view.without(at, 1);
        }
        term = view.toTerm();
      } else {
        Term other =
            view.length() < 200 && random.nextInt(4) == 0
                ? terms.get(random.nextInt(terms.size()))
                : bag.apply(terms(random.ints(random.nextInt(40), 0, 400).boxed().toList()));
        model.addAll(List.of(Multiset.view(bag, other).arguments()));
        term = random.nextBoolean() ? bag.apply(term, other) : bag.apply(other, term);
      }
      model.sort(TermOrder::compare);
      assertEquals(model, List.of(Multiset.view(bag, term).arguments()));
      assertEquals(bag.apply(model.toArray(Term[]::new)), term);
      terms.add(term);
    }
  }

  @Property(tries = 20, seed = "2")
  void listsThatShareStorageNeverSeeEachOthersGrowth(@ForAll long seed) {
    Random random = new Random(seed);
    List<List<Integer>> models = new ArrayList<>(List.of(List.of()));
    List<Term> terms = new ArrayList<>(List.of(list.identity()));
    for (int step = 0; step < 400; step++) {
      int from = Math.max(0, models.size() - 1 - random.nextInt(2));
      List<Integer> model = new ArrayList<>(models.get(from));
      int value = random.nextInt(5);
      int choice = random.nextInt(model.size() < 3 ? 2 : 9);
      if (choice == 8) {
        model = model.subList(1, model.size() - 1);
        terms.add(((Sequence) terms.get(from)).slice(1, model.size() + 1).toTerm());
      } else {
        model.add(choice % 2 == 0 ? 0 : model.size(), value);
        terms.add(
            choice % 2 == 0
                ? list.apply(numerals.of(value), terms.get(from))
                : list.apply(terms.get(from), numerals.of(value)));
      }
      models.add(model);
    }
    for (int i = 0; i < terms.size(); i++) {
      assertEquals(list.apply(terms(models.get(i))), terms.get(i));
    }
  }

  @Property(tries = 30, seed = "6")
  void aLongListWorksAsAStackAndAQueueAtBothEnds(@ForAll long seed) {
    Random random = new Random(seed);
    List<Integer> model = new ArrayList<>(Collections.nCopies(100, 7));
    Term term = list.apply(terms(model));
    for (int step = 0; step < 600; step++) {
      boolean front = (step / 60 % 2 == 0) ^ (random.nextInt(30) == 0);
      if (model.size() > 20 && random.nextInt(5) < 2) {
        int dropped = 1 + random.nextInt(3);
        int start = front ? dropped : 0;
        model = new ArrayList<>(model.subList(start, start + model.size() - dropped));
        term = ((Sequence) term).slice(start, start + model.size());
      } else {
        List<Integer> more = random.ints(1 + random.nextInt(2), 0, 9).boxed().toList();
        model.addAll(front ? 0 : model.size(), more);
        term =
            front
                ? list.apply(list.apply(terms(more)), term)
                : list.apply(term, list.apply(terms(more)));
      }
      int near = front ? random.nextInt(15) : model.size() - 1 - random.nextInt(15);
      assertEquals(numerals.of(model.get(near)), term.argument(near));
      assertEquals(list.apply(terms(model)).hashCode(), term.hashCode());
      if (random.nextInt(40) == 0) {
        assertEquals(List.of(terms(model)), List.of(term.arguments()));
      }
    }
  }

  @Test
  void deepTermsAreComparedAndPrintedOnASmallStack() {
    int depth = 300_000;
    Term one = deep(depth, 1);
    assertEquals(one, deep(depth, 1));
    assertTrue(TermOrder.compare(one, deep(depth, 2)) < 0);
    assertEquals(
        "node(".repeat(depth) + "1" + ", 0)".repeat(depth),
        new Printer(module.syntax()).print(one));
  }

  private Term deep(int depth, int leaf) {
    Symbol node = module.signature().symbols("node").get(0);
    Term term = numerals.of(leaf);
    for (int i = 0; i < depth; i++) {
      term = node.apply(term, numerals.of(0));
    }
    return term;
  }
}
