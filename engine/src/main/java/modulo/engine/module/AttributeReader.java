package modulo.engine.module;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import modulo.engine.mixfix.Notation;
import modulo.engine.source.Mistake;
import modulo.engine.source.Spelling;
import modulo.engine.source.Word;
import modulo.engine.syntax.Declaration;
import modulo.engine.syntax.Sentence;
import modulo.engine.term.Attributes;
import modulo.engine.term.Attributes.Flag;
import modulo.engine.term.TextLiteral;
import org.jspecify.annotations.Nullable;

/** Reads the attributes of one operator declaration. */
public final class AttributeReader {
  private static final Map<String, Flag> FLAGS =
      Map.ofEntries(
          Map.entry("assoc", Flag.ASSOC),
          Map.entry("associative", Flag.ASSOC),
          Map.entry("comm", Flag.COMM),
          Map.entry("commutative", Flag.COMM),
          Map.entry("idem", Flag.IDEM),
          Map.entry("idempotent", Flag.IDEM),
          Map.entry("iter", Flag.ITER),
          Map.entry("iterated", Flag.ITER),
          Map.entry("ctor", Flag.CTOR),
          Map.entry("constructor", Flag.CTOR),
          Map.entry("memo", Flag.MEMO),
          Map.entry("ditto", Flag.DITTO),
          Map.entry("config", Flag.CONFIG),
          Map.entry("configuration", Flag.CONFIG),
          Map.entry("object", Flag.OBJECT),
          Map.entry("obj", Flag.OBJECT),
          Map.entry("msg", Flag.MSG),
          Map.entry("message", Flag.MSG),
          Map.entry("pconst", Flag.PCONST),
          Map.entry("portal", Flag.PORTAL));

  private static final List<String> VALUED =
      List.of(
          "id:",
          "left",
          "right",
          "strat",
          "frozen",
          "poly",
          "prec",
          "gather",
          "format",
          "metadata",
          "special");

  private final int arity;
  private final Set<Flag> flags = EnumSet.noneOf(Flag.class);
  private List<Integer> strategy = List.of();
  private List<Integer> frozen = List.of();
  private List<Integer> polymorphic = List.of();
  private int precedence = Attributes.NO_PRECEDENCE;
  private String gather = "";
  private List<String> format = List.of();
  private String role = "";
  private @Nullable String metadata;
  private @Nullable Word hooks;
  private @Nullable Word surplus;
  private List<Word> identity = List.of();

  public AttributeReader(List<Declaration.Attribute> written, int arity) {
    this.arity = arity;
    for (Declaration.Attribute attribute : written) {
      read(attribute.name(), attribute.words());
    }
  }

  public Attributes attributes() {
    return new Attributes(
        flags, strategy, frozen, polymorphic, precedence, gather, format, role, metadata);
  }

  /** The words of the identity element, which can be parsed only once all operators are known. */
  public List<Word> identity() {
    return identity;
  }

  /**
   * Where Maude's hooks are given, other than that of objects, which their attribute makes idle.
   */
  public @Nullable Word hooks() {
    return hooks;
  }

  /** The {@code strat} that names an argument which the operator lacks, and is read without it. */
  public @Nullable Word surplus() {
    return surplus;
  }

  private void read(Word name, List<Word> words) {
    switch (name.text()) {
      case "id:", "identity:" -> identity(name, words, EnumSet.of(Flag.LEFT_ID, Flag.RIGHT_ID));
      case "left", "right" -> sidedIdentity(name, words);
      case "strat", "strategy" -> strategy(name, numbers(name, words));
      case "poly", "polymorphic" -> polymorphic = numbers(name, words);
      case "frozen" -> frozen(name, words);
      case "prec", "precedence" -> precedence(name, words);
      case "gather" -> gather(name, words);
      case "format" -> format = Word.texts(enclosed(name, words));
      case "metadata" -> metadata = string(name, words.isEmpty() ? name : words.get(0));
      case "special" -> special(name, enclosed(name, words));
      case "latex" -> enclosed(name, words);
      default -> flag(name, words);
    }
  }

