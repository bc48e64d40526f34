package modulo.engine.term;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import modulo.engine.Fixtures;
import modulo.engine.module.Module;
import modulo.engine.print.Printer;
import modulo.engine.reduce.Reducer;
import modulo.engine.reduce.Tier;
import org.junit.jupiter.api.Test;

/** Holds the fast forms of large values against the plain ones of the JDK. */
class LargeValuesTest {
  private final Module module =
      Fixtures.module(
          """
          fmod M is
            pr STRING . pr RAT .
            sorts Nats Ints Bag .
            subsorts Nat < Nats < Ints .
            subsorts Int < Ints Bag .
            op _;_ : Ints Ints -> Ints [assoc] .
            op _;_ : Nats Nats -> Nats [ditto] .
            op none : -> Bag .
            op _#_ : Bag Bag -> Bag [assoc comm id: none] .
          endfm
          """);
  private final Random random = new Random(1);

  private Symbol symbol(String name) {
    return module.signature().symbols(name).get(0);
  }

  private Term number(int value) {
    return symbol("_;_").range().numerals().of(value);
  }

  private BigInteger large() {
    BigInteger value = new BigInteger(random.nextInt(1 << random.nextInt(11)), random);
    return random.nextBoolean() ? value : value.negate();
  }

  @Test
  void lehmersMethodGivesTheGreatestCommonDivisor() {
    for (int round = 0; round < 3000; round++) {
      BigInteger common = large();
      BigInteger a = large().multiply(common);
      BigInteger b = large().multiply(common);
      assertEquals(a.gcd(b), LargeIntegers.gcd(a, b), a + " " + b);
    }
  }

  @Test
  void fractionsComeOutInLowestTerms() {
    Reducer reducer = Fixtures.reducer(module, Tier.INTERPRETED);
    for (int round = 0; round < 100; round++) {
      int a = random.nextInt(25) - 12;
      int b = 1 + random.nextInt(12);
      int c = (1 + random.nextInt(12)) * (random.nextBoolean() ? 1 : -1);
      int d = 1 + random.nextInt(12);
      Map<String, List<Integer>> cases =
          Map.of(
              "+", List.of(a * d + c * b, b * d),
              "-", List.of(a * d - c * b, b * d),
              "*", List.of(a * c, b * d),
              "/", List.of(a * d * Integer.signum(c), b * Math.abs(c)));
      cases.forEach(
          (sign, parts) -> {
            int common =
                BigInteger.valueOf(parts.get(0)).gcd(BigInteger.valueOf(parts.get(1))).intValue();
            String text = "_%s_(_/_(%d, %d), _/_(%d, %d))".formatted(sign, a, b, c, d);
            assertEquals(
                parts.get(0) / common + (parts.get(1) == common ? "" : "/" + parts.get(1) / common),
                new Printer(module.syntax()).print(reducer.reduce(Fixtures.term(module, text))),
                text);
          });
    }
  }

  @Test
  void theQuickFormsOfArithmeticAgreeWithTheGeneralOnesUpToTheEdgesOfALong() {
    Reducer reducer = Fixtures.reducer(module, Tier.INTERPRETED);
    Numerals numerals = symbol("_;_").range().numerals();
    long[] sizes = {0, 1, 2, 7, 3_037_000_500L, 1L << 32, 1L << 62, Long.MAX_VALUE};
    List<Term> numbers =
        Arrays.stream(sizes)
            .boxed()
            .flatMap(size -> Stream.of(numerals.of(size), numerals.of(-size)))
            .toList();
    for (String name :
        List.of("_+_", "_-_", "_*_", "sd", "_quo_", "_rem_", "_<_", "_<=_", "_>_", "_>=_")) {
      Symbol operator =
          module.signature().symbols(name).stream()
              .filter(each -> each.domain().get(0).numerals() != null)
              .findFirst()
              .orElseThrow();
      for (Term a : numbers) {
        for (Term b : numbers) {
          assertEquals(
              reducer.reduce(operator.apply(a, b)),
              reducer.evaluate(new Written(operator, a, b)),
              name + a + b);
        }
      }
    }
  }

  @Test
  void stringsThatShareTheirBytesKeepTheirTexts() {
    Symbol symbol = module.signature().withRole(Role.STRING);
    List<String> texts =
        new ArrayList<>(List.of("", "a", "\377b", "ab\200".repeat(80), "ba".repeat(200)));
    List<TextLiteral> strings =
        new ArrayList<>(texts.stream().map(text -> TextLiteral.string(symbol, text)).toList());
    for (int round = 0; round < 3000; round++) {
      int one = random.nextBoolean() ? texts.size() - 1 : random.nextInt(texts.size());
      int other = random.nextInt(random.nextBoolean() ? 3 : texts.size());
      String text = texts.get(one);
      int start = random.nextInt(text.length() / 4 + 1);
      int end = text.length() - random.nextInt(text.length() / 4 + 1);
      if (text.length() > 2000 || random.nextInt(4) == 0) {
        texts.add(text.substring(start, end));
        strings.add(strings.get(one).slice(start, end));
      } else if (random.nextBoolean()) {
        texts.add(text + texts.get(other));
        strings.add(strings.get(one).concatenate(strings.get(other)));
      } else {
        texts.add(texts.get(other) + text);
        strings.add(strings.get(other).concatenate(strings.get(one)));
      }
      assertEquals(text.indexOf("\377ba", start), strings.get(one).find("\377ba", start, true));
      assertEquals(text.lastIndexOf("aa", end), strings.get(one).find("aa", end, false));
      assertEquals(
          Integer.signum(text.compareTo(texts.get(other))),
          Integer.signum(TermOrder.compare(strings.get(one), strings.get(other))));
    }
    for (int i = 0; i < texts.size(); i++) {
      assertEquals(TextLiteral.string(symbol, texts.get(i)), strings.get(i));
      assertEquals(texts.get(i), strings.get(i).text());
    }
  }

  @Test
  void aSliceHasTheSortOfItsElements() {
    for (int round = 0; round < 300; round++) {
      Term[] elements = new Term[20 + random.nextInt(20)];
      Arrays.setAll(elements, i -> number(random.nextInt(15) == 0 ? -1 : i));
      Sequence list = (Sequence) symbol("_;_").apply(elements);
      int start = random.nextInt(3);
      int end = elements.length - random.nextInt(3);
      assertEquals(
          symbol("_;_").apply(Arrays.copyOfRange(elements, start, end)).sort(),
          list.slice(start, end).sort());
    }
  }

  @Test
  void largeMultisetsAreJoinedAndThinnedInBulk() {
    Symbol join = symbol("_#_");
    for (int round = 0; round < 200; round++) {
      List<Term> all = new ArrayList<>();
      Term bag = join.identity();
      for (int part = 0; part < 3; part++) {
        Term[] elements = new Term[2 + random.nextInt(200)];
        Arrays.setAll(elements, i -> number(random.nextInt(400)));
        all.addAll(List.of(elements));
        Multiset joined = (Multiset) join.apply(bag, join.apply(elements));
        int[] pairs = new int[2 * random.nextInt(joined.size() - 1)];
        Arrays.setAll(pairs, i -> i % 2 == 0 ? i / 2 : 1);
        for (int i = 0; i < pairs.length; i += 2) {
          all.remove(joined.argument(pairs[i]));
        }
        bag = joined.without(pairs).toTerm();
        all.sort(TermOrder::compare);
        assertEquals(all, List.of(bag.arguments()));
        assertEquals(all.stream().reduce(join.identity(), join::apply), bag);
      }
    }
  }
}