  private void flag(Word name, List<Word> words) {
    Flag flag = FLAGS.get(name.text());
    if (flag == null) {
      List<String> known = new ArrayList<>(FLAGS.keySet());
      known.addAll(VALUED);
      throw new Mistake(
          name,
          "no operator attribute is named `" + name + "`",
          Spelling.suggest(name.text(), known));
    }
    if (!words.isEmpty()) {
      throw new Mistake(words.get(0), "`" + name + "` takes no arguments");
    }
    if (flag == Flag.PCONST && arity > 0) {
      throw new Mistake(name, "only a constant can be `pconst`");
    }
    flags.add(flag);
  }

  private void sidedIdentity(Word side, List<Word> words) {
    if (words.isEmpty() || !(words.get(0).is("id:") || words.get(0).is("identity:"))) {
      throw new Mistake(side, "expected `id:` after `" + side + "`");
    }
    identity(
        words.get(0),
        words.subList(1, words.size()),
        EnumSet.of(side.is("left") ? Flag.LEFT_ID : Flag.RIGHT_ID));
  }

  private void identity(Word name, List<Word> words, Set<Flag> sides) {
    if (words.isEmpty()) {
      throw new Mistake(name, "expected a term after `" + name + "`");
    }
    flags.addAll(sides);
    identity = words;
  }

  private void strategy(Word name, List<Integer> places) {
    strategy = places.stream().filter(place -> place <= arity).toList();
    surplus = strategy.size() < places.size() ? name : null;
  }

  private void frozen(Word name, List<Word> words) {
    frozen =
        words.isEmpty() ? IntStream.rangeClosed(1, arity).boxed().toList() : numbers(name, words);
    if (frozen.contains(0)) {
      throw new Mistake(name, "`frozen` counts arguments from 1");
    }
  }

  private void precedence(Word name, List<Word> words) {
    precedence = words.size() == 1 ? number(words.get(0)) : -1;
    if (precedence < 0 || precedence > Notation.ANY) {
      throw new Mistake(
          words.isEmpty() ? name : words.get(0),
          "a precedence is a number from 0 to " + Notation.ANY);
    }
  }

  private void gather(Word name, List<Word> words) {
    gather = String.join("", Word.texts(enclosed(name, words)));
    if (!gather.replace("e", "").replace("E", "").replace("&", "").isEmpty()) {
      throw new Mistake(name, "the marks of `gather` are `e`, `E` and `&`");
    }
  }

  private void special(Word name, List<Word> words) {
    if (words.size() == 1) {
      role = words.get(0).text();
    } else if (!words.get(1).is("ObjectConstructorSymbol")) {
      hooks = name;
    }
  }

  /** The bytes of the string that must follow {@code name}. */
  public static String string(Word name, Word value) {
    if (!TextLiteral.isString(value.text())) {
      throw new Mistake(value, "expected a string after `" + name + "`");
    }
    return TextLiteral.unquote(value.text());
  }

  private static List<Word> enclosed(Word name, List<Word> words) {
    if (words.size() < 3 || !words.get(words.size() - 1).is(")")) {
      throw new Mistake(name, "expected a list in parentheses after `" + name + "`");
    }
    return words.subList(1, words.size() - 1);
  }

  private static List<Integer> numbers(Word name, List<Word> words) {
    List<Integer> numbers = new ArrayList<>();
    for (Word word : enclosed(name, words)) {
      numbers.add(number(word));
    }
    return numbers;
  }

  private static int number(Word word) {
    if (!Sentence.isNumber(word.text()) || word.text().length() > 6) {
      throw new Mistake(word, "expected a small number, but found `" + word + "`");
    }
    return Integer.parseInt(word.text());
  }
}
